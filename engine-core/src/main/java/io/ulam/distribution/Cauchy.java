package io.ulam.distribution;

/** Cauchy's distribution, with density 1 / (pi (1 + x^2)). */
public record Cauchy() implements Continuous {
  @Override
  public double quantile(Tails tails) {
    return tails.isLower()
        ? -1 / StrictMath.tan(Math.PI * tails.below())
        : 1 / StrictMath.tan(Math.PI * tails.above());
  }

  @Override
  public Tails tailsInside(double x) {
    return new Tails(StrictMath.atan2(1, -x) / Math.PI, StrictMath.atan2(1, x) / Math.PI);
  }

  @Override
  public double densityInside(double x) {
    return 1 / (Math.PI * (1 + x * x));
  }

  @Override
  public Moments moments() {
    return Moments.NONE;
  }
}
