package io.ulam.distribution;

import io.ulam.math.Elementary;

/** The number of successes in {@code n} independent tries, each with the same chance. */
public record Binomial(double n, double chance) implements Counting {
  public Binomial {
    ImpossibleParameter.unless(
        n >= 0 && n <= 1e10 && n == Math.rint(n), "a whole number of tries from 0 to 1E+10");
    ImpossibleParameter.unless(chance >= 0 && chance <= 1, "a chance from 0 to 1");
  }

  @Override
  public double mean() {
    return n * chance;
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(n * chance * (1 - chance));
  }

  @Override
  public double most() {
    return n;
  }

  @Override
  public double massAtZero() {
    return n <= Elementary.MOST_MULTIPLIED
        ? Elementary.pow(1 - chance, n)
        : Elementary.exp(n * StrictMath.log1p(-chance));
  }

  @Override
  public double ratio(double k) {
    return (n - k) * chance / ((k + 1) * (1 - chance));
  }

  @Override
  public double cumulative(double k) {
    return k >= n ? 1 : org.hipparchus.special.Beta.regularizedBeta(1 - chance, n - k, k + 1);
  }

  @Override
  public Tails tailsAt(double k) {
    return new Beta(k + 1, n - k).tails(chance).mirrored();
  }

  @Override
  public double massAt(double k) {
    return Elementary.exp(
        logChoose(n, k) + k * Elementary.log(chance) + (n - k) * StrictMath.log1p(-chance));
  }

  @Override
  public Moments moments() {
    double variance = n * chance * (1 - chance);
    return new Moments(
        mean(),
        variance,
        (1 - 2 * chance) / standardDeviation(),
        3 + (1 - 6 * chance * (1 - chance)) / variance);
  }

  /** The logarithm of the binomial coefficient. */
  static double logChoose(double n, double k) {
    return -org.hipparchus.special.Beta.logBeta(k + 1, n - k + 1) - Elementary.log(n + 1);
  }
}
