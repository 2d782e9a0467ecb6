package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static java.lang.Math.sqrt;
import static org.hipparchus.special.Gamma.logGamma;
import static org.hipparchus.special.Gamma.regularizedGammaP;
import static org.hipparchus.special.Gamma.regularizedGammaQ;

/**
 * The gamma distribution, with density proportional to x^(shape-1) exp(-x). Erlang's and the
 * chi-square are cases of it.
 */
public record Gamma(double shape) implements Continuous {
  public Gamma {
    unless(shape > 0 && shape <= 1e8, "a shape above 0 and at most 1E+8");
  }

  /** Starts from Wilson and Hilferty's cube (1931), or near 0 from the first term of the series. */
  @Override
  public double quantile(Tails tails) {
    double root = 1 - 1 / (9 * shape) + tails.normalScore() / (3 * sqrt(shape));
    double nearZero = (logGamma(shape + 1) - tails.mirrored().hazard()) / shape;
    return Roots.positiveQuantile(
        this, tails, root > 0 ? Math.max(nearZero, log(shape) + 3 * log(root)) : nearZero);
  }

  @Override
  public Tails tailsInside(double x) {
    if (x > 1e100) {
      return Tails.ALL_BELOW;
    }
    return x < shape + 1
        ? Tails.ofBelow(regularizedGammaP(shape, x))
        : Tails.ofAbove(regularizedGammaQ(shape, x));
  }

  @Override
  public double densityInside(double x) {
    return exp((shape - 1) * log(x) - x - logGamma(shape));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return new Moments(shape, shape, 2 / sqrt(shape), 3 + 6 / shape);
  }
}
