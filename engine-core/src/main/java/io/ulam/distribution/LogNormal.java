package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;
import static io.ulam.math.Elementary.pow;
import static java.lang.Math.sqrt;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import io.ulam.math.StandardNormal;

/** The exponential of a normal variable with mean mu and standard deviation sigma. */
public record LogNormal(double mu, double sigma) implements Continuous {
  public LogNormal {
    unless(sigma > 0, "a standard deviation of 0 or more");
  }

  public static Univariate ofLogarithm(double mu, double sigma) {
    return sigma == 0 ? Discrete.point(exp(mu)) : new LogNormal(mu, sigma);
  }

  /** By the mean and standard deviation of the variable itself. */
  public static Univariate of(double mean, double deviation) {
    unless(mean > 0, "a mean above 0");
    unless(deviation >= 0, "a standard deviation of 0 or more");
    double variance = log1p(pow(deviation / mean, 2));
    return variance == 0
        ? Discrete.point(mean)
        : new LogNormal(log(mean) - variance / 2, sqrt(variance));
  }

  @Override
  public double quantile(Tails tails) {
    return exp(mu + sigma * tails.normalScore());
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore((log(x) - mu) / sigma);
  }

  @Override
  public double densityInside(double x) {
    return StandardNormal.density((log(x) - mu) / sigma) / (sigma * x);
  }

  @Override
  public Support support() {
    return Support.POSITIVE;
  }

  @Override
  public Moments moments() {
    double mean = exp(mu + sigma * sigma / 2);
    double spread = expm1(sigma * sigma);
    double w = 1 + spread;
    return new Moments(
        mean, mean * mean * spread, (w + 2) * sqrt(spread), w * w * (w * (w + 2) + 3) - 3);
  }
}
