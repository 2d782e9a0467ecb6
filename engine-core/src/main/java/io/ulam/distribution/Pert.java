package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

/** Beta distributions that are set by an expert's estimates. */
public final class Pert {
  private Pert() {}

  /** The one whose mean is (min + 4 mode + max) / 6. */
  public static Univariate of(double min, double mode, double max) {
    return withPeak(Triangular.peak(min, mode, max)).between(min, max);
  }

  /** The one on [0, 1] with this mode. */
  public static Continuous withPeak(double peak) {
    return new Beta(1 + 4 * peak, 1 + 4 * (1 - peak));
  }

  /** The one with a given mode and mean. */
  public static Univariate withMean(double min, double mode, double mean, double max) {
    unless(
        min <= mode && mode <= max && min < mean && mean < max,
        "a mode and a mean between min and max");
    double alpha = (mean - min) * (2 * mode - min - max) / ((mode - mean) * (max - min));
    unless(
        alpha > 0 && Double.isFinite(alpha),
        "a mean between the mode and the middle of min and max");
    return new Beta(alpha, alpha * (max - mean) / (mean - min)).between(min, max);
  }
}
