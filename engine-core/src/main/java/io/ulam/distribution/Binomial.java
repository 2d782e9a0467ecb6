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
}
