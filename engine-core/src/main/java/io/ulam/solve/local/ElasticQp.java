package io.ulam.solve.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The QP at a point, with each linearized row free to be violated at a price, so that it always has
 * a solution.
 *
 * <p>Working sets are exchanged first, many constraints at a time (Hintermüller, Ito and Kunisch,
 * SIAM J. Optim. 13, 2003). Near a solution one try is enough. That may cycle, and then {@link
 * PenalizedQp}, which cannot, finds a better set.
 */
record ElasticQp(
    ScaledProblem problem, NewtonSystem system, Point point, double[] guess, double penalty) {
  private static final double TOLERANCE = 1e-11;
  private static final double[] SOFTNESS = {1e-2, 1e-4, 1e-6, 1e-8};

  /** From this size, softer rounds and more exchanges pay, as each changes many constraints. */
  private static final int LARGE = 100;

  Step solve(Side[] first, double leastShift) {
    Step exact = exchange(first, leastShift, problem.size() < LARGE ? 3 : 10);
    Step convex = exact != null ? exact : byPenalties(leastShift);
    return convex.shift() > leastShift
        ? new Lengthening(problem, system, point, leastShift).of(convex)
        : convex;
  }

  private Step byPenalties(double leastShift) {
    PenalizedQp penalized = new PenalizedQp(problem, system, point, guess, penalty, leastShift);
    for (int stage = problem.size() < LARGE ? 1 : 0; stage < SOFTNESS.length; stage++) {
      Step near = penalized.solve(SOFTNESS[stage]);
      Step exact = exchange(near.sides(), near.shift(), 2);
      if (exact != null) {
        return exact;
      }
    }
    return penalized.solve(SOFTNESS[SOFTNESS.length - 1]);
  }

  private @Nullable Step exchange(Side[] first, double leastShift, int tries) {
    Side[] sides = first;
    for (int attempt = 0; attempt < tries; attempt++) {
      Step step = Step.on(problem, system, point, sides, guess, penalty, leastShift);
      Side[] next = new Side[sides.length];
      boolean overpriced = false;
      for (int k = 0; k < next.length; k++) {
        next[k] = sideAfter(step, k);
        overpriced |= next[k].isGivenUp() && sides[k].isHeld();
      }
      if (Arrays.equals(next, sides)) {
        return step;
      }
      if (overpriced) {
        return null;
      }
      sides = next;
    }
    return null;
  }

  private Side sideAfter(Step step, int k) {
    Side side = step.sides()[k];
    double multiplier = step.multipliers()[k];
    if (side.isHeld()) {
      if (k >= problem.variables && !(Math.abs(multiplier) <= penalty)) {
        return Side.givenUp(multiplier);
      }
      return problem.isFixed(k) || side.sign * multiplier >= -TOLERANCE ? side : Side.FREE;
    }
    double level = point.level(k) + step.move()[k];
    double excess = level - problem.nearest(k, level);
    if (side.isGivenUp()) {
      return side.sign * excess > 0 ? side : Side.held(side.sign);
    }
    return Math.abs(excess) <= TOLERANCE * Math.max(1, Math.abs(level)) ? side : Side.held(excess);
  }
}
