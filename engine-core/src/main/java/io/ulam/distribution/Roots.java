package io.ulam.distribution;

import static io.ulam.math.Elementary.exp;
import static io.ulam.math.Elementary.log;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** Solves for the quantiles and tails that have no closed form. */
final class Roots {
  private static final int MOST_STEPS = 200;

  /** Beyond this logarithm, a value is no longer a normal number. */
  private static final double FARTHEST = 705;

  /** Newton's method doubles the digits, so a step this small leaves an error near rounding. */
  private static final double LAST_STEP = 1e-10;

  private Roots() {}

  /** The first index below a size where a test has turned true, or else the last. */
  static int first(int size, IntPredicate isPast) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isPast.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Where a test turns from false to true, between two values. */
  static double bisect(DoublePredicate isPast, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < MOST_STEPS && Math.nextUp(low) < high; step++) {
      double middle = (low + high) / 2;
      if (isPast.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * The quantile of a positive variable, by Newton's method on the logarithms of the value and of
   * the smaller tail. A step that leaves the bracket is replaced by bisection.
   */
  static double positiveQuantile(Continuous distribution, Tails target, double logGuess) {
    double low = -FARTHEST;
    double high = FARTHEST;
    double t = Math.max(low, Math.min(high, logGuess));
    for (int step = 0; step < MOST_STEPS && high - low > 1e-15; step++) {
      double x = exp(t);
      Tails tails = distribution.tailsInside(x);
      if (tails.reach(target)) {
        high = t;
      } else {
        low = t;
      }
      double gap =
          target.isLower()
              ? log(target.below() / tails.below()) * tails.below()
              : log(tails.above() / target.above()) * tails.above();
      double move = gap / (x * distribution.densityInside(x));
      if (Math.abs(move) < LAST_STEP) {
        return x + x * move;
      }
      t = t + move > low && t + move < high ? t + move : (low + high) / 2;
    }
    return high < 1 - FARTHEST ? 0 : exp(t);
  }
}
