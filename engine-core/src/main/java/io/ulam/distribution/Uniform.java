package io.ulam.distribution;

/** The uniform distribution on [0, 1]. */
public record Uniform() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return tails.below();
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofBelow(x);
  }

  @Override
  public double densityInside(double x) {
    return 1;
  }

  @Override
  public Support support() {
    return Support.UNIT;
  }

  @Override
  public Moments moments() {
    return new Moments(0.5, 1.0 / 12, 0, 1.8);
  }
}
