package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

import io.ulam.math.StandardNormal;

/** Johnson's SB distribution on [0, 1], F = Phi(gamma + delta log(x / (1 - x))). */
public record JohnsonBounded(double gamma, double delta) implements Continuous {
  public JohnsonBounded {
    unless(delta > 0, "a second shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    return 1 / (1 + exp((gamma - tails.normalScore()) / delta));
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore(score(x));
  }

  @Override
  public double densityInside(double x) {
    return x == 1 ? 0 : StandardNormal.density(score(x)) * delta / (x * (1 - x));
  }

  private double score(double x) {
    return gamma + delta * log(x / (1 - x));
  }

  @Override
  public Support support() {
    return Support.UNIT;
  }
}
