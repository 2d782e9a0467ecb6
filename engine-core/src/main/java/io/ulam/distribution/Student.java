package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.log1p;
import static org.hipparchus.special.Beta.logBeta;

/** Student's t distribution. */
public record Student(double degrees) implements Continuous {
  public Student {
    unless(degrees > 0 && degrees <= 1e8, "degrees of freedom above 0 and at most 1E+8");
  }

  /** The distribution of t^2 / degrees. */
  private BetaPrime square() {
    return new BetaPrime(new Beta(0.5, degrees / 2));
  }

  @Override
  public double quantile(Tails tails) {
    double outside = 2 * Math.min(tails.below(), tails.above());
    double size = outside >= 1 ? 0 : sqrt(degrees * square().quantile(Tails.ofAbove(outside)));
    return tails.below() < tails.above() ? -size : size;
  }

  @Override
  public Tails tailsInside(double x) {
    Tails upper = Tails.ofAbove(square().tails(x * x / degrees).above() / 2);
    return x < 0 ? upper.mirrored() : upper;
  }

  @Override
  public double densityInside(double x) {
    return exp(-(degrees + 1) / 2 * log1p(x * x / degrees) - logBeta(0.5, degrees / 2))
        / sqrt(degrees);
  }

  @Override
  public Moments moments() {
    return new Moments(0, degrees / (degrees - 2), 0, 3 + 6 / (degrees - 4)).below(degrees);
  }
}
