package io.ulam.distribution;

import io.ulam.math.Elementary;
import io.ulam.math.StandardNormal;

/** The beta distribution on [0, 1], with density proportional to x^(alpha-1) (1-x)^(beta-1). */
public record Beta(double alpha, double beta) implements Continuous {
  private static final int MOST_STEPS = 200;

  /** Newton's method doubles the digits, so a step this small leaves an error near rounding. */
  private static final double LAST_STEP = 1e-8;

  /** Beyond this log-odds, x or 1 - x is no longer a normal number. */
  private static final double FARTHEST = 700;

  public Beta {
    ImpossibleParameter.unless(alpha > 0 && beta > 0, "both shapes above 0");
    // Past these the continued fraction takes millions of steps, or overflows.
    ImpossibleParameter.unless(
        Math.min(alpha, beta) <= 1e12 && Math.max(alpha, beta) <= 1e100,
        "one shape of at most 1E+12, and the other of at most 1E+100");
  }

  @Override
  public double quantile(Tails tails) {
    return logistic(logOdds(tails));
  }

  @Override
  public Tails tailsInside(double x) {
    return tailsOf(x, 1 - x);
  }

  @Override
  public double densityInside(double x) {
    return Elementary.exp(
        (alpha - 1) * Elementary.log(x)
            + (beta == 1 ? 0 : (beta - 1) * StrictMath.log1p(-x))
            - org.hipparchus.special.Beta.logBeta(alpha, beta));
  }

  @Override
  public Support support() {
    return Support.UNIT;
  }

  @Override
  public Moments moments() {
    double sum = alpha + beta;
    double product = alpha * beta;
    double skewness = 2 * (beta - alpha) * Math.sqrt((sum + 1) / product) / (sum + 2);
    return new Moments(
        alpha / sum,
        product / (sum * sum * (sum + 1)),
        skewness,
        3 + (1.5 * skewness * skewness * (sum + 2) - 6) / (sum + 3));
  }

  /** The quantile's log(x / (1 - x)), which keeps its digits at both ends. */
  double logOdds(Tails tails) {
    return tails.isLower() ? logOdds(tails.below()) : -mirrored().logOdds(tails.above());
  }

  /**
   * Solves log F = log p for t = log(x / (1 - x)) by Newton's method. The density of t is
   * log-concave for all shapes, so log F is concave and the steps close in from below.
   */
  private double logOdds(double p) {
    double logBeta = org.hipparchus.special.Beta.logBeta(alpha, beta);
    double centre = Elementary.log(alpha / beta);
    double spread = Math.sqrt(1 / alpha + 1 / beta);
    double t = Math.max(-FARTHEST, centre + spread * StandardNormal.quantile(p));
    for (int step = 0; step < MOST_STEPS; step++) {
      double x = logistic(t);
      double rest = logistic(-t);
      double below = tailsOf(x, rest).below();
      if (below < Double.MIN_NORMAL) {
        t = (t + centre) / 2;
        continue;
      }
      double density =
          Elementary.exp(alpha * Elementary.log(x) + beta * Elementary.log(rest) - logBeta);
      double move = Elementary.log(p / below) * below / density;
      if (Math.abs(t) == FARTHEST && move * t > 0) {
        return t * Double.POSITIVE_INFINITY;
      }
      t = Math.max(-FARTHEST, Math.min(FARTHEST, t + move));
      if (Math.abs(move) < LAST_STEP * Math.min(1, spread)) {
        break;
      }
    }
    return t;
  }

  /** The distribution of 1 - x. */
  private Beta mirrored() {
    return new Beta(/* alpha= */ beta, /* beta= */ alpha);
  }

  /** The tails, from whichever of x and 1 - x the continued fraction converges on. */
  Tails tailsOf(double x, double rest) {
    return x <= (alpha + 1) / (alpha + beta + 2)
        ? Tails.ofBelow(org.hipparchus.special.Beta.regularizedBeta(x, alpha, beta))
        : Tails.ofAbove(org.hipparchus.special.Beta.regularizedBeta(rest, beta, alpha));
  }

  private static double logistic(double t) {
    return 1 / (1 + Elementary.exp(-t));
  }
}
