package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;

/** The exponential distribution with mean 1. */
public record Exponential() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return tails.hazard();
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(x);
  }

  @Override
  public double densityInside(double x) {
    return exp(-x);
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return new Moments(1, 1, 2, 9);
  }
}
