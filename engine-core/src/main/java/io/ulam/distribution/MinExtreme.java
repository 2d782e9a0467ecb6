package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

/** Gumbel's distribution of smallest values, F = 1 - exp(-exp(x)). */
public record MinExtreme() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return log(tails.hazard());
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(exp(x));
  }

  @Override
  public double densityInside(double x) {
    return exp(x - exp(x));
  }
}
