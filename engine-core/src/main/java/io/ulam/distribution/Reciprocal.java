package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

/** The distribution whose logarithm is uniform. */
public record Reciprocal(double min, double max) implements Continuous {
  public Reciprocal {
    unless(min > 0 && min < max, "0 < min < max");
  }

  @Override
  public double quantile(Tails tails) {
    return support().clamp(min * exp(tails.below() * log(max / min)));
  }

  @Override
  public Tails tailsInside(double x) {
    return new Tails(log(x / min) / log(max / min), log(max / x) / log(max / min));
  }

  @Override
  public double densityInside(double x) {
    return 1 / (x * log(max / min));
  }

  @Override
  public Support support() {
    return new Support(min, max);
  }
}
