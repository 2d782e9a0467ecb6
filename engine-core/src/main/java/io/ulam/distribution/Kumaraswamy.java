package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;
import static java.lang.StrictMath.expm1;

/** Kumaraswamy's distribution on [0, 1], F = 1 - (1 - x^a)^b. */
public record Kumaraswamy(double a, double b) implements Continuous {
  public Kumaraswamy {
    unless(a > 0 && b > 0, "both shapes above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return pow(-expm1(-tails.hazard() / b), 1 / a);
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(b * powerHazard(x));
  }

  @Override
  public double densityInside(double x) {
    return a * b * pow(x, a - 1) * pow(-expm1(a * log(x)), b - 1);
  }

  /** -log(1 - x^a). */
  private double powerHazard(double x) {
    return Tails.ofHazard(-a * log(x)).mirrored().hazard();
  }

  @Override
  public Support support() {
    return Support.UNIT;
  }
}
