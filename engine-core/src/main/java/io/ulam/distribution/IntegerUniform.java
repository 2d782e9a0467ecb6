package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;

/** The whole numbers from min to max, all equally likely. */
public record IntegerUniform(double min, double max) implements Lattice {
  public IntegerUniform {
    unless(min == Math.rint(min) && max == Math.rint(max), "whole numbers");
    unless(min <= max, "min <= max");
  }

  private double count() {
    return max - min + 1;
  }

  @Override
  public Tails tailsAt(double k) {
    return new Tails((k - min + 1) / count(), (max - k) / count());
  }

  @Override
  public double massAt(double k) {
    return 1 / count();
  }

  @Override
  public Support support() {
    return new Support(min, max);
  }

  @Override
  public Moments moments() {
    double spread = count() * count() - 1;
    return new Moments((min + max) / 2, spread / 12, 0, 1.8 - 2.4 / spread);
  }
}
