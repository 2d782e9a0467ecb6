package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static java.lang.StrictMath.log1p;

/** Fisher's logarithmic series on 1, 2 and so on, with masses proportional to p^k / k. */
public record Logarithmic(double p) implements Lattice {
  /** The limit bounds the length of the series that gives a tail. */
  public Logarithmic {
    unless(p > 0 && p <= 0.9999, "a parameter above 0 and at most 0.9999");
  }

  @Override
  public Tails tailsAt(double k) {
    double sum = 0;
    double mass = massAt(k + 1);
    for (double at = k + 1; mass > sum * NEGLIGIBLE && mass > Double.MIN_NORMAL; at++) {
      sum += mass;
      mass *= p * at / (at + 1);
    }
    return Tails.ofAbove(sum);
  }

  @Override
  public double massAt(double k) {
    return -exp(k * log(p)) / (k * log1p(-p));
  }

  @Override
  public Support support() {
    return new Support(1, Double.POSITIVE_INFINITY);
  }
}
