package io.ulam.distribution;

/** The logistic distribution, F = 1 / (1 + exp(-x)). */
public record Logistic() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return tails.logOdds();
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofLogOdds(x);
  }

  @Override
  public double densityInside(double x) {
    Tails tails = Tails.ofLogOdds(x);
    return tails.below() * tails.above();
  }

  @Override
  public Moments moments() {
    return new Moments(0, Math.PI * Math.PI / 3, 0, 4.2);
  }
}
