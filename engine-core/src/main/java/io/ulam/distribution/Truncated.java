package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

/** A continuous distribution given that it lies in an interval, by inversion on that interval. */
record Truncated(Continuous base, Support support, Tails low, Tails high) implements Continuous {
  /** Leaves the quantiles room to work in before probabilities underflow. */
  private static final double LEAST_MASS = 1e-100;

  Truncated {
    requireMass(low.massUpTo(high));
  }

  static void requireMass(double mass) {
    unless(
        mass >= LEAST_MASS,
        "a truncation that is not empty: it must keep a probability of 1E-100 or more");
  }

  @Override
  public double quantile(Tails tails) {
    double mass = low.massUpTo(high);
    double below = Math.max(Double.MIN_NORMAL, low.below() + tails.below() * mass);
    double above = Math.max(Double.MIN_NORMAL, high.above() + tails.above() * mass);
    return support.clamp(base.quantile(new Tails(below, above)));
  }

  @Override
  public Tails tailsInside(double x) {
    return base.tails(x).given(low, high);
  }

  @Override
  public double densityInside(double x) {
    return base.density(x) / low.massUpTo(high);
  }

  /** Every family that lacks a moment and has no least value is heavy on both sides. */
  @Override
  public Moments moments() {
    Moments moments = Moments.integrated(this);
    return Double.isFinite(support.max() - support.min())
        ? moments
        : moments.below(base.moments().firstMissing());
  }

  @Override
  public boolean isSmooth() {
    return base.isSmooth();
  }
}
