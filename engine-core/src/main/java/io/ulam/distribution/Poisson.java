package io.ulam.distribution;

import static org.hipparchus.special.Gamma.logGamma;
import static org.hipparchus.special.Gamma.regularizedGammaP;
import static org.hipparchus.special.Gamma.regularizedGammaQ;

import io.ulam.math.Elementary;

/** The number of events in a period that has {@code mean} of them on average. */
public record Poisson(double mean) implements Counting {
  public Poisson {
    ImpossibleParameter.unless(mean >= 0 && mean <= 1e10, "a mean from 0 to 1E+10");
  }

  @Override
  public double standardDeviation() {
    return Math.sqrt(mean);
  }

  @Override
  public double most() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double massAtZero() {
    return Elementary.exp(-mean);
  }

  @Override
  public double ratio(double k) {
    return mean / (k + 1);
  }

  @Override
  public double cumulative(double k) {
    return regularizedGammaQ(k + 1, mean);
  }

  @Override
  public Tails tailsAt(double k) {
    return k < mean - 1
        ? Tails.ofBelow(cumulative(k))
        : Tails.ofAbove(regularizedGammaP(k + 1, mean));
  }

  @Override
  public double massAt(double k) {
    return Elementary.exp(k * Elementary.log(mean) - mean - logGamma(k + 1));
  }

  @Override
  public Moments moments() {
    return new Moments(mean, mean, 1 / standardDeviation(), 3 + 1 / mean);
  }
}
