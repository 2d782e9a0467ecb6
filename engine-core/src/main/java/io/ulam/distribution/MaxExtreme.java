package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

/** Gumbel's distribution of largest values, F = exp(-exp(-x)). */
public record MaxExtreme() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return -log(tails.mirrored().hazard());
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(exp(-x)).mirrored();
  }

  @Override
  public double densityInside(double x) {
    return exp(-x - exp(-x));
  }
}
