package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;
import static org.hipparchus.special.Beta.logBeta;

/**
 * Burr's type XII, F = 1 - (1 + x^c)^-k. The log-logistic has k = 1, and Pareto's two kinds have c
 * = 1.
 */
public record Burr(double c, double k) implements Continuous {
  public Burr {
    unless(c > 0 && k > 0, "shapes above 0");
  }

  @Override
  public double quantile(Tails tails) {
    double level = tails.hazard() / k;
    return exp((level + log(-expm1(-level))) / c);
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofHazard(k * logOfOnePlusPower(x));
  }

  @Override
  public double densityInside(double x) {
    return c * k * exp((c - 1) * log(x) - (k + 1) * logOfOnePlusPower(x));
  }

  /** log(1 + x^c), even where the power overflows. */
  private double logOfOnePlusPower(double x) {
    return x > 1 ? c * log(x) + log1p(pow(x, -c)) : log1p(pow(x, c));
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return Moments.ofPowerTail(
        this, c * k, order -> log(k) + logBeta(k - order / c, 1 + order / c));
  }
}
