package io.ulam.distribution;

import static org.hipparchus.special.Gamma.logGamma;

/** The reciprocal of a gamma variable: Pearson's type V. Levy's distribution has the shape 1/2. */
public record InverseGamma(Gamma gamma) implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return 1 / gamma.quantile(tails.mirrored());
  }

  @Override
  public Tails tailsInside(double x) {
    return gamma.tails(1 / x).mirrored();
  }

  @Override
  public double densityInside(double x) {
    return gamma.density(1 / x) / x / x;
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    double shape = gamma.shape();
    return Moments.ofPowerTail(this, shape, k -> logGamma(shape - k) - logGamma(shape));
  }
}
