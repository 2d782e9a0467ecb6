package io.ulam.function;

import io.ulam.graph.Dependence;
import io.ulam.graph.Op;
import io.ulam.graph.Statistic;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * The Psi and Risk statistics. A few are primitives; the rest are means of other formulas, which
 * may use statistics themselves. Trials that give an error or text are left out of all of them.
 */
final class StatisticFunctions {
  private StatisticFunctions() {}

  static void addTo(Catalog catalog) {
    plain(catalog, "PsiMean RiskMean", x -> of(Statistic.MEAN, x));
    plain(catalog, "PsiVariance RiskVariance", x -> of(Statistic.VARIANCE, x));
    plain(catalog, "PsiStdDev RiskStdDev", StatisticFunctions::deviation);
    plain(catalog, "PsiMin RiskMin", x -> of(Statistic.MIN, x));
    plain(catalog, "PsiMax RiskMax", x -> of(Statistic.MAX, x));
    plain(catalog, "PsiRange RiskRange", x -> of(Statistic.MAX, x).minus(of(Statistic.MIN, x)));
    plain(catalog, "PsiMedian", x -> percentile(x, x.constant(0.5)));
    plain(catalog, "PsiSkewness RiskSkewness", x -> of(Statistic.SKEWNESS, x));
    plain(catalog, "PsiKurtosis", x -> of(Statistic.KURTOSIS, x));
    plain(
        catalog,
        "PsiStdErr RiskStdErrOfMean",
        x -> deviation(x).over(of(Statistic.COUNT, x).sqrt()));
    plain(catalog, "PsiCoeffVar", x -> deviation(x).over(of(Statistic.MEAN, x)));
    plain(
        catalog,
        "PsiAbsDev RiskMeanAbsDev",
        x -> of(Statistic.MEAN, x.minus(of(Statistic.MEAN, x)).abs()));
    catalog.add(
        "RiskKurtosis",
        "l?v",
        Entry.Role.STATISTIC,
        call ->
            overTrials(
                call,
                1,
                x ->
                    of(Statistic.KURTOSIS, x)
                        .plus(call.context().isXlRisk(call.syntax()) ? 0 : 3)));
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
    withLevel(catalog, "PsiBVaR", (x, level) -> percentile(x, level.complement()).negated());
    withLevel(
        catalog,
        "PsiCVaR",
        (x, level) ->
            of(
                    Statistic.MEAN,
                    x.provided(x.atMost(percentile(x, level.complement())), ExcelError.NA))
                .negated());
  }

  private static void plain(Catalog catalog, String names, UnaryOperator<Node> statistic) {
    catalog.add(names, "l?vvv", Entry.Role.STATISTIC, call -> overTrials(call, 1, statistic));
  }

  private static void withLevel(Catalog catalog, String names, BinaryOperator<Node> statistic) {
    catalog.add(
        names,
        "lv?vvv",
        Entry.Role.STATISTIC,
        call -> overTrials(call, 2, x -> statistic.apply(x, level(call))));
  }

  private static Node level(Call call) {
    Node level = call.number(1);
    if (level.dependsOn(Dependence.UNCERTAINTY)) {
      throw Mistake.of(
          "the second argument of " + call.name() + " changes from trial to trial",
          "Give it a fixed number, or another statistic");
    }
    return level;
  }

  /** The statistic of each value that the first argument refers to. */
  private static Term overTrials(Call call, int simulationArgument, UnaryOperator<Node> statistic) {
    Matrix subject = call.context().markOutput(call.expr(0));
    if (call.fixed(simulationArgument, 1) > 1) {
      throw Mistake.unsupported(
          call.name() + " asks for a later simulation, and Ulam runs one",
          "Run each case by itself, with --set");
    }
    return Grid.broadcast(
        List.of(subject), each -> Scalar.number(statistic.apply(each.get(0).asObservation())));
  }

  private static Node of(Statistic statistic, Node x) {
    return x.apply(Op.STATISTIC, statistic, List.of());
  }

  private static Node deviation(Node x) {
    return of(Statistic.STANDARD_DEVIATION, x);
  }

  private static Node percentile(Node x, Node share) {
    if (share.isConstant() && (share.value() < 0 || share.value() > 1)) {
      throw Mistake.of(
          "a percentile is asked for outside 0 to 1", "Give it as a fraction, such as 0.95 or 95%");
    }
    return x.apply(Op.STATISTIC, Statistic.PERCENTILE, List.of(share));
  }

  private static Node shareAtMost(Node x, Node target) {
    return of(Statistic.MEAN, x.atMost(target)).unlessError(target);
  }
}
