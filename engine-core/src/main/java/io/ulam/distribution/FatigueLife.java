package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static java.lang.Math.sqrt;

import io.ulam.math.StandardNormal;
import org.hipparchus.util.FastMath;

/** Birnbaum and Saunders's distribution, F = Phi((sqrt x - 1 / sqrt x) / shape). */
public record FatigueLife(double shape) implements Continuous {
  public FatigueLife {
    unless(shape > 0, "a shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return exp(2 * FastMath.asinh(shape * tails.normalScore() / 2));
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore(score(x));
  }

  @Override
  public double densityInside(double x) {
    return StandardNormal.density(score(x)) * (x + 1) / (2 * shape * x * sqrt(x));
  }

  private double score(double x) {
    return (x - 1) / (shape * sqrt(x));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }
}
