package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static io.ulam.math.Elementary.log;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import io.ulam.math.StandardNormal;

/** Myerson's generalized lognormal, (exp(skew Z) - 1) / skew of a standard normal Z. */
public record Myerson(double skew) implements Continuous {
  /**
   * The one through three quantiles.
   *
   * @param outside the probability below low and above high together
   */
  public static Continuous through(double low, double median, double high, double outside) {
    unless(low < median && median < high, "low < median < high, in that order");
    unless(outside > 0 && outside < 1, "a probability of both tails between 0 and 1");
    double score = -StandardNormal.quantile(outside / 2);
    Myerson unit = new Myerson(log((high - median) / (median - low)) / score);
    return unit.scaled(median, (high - median) / unit.value(score));
  }

  /**
   * The one with low and high at three standard scores, and its median moved by a skew from -1 to
   * 1.
   */
  public static Continuous skewedNormal(double low, double high, double skew) {
    unless(low < high && Math.abs(skew) < 1, "low < high and a skew between -1 and 1");
    return through(
        low, low + (skew + 1) * (high - low) / 2, high, 2 * StandardNormal.cumulative(-3));
  }

  private double value(double z) {
    return skew == 0 ? z : expm1(skew * z) / skew;
  }

  private double score(double x) {
    return skew == 0 ? x : log1p(skew * x) / skew;
  }

  @Override
  public double quantile(Tails tails) {
    return value(tails.normalScore());
  }

  @Override
  public Tails tailsInside(double x) {
    return Tails.ofNormalScore(score(x));
  }

  @Override
  public double densityInside(double x) {
    return skew * x <= -1 ? 0 : StandardNormal.density(score(x)) / (1 + skew * x);
  }

  @Override
  public Support support() {
    return new Support(value(Double.NEGATIVE_INFINITY), value(Double.POSITIVE_INFINITY));
  }
}
