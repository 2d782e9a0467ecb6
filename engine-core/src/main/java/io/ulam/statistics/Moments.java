package io.ulam.statistics;

import java.io.Serializable;

/**
 * The count, mean, extremes and central sums of some numbers. A statistic that does not exist is
 * NaN.
 *
 * @param m2 the sum of squared deviations from the mean, each measured in the {@link #unit}; {@code
 *     m3} and {@code m4} likewise
 */
public record Moments(
    long count, double mean, double m2, double m3, double m4, double min, double max)
    implements Serializable {
  public static final Moments NONE = new Moments(0, Double.NaN, 0, 0, 0, Double.NaN, Double.NaN);

  /** Fourth powers of numbers within 2 to plus or minus this stay far inside a double's range. */
  private static final int ORDINARY_EXPONENT = 200;

  /**
   * The power of two in which deviations are measured, so that their powers neither overflow nor
   * vanish. It is 1 for any ordinary range.
   */
  public static double unit(double min, double max) {
    int exponent = Math.getExponent(max / 2 - min / 2);
    return min < max && Math.abs(exponent) > ORDINARY_EXPONENT ? Math.scalb(1.0, exponent) : 1;
  }

  public static Moments ofConstant(long count, double value) {
    return new Moments(count, value, 0, 0, 0, value, value);
  }

  /**
   * From the sums of the first four powers of the deviations from a centre near the mean, in the
   * {@link #unit}.
   */
  public static Moments ofPowerSums(
      long count, double centre, double[] sums, double min, double max) {
    double shift = sums[0] / (double) count;
    double m2 = sums[1] - shift * sums[0];
    double m3 = sums[2] - shift * (3 * sums[1] - 2 * shift * sums[0]);
    double m4 = sums[3] - shift * (4 * sums[2] - shift * (6 * sums[1] - 3 * shift * sums[0]));
    return new Moments(
        count, moved(centre, shift, unit(min, max)), Math.max(0, m2), m3, m4, min, max);
  }

  /**
   * Pebay, "Formulas for robust, one-pass parallel computation of covariances and moments" (2008).
   */
  public Moments merge(Moments other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    double least = Math.min(min, other.min);
    double greatest = Math.max(max, other.max);
    double unit = unit(least, greatest);
    Sums left = sumsIn(unit);
    Sums right = other.sumsIn(unit);
    double total = (double) (count + other.count);
    double a = (double) count / total;
    double b = (double) other.count / total;
    double gap = other.mean / unit - mean / unit;
    double between = gap * gap * a * b * total;
    return new Moments(
        count + other.count,
        moved(mean, gap * b, unit),
        left.m2 + right.m2 + between,
        left.m3 + right.m3 + gap * (between * (a - b) + 3 * (a * right.m2 - b * left.m2)),
        left.m4
            + right.m4
            + gap
                * (gap
                        * (between * (a * a - a * b + b * b)
                            + 6 * (a * a * right.m2 + b * b * left.m2))
                    + 4 * (a * right.m3 - b * left.m3)),
        least,
        greatest);
  }

  private record Sums(double m2, double m3, double m4) {}

  private Sums sumsIn(double widerUnit) {
    double ratio = min < max ? unit(min, max) / widerUnit : 0;
    double square = ratio * ratio;
    return new Sums(m2 * square, m3 * square * ratio, m4 * square * square);
  }

  /** A number plus some units, which alone could overflow. */
  private static double moved(double number, double units, double unit) {
    return (number / unit + units) * unit;
  }

  /**
   * With the divisor n - 1. It may be too large or too small for a double where its root is not.
   */
  public double variance() {
    return varianceInUnits() * unit(min, max) * unit(min, max);
  }

  public double standardDeviation() {
    return Math.sqrt(varianceInUnits()) * unit(min, max);
  }

  /** The standard error of the mean, were the trials independent. */
  public double standardError() {
    return Math.sqrt(varianceInUnits() / (double) count) * unit(min, max);
  }

  private double varianceInUnits() {
    return count < 2 ? Double.NaN : m2 / (double) (count - 1);
  }

  /** As Excel's SKEW. */
  public double skewness() {
    double n = (double) count;
    return count < 3
        ? Double.NaN
        : n / ((n - 1) * (n - 2)) * (m3 / varianceInUnits() / Math.sqrt(varianceInUnits()));
  }

  /** As Excel's KURT: the excess over a normal distribution. */
  public double kurtosis() {
    double n = (double) count;
    return count < 4
        ? Double.NaN
        : (n * (n + 1) / (n - 1) * (m4 / varianceInUnits() / varianceInUnits())
                - 3 * (n - 1) * (n - 1))
            / ((n - 2) * (n - 3));
  }
}
