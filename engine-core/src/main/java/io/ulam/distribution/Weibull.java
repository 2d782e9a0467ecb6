package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;

/** Weibull's distribution, F = 1 - exp(-x^shape). Rayleigh's has the shape 2. */
public record Weibull(double shape) implements Continuous {
  public Weibull {
    unless(shape > 0, "a shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return pow(tails.hazard(), 1 / shape);
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(pow(x, shape));
  }

  @Override
  public double densityInside(double x) {
    return shape * exp((shape - 1) * log(x) - pow(x, shape));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }
}
