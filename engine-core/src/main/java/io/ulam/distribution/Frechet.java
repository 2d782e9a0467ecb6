package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;
import static org.hipparchus.special.Gamma.logGamma;

/** Frechet's distribution, F = exp(-x^-shape). */
public record Frechet(double shape) implements Continuous {
  public Frechet {
    unless(shape > 0, "a shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return pow(tails.mirrored().hazard(), -1 / shape);
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(pow(x, -shape)).mirrored();
  }

  @Override
  public double densityInside(double x) {
    return shape * exp(-(shape + 1) * log(x) - pow(x, -shape));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return Moments.ofPowerTail(this, shape, k -> logGamma(1 - k / shape));
  }
}
