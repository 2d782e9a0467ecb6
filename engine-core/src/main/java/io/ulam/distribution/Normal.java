package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

import io.ulam.math.StandardNormal;

/** The normal distribution with mean 0 and standard deviation 1. */
public record Normal() implements Continuous {
  /** A standard deviation of 0 is allowed, as people use it to switch uncertainty off. */
  public static Univariate of(double mean, double deviation) {
    unless(deviation >= 0, "a standard deviation of 0 or more");
    return deviation == 0 ? Discrete.point(mean) : new Normal().scaled(mean, deviation);
  }

  @Override
  public double quantile(Tails tails) {
    return tails.normalScore();
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore(x);
  }

  @Override
  public double densityInside(double x) {
    return StandardNormal.density(x);
  }

  @Override
  public Moments moments() {
    return new Moments(0, 1, 0, 3);
  }
}
