package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

/** Laplace's distribution, with density exp(-|x|) / 2. */
public record Laplace() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return tails.isLower() ? log(2 * tails.below()) : -log(2 * tails.above());
  }

  @Override
  public Tails tailsInside(double x) {
    return x < 0 ? Tails.ofBelow(exp(x) / 2) : Tails.ofAbove(exp(-x) / 2);
  }

  @Override
  public double densityInside(double x) {
    return exp(-Math.abs(x)) / 2;
  }

  @Override
  public Moments moments() {
    return new Moments(0, 2, 0, 6);
  }
}
