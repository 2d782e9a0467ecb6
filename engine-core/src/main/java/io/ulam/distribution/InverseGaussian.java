package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.log1p;

import io.ulam.math.StandardNormal;

/** The inverse Gaussian (Wald) distribution with mean 1 and variance 1 / shape. */
public record InverseGaussian(double shape) implements Continuous {
  /** From here on the normal tail nears underflow, and its asymptotic series has all its digits. */
  private static final double FAR = 30;

  public InverseGaussian {
    unless(shape > 0 && Double.isFinite(shape), "a mean and a shape above 0");
  }

  @Override
  public double quantile(Tails tails) {
    double variance = log1p(1 / shape);
    return Roots.positiveQuantile(this, tails, sqrt(variance) * tails.normalScore() - variance / 2);
  }

  /** The usual term exp(2 shape) Phi(-far) is written with Mills's ratio, which cannot overflow. */
  @Override
  public Tails tailsInside(double x) {
    double near = sqrt(shape / x) * (x - 1);
    double reflected = StandardNormal.density(near) * millsRatio(sqrt(shape / x) * (x + 1));
    return new Tails(
        StandardNormal.cumulative(near) + reflected,
        Math.max(0, StandardNormal.cumulative(-near) - reflected));
  }

  private static double millsRatio(double z) {
    if (z < FAR) {
      return StandardNormal.cumulative(-z) / StandardNormal.density(z);
    }
    double sum = 1;
    for (int odd = 15; odd > 0; odd -= 2) {
      sum = 1 - odd * sum / (z * z);
    }
    return sum / z;
  }

  @Override
  public double densityInside(double x) {
    return StandardNormal.density(sqrt(shape / x) * (x - 1)) * sqrt(shape / x) / x;
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    return new Moments(1, 1 / shape, 3 / sqrt(shape), 3 + 15 / shape);
  }
}
