package io.ulam.statistics;

import java.io.Serializable;

/**
 * The count, mean, extremes and central sums of some numbers. A statistic that does not exist is
 * NaN.
 *
 * @param m2 the sum of squared deviations from the mean; {@code m3} and {@code m4} likewise
 */
public record Moments(
    long count, double mean, double m2, double m3, double m4, double min, double max)
    implements Serializable {
  public static final Moments NONE = new Moments(0, Double.NaN, 0, 0, 0, Double.NaN, Double.NaN);

  public static Moments ofConstant(long count, double value) {
    return new Moments(count, value, 0, 0, 0, value, value);
  }

  /** From the sums of the first four powers of the deviations from a centre near the mean. */
  public static Moments ofPowerSums(
      long count, double centre, double[] sums, double min, double max) {
    double shift = sums[0] / (double) count;
    double m2 = sums[1] - shift * sums[0];
    double m3 = sums[2] - shift * (3 * sums[1] - 2 * shift * sums[0]);
    double m4 = sums[3] - shift * (4 * sums[2] - shift * (6 * sums[1] - 3 * shift * sums[0]));
    return new Moments(count, centre + shift, Math.max(0, m2), m3, m4, min, max);
  }

  /**
   * Pebay, "Formulas for robust, one-pass parallel computation of covariances and moments" (2008).
   */
  public Moments merge(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double total = (double) (count + other.count);
    double a = (double) count / total;
    double b = (double) other.count / total;
    double gap = other.mean - mean;
    double between = gap * gap * a * b * total;
    return new Moments(
        count + other.count,
        mean + gap * b,
        m2 + other.m2 + between,
        m3 + other.m3 + gap * (between * (a - b) + 3 * (a * other.m2 - b * m2)),
        m4
            + other.m4
            + gap
                * (gap * (between * (a * a - a * b + b * b) + 6 * (a * a * other.m2 + b * b * m2))
                    + 4 * (a * other.m3 - b * m3)),
        Math.min(min, other.min),
        Math.max(max, other.max));
  }

  /** With the divisor n - 1. */
  public double variance() {
    return count < 2 ? Double.NaN : m2 / (double) (count - 1);
  }

  public double standardDeviation() {
    return Math.sqrt(variance());
  }

  /** The standard error of the mean, were the trials independent. */
  public double standardError() {
    return Math.sqrt(variance() / (double) count);
  }

  /** As Excel's SKEW. */
  public double skewness() {
    double n = (double) count;
    return count < 3
        ? Double.NaN
        : n / ((n - 1) * (n - 2)) * (m3 / variance() / standardDeviation());
  }

  /** As Excel's KURT: the excess over a normal distribution. */
  public double kurtosis() {
    double n = (double) count;
    return count < 4
        ? Double.NaN
        : (n * (n + 1) / (n - 1) * (m4 / variance() / variance()) - 3 * (n - 1) * (n - 1))
            / ((n - 2) * (n - 3));
  }
}
