package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

/** The hyperbolic secant distribution with mean 0 and standard deviation 1. */
public record HyperbolicSecant() implements Continuous {
  private static final double HALF_PI = Math.PI / 2;

  @Override
  public double quantile(Tails tails) {
    double lower = log(StrictMath.tan(HALF_PI * Math.min(tails.below(), tails.above()))) / HALF_PI;
    return tails.isLower() ? lower : -lower;
  }

  @Override
  public Tails tailsInside(double x) {
    return new Tails(
        StrictMath.atan(exp(HALF_PI * x)) / HALF_PI, StrictMath.atan(exp(-HALF_PI * x)) / HALF_PI);
  }

  @Override
  public double densityInside(double x) {
    return 0.5 / StrictMath.cosh(HALF_PI * x);
  }

  @Override
  public Moments moments() {
    return new Moments(0, 1, 0, 5);
  }
}
