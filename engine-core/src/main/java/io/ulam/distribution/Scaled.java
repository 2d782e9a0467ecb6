package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

/** The distribution of location + scale X. */
record Scaled(Continuous base, double location, double scale) implements Continuous {
  Scaled {
    unless(scale > 0, "a scale above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return location + scale * base.quantile(tails);
  }

  @Override
  public Tails tailsInside(double x) {
    return base.tails((x - location) / scale);
  }

  @Override
  public double densityInside(double x) {
    return base.density(base.support().clamp((x - location) / scale)) / scale;
  }

  @Override
  public Support support() {
    return new Support(
        location + scale * base.support().min(), location + scale * base.support().max());
  }

  @Override
  public Moments moments() {
    Moments unit = base.moments();
    return new Moments(
        location + scale * unit.mean(),
        scale * scale * unit.variance(),
        unit.skewness(),
        unit.kurtosis());
  }

  @Override
  public boolean isSmooth() {
    return base.isSmooth();
  }
}
