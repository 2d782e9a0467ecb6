package io.ulam.distribution;

import io.ulam.math.Elementary;
import org.hipparchus.special.Gamma;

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
    return Gamma.regularizedGammaQ(k + 1, mean);
  }
}
