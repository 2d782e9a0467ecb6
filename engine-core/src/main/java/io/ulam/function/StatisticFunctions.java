package io.ulam.function;

import io.ulam.graph.Dependence;
import io.ulam.graph.Op;
import io.ulam.graph.Statistic;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.value.ExcelError;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * The Psi and Risk statistics. A few are primitives; the rest are means of other formulas, which
 * may use statistics themselves. Trials that give an error or text are left out of all of them.
 */
final class StatisticFunctions {
  private StatisticFunctions() {}

  static void addTo(Catalog catalog) {
    plain(catalog, "PsiMean RiskMean", x -> statistic(Statistic.MEAN, x));
    plain(catalog, "PsiVariance RiskVariance", x -> statistic(Statistic.VARIANCE, x));
    plain(catalog, "PsiStdDev RiskStdDev", StatisticFunctions::deviation);
    plain(catalog, "PsiMin RiskMin", x -> statistic(Statistic.MIN, x));
    plain(catalog, "PsiMax RiskMax", x -> statistic(Statistic.MAX, x));
    plain(
        catalog,
        "PsiRange RiskRange",
        x -> statistic(Statistic.MAX, x).minus(statistic(Statistic.MIN, x)));
    plain(catalog, "PsiMedian", x -> percentile(x, x.constant(0.5)));
    plain(catalog, "PsiSkewness RiskSkewness", x -> statistic(Statistic.SKEWNESS, x));
    plain(catalog, "PsiKurtosis", x -> statistic(Statistic.KURTOSIS, x));
    plain(
        catalog,
        "PsiStdErr RiskStdErrOfMean",
        x -> deviation(x).over(statistic(Statistic.COUNT, x).sqrt()));
    plain(catalog, "PsiCoeffVar", x -> deviation(x).over(statistic(Statistic.MEAN, x)));
    plain(
        catalog,
        "PsiAbsDev RiskMeanAbsDev",
        x -> statistic(Statistic.MEAN, x.minus(statistic(Statistic.MEAN, x)).abs()));
    add(
        catalog,
        "RiskKurtosis",
        "",
        (call, x) ->
            statistic(Statistic.KURTOSIS, x).plus(call.context().isXlRisk(call.syntax()) ? 0 : 3));
    withLevel(
        catalog, "PsiPercentile PsiPtoX RiskPercentile RiskPtoX", StatisticFunctions::percentile);
    withLevel(
        catalog,
        "PsiPercentileD PsiQtoX RiskPercentileD RiskQtoX",
        (x, q) -> percentile(x, q.complement()));
    withLevel(catalog, "PsiTarget PsiXtoP RiskTarget RiskXtoP", StatisticFunctions::shareAtMost);
    withLevel(
        catalog,
        "PsiTargetD PsiXtoQ RiskTargetD RiskXtoQ",
        (x, target) -> shareAtMost(x, target).complement());
    add(catalog, "PsiCount", "?v", StatisticFunctions::count);
    add(catalog, "PsiCorrelation", "l", StatisticFunctions::correlation);
    add(
        catalog,
        "RiskCorrel",
        "l?v",
        (call, x) -> {
          if (call.fixed(2, 1) != 1) {
            throw Mistake.unsupported(
                "Ulam does not compute a rank correlation of outputs", "Ask for type 1, Pearson's");
          }
          return correlation(call, x);
        });
    ConfidenceFunctions.addTo(catalog);
    RiskMeasureFunctions.addTo(catalog);
  }

  private static void plain(Catalog catalog, String names, UnaryOperator<Node> statistic) {
    add(catalog, names, "", (call, x) -> statistic.apply(x));
  }

  private static void withLevel(Catalog catalog, String names, BinaryOperator<Node> statistic) {
    add(catalog, names, "v", (call, x) -> statistic.apply(x, argument(call, 1, 0)));
  }

  /**
   * A statistic of each value that the first argument refers to.
   *
   * @param own its parameters between that and the simulation's number, which two unused ones
   *     follow
   */
  static void add(
      Catalog catalog, String names, String own, BiFunction<Call, Node, Node> statistic) {
    int simulation = 1 + own.replace("?", "").length();
    catalog.add(
        names,
        "l" + own + (own.contains("?") ? "vvv" : "?vvv"),
        Entry.Role.STATISTIC,
        call -> {
          Matrix subject = call.context().markOutput(call.expr(0));
          if (call.fixed(simulation, 1) > 1) {
            throw Mistake.unsupported(
                call.name() + " asks for a later simulation, and Ulam runs one",
                "Run each case by itself, with --set");
          }
          return Grid.broadcast(
              List.of(subject),
              each -> Scalar.number(statistic.apply(call, each.get(0).asObservation())));
        });
  }

  /** An argument that must be the same in all trials. */
  static Node argument(Call call, int position, double otherwise) {
    Node argument = call.number(position, otherwise);
    if (argument.dependsOn(Dependence.UNCERTAINTY)) {
      throw Mistake.of(
          "argument %d of %s changes from trial to trial".formatted(position + 1, call.name()),
          "Give it a fixed number, or another statistic");
    }
    return argument;
  }

  static Node statistic(Statistic statistic, Node x) {
    return x.apply(Op.STATISTIC, statistic, List.of());
  }

  static Node deviation(Node x) {
    return statistic(Statistic.STANDARD_DEVIATION, x);
  }

  static Node percentile(Node x, Node share) {
    if (share.isConstant() && (share.value() < 0 || share.value() > 1)) {
      throw Mistake.of(
          "a percentile is asked for outside 0 to 1", "Give it as a fraction, such as 0.95 or 95%");
    }
    return x.apply(Op.STATISTIC, Statistic.PERCENTILE, List.of(share));
  }

  static Node shareAtMost(Node x, Node target) {
    return statistic(Statistic.MEAN, x.atMost(target)).unlessError(target);
  }

  /** All trials for type 0, those that give a number for 1, and the others for 2. */
  private static Node count(Call call, Node x) {
    int type = call.fixed(1, 0);
    call.require(type >= 0 && type <= 2, ExcelError.NUM);
    Node all = statistic(Statistic.COUNT, x.isError());
    Node numbers = statistic(Statistic.COUNT, x);
    return type == 0 ? all : type == 1 ? numbers : all.minus(numbers);
  }

  /**
   * Pearson's, over the trials where both are numbers. The means come first, which keeps it stable.
   */
  private static Node correlation(Call call, Node first) {
    Matrix other = call.context().markOutput(call.expr(1));
    if (other.size() > 1) {
      throw Mistake.of(
          "the second argument of " + call.name() + " is an array", "Refer to one value");
    }
    Node x = first.unlessError(other.at(0, 0).asObservation());
    Node y = other.at(0, 0).asObservation().unlessError(first);
    Node count = statistic(Statistic.COUNT, x);
    Node covariance =
        statistic(
            Statistic.MEAN,
            x.minus(statistic(Statistic.MEAN, x)).times(y.minus(statistic(Statistic.MEAN, y))));
    return covariance.times(count.over(count.plus(-1))).over(deviation(x).times(deviation(y)));
  }
}
