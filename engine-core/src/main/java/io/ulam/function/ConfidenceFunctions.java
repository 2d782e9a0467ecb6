package io.ulam.function;

import static io.ulam.function.StatisticFunctions.deviation;
import static io.ulam.function.StatisticFunctions.percentile;
import static io.ulam.function.StatisticFunctions.shareAtMost;
import static io.ulam.function.StatisticFunctions.statistic;

import io.ulam.distribution.Beta;
import io.ulam.graph.Op;
import io.ulam.graph.Statistic;
import io.ulam.math.StandardNormal;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.value.ExcelError;

/**
 * How far a simulation's statistics may be from their true values. All take the trials as
 * independent, and so overstate the error of a Latin hypercube or a Sobol run.
 */
final class ConfidenceFunctions {
  /** From this many degrees of freedom on, Fisher's series for Student's t is exact to rounding. */
  private static final double MANY = 20_000;

  private ConfidenceFunctions() {}

  static void addTo(Catalog catalog) {
    StatisticFunctions.add(
        catalog, "PsiMeanCI", "v", (call, x) -> meanHalfWidth(x, level(call, 1)));
    StatisticFunctions.add(
        catalog,
        "PsiMeanCIB RiskCIMean",
        "v?v",
        (call, x) ->
            statistic(Statistic.MEAN, x)
                .plus(
                    meanHalfWidth(x, level(call, 1))
                        .times(StatisticFunctions.argument(call, 2, 1).select(-1, 1))));
    StatisticFunctions.add(catalog, "PsiStdDevCI", "v", ConfidenceFunctions::deviationHalfWidth);
    StatisticFunctions.add(
        catalog, "PsiPercentileCI", "vv", ConfidenceFunctions::percentileHalfWidth);
    StatisticFunctions.add(
        catalog,
        "PsiTargetCI",
        "vv",
        (call, x) ->
            shareHalfWidth(
                x, shareAtMost(x, StatisticFunctions.argument(call, 1, 0)), level(call, 2)));
    StatisticFunctions.add(
        catalog,
        "PsiCITrials",
        "vv",
        (call, x) ->
            normal(level(call, 1))
                .times(deviation(x))
                .over(StatisticFunctions.argument(call, 2, 0))
                .squared()
                .apply(Op.ROUND_UP, x.constant(0)));
  }

  private static Node level(Call call, int position) {
    Node level = StatisticFunctions.argument(call, position, 0);
    Node valid = level.above(0).and(level.below(1));
    if (valid.is(0)) {
      throw Mistake.of(
          call.name() + " is given a confidence level outside 0 to 1",
          "Give it as a fraction, such as 0.95 or 95%");
    }
    return level.provided(valid, ExcelError.NUM);
  }

  private static Node meanHalfWidth(Node x, Node level) {
    return student(x, level).times(deviation(x)).over(statistic(Statistic.COUNT, x).sqrt());
  }

  /** By the delta method, with the trials' own kurtosis. */
  private static Node deviationHalfWidth(Call call, Node x) {
    Node relativeVariance =
        statistic(Statistic.KURTOSIS, x)
            .plus(2)
            .over(statistic(Statistic.COUNT, x).plus(-1).times(4));
    return student(x, level(call, 1)).times(deviation(x)).times(relativeVariance.sqrt());
  }

  /** Half the distance between the order statistics that bracket the percentile at that level. */
  private static Node percentileHalfWidth(Call call, Node x) {
    Node share = StatisticFunctions.argument(call, 1, 0);
    Node reach = shareHalfWidth(x, share, level(call, 2));
    return percentile(x, share.plus(reach)).minus(percentile(x, share.minus(reach))).over(2);
  }

  private static Node shareHalfWidth(Node x, Node share, Node level) {
    return normal(level)
        .times(share.times(share.complement()).over(statistic(Statistic.COUNT, x)).sqrt());
  }

  private static Node normal(Node level) {
    return level.complement().over(2).apply(Op.NORMAL_QUANTILE).negated();
  }

  private static Node student(Node x, Node level) {
    return NumberFunction.of(
        numbers -> student(numbers[0], numbers[1] - 1), level, statistic(Statistic.COUNT, x));
  }

  /**
   * The size that Student's t stays within at a level. See Abramowitz and Stegun, 26.7.1 and
   * 26.7.5.
   */
  private static double student(double level, double freedom) {
    if (freedom < 1) {
      return ExcelError.NUM.encode();
    }
    if (freedom < MANY) {
      double share = new Beta(0.5, freedom / 2).quantile(level);
      return Math.sqrt(freedom * share / (1 - share));
    }
    double z = -StandardNormal.quantile((1 - level) / 2);
    double s = z * z;
    double first = (s + 1) / 4;
    double second = ((5 * s + 16) * s + 3) / 96;
    double third = (((3 * s + 19) * s + 17) * s - 15) / 384;
    return z * (1 + (first + (second + third / freedom) / freedom) / freedom);
  }
}
