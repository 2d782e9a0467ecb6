package io.ulam.solve.local;

import java.util.Arrays;

/**
 * A shift that makes a QP convex also shortens its step, often by far more than the constraints
 * that end up active call for. So the step goes on, down the unshifted model and along its working
 * set, which takes in each constraint that it meets (after Morales, Nocedal and Wu, IMA J. Numer.
 * Anal. 32, 2012).
 */
record Lengthening(ScaledProblem problem, NewtonSystem system, Point point, double leastShift) {
  private static final int MOST_LEGS = 12;

  /** Negative curvature is trusted for about one unit. */
  private static final double FURTHEST = 1;

  /** How far a leg can go, and the constraint that it then meets, or -1. */
  private record Block(double length, int constraint) {}

  Step of(Step convex) {
    Step step = convex;
    double furthest = Math.max(FURTHEST, Vectors.largest(convex.move(), problem.variables));
    for (int leg = 0; leg < MOST_LEGS; leg++) {
      Step next = leg(step, furthest);
      boolean blocked = !Arrays.equals(next.sides(), step.sides());
      step = next;
      if (!blocked) {
        break;
      }
    }
    // A line search needs a slope, and curvature alone gives none.
    boolean climbs =
        Vectors.dot(point.gradient(), step.move())
            > Math.max(0, Vectors.dot(point.gradient(), convex.move()));
    return climbs && point.trial().breach() <= ScaledProblem.FEASIBLE ? convex : step;
  }

  private Step leg(Step from, double furthest) {
    int n = problem.variables;
    double shift =
        system.factorAsMinimum(point.jacobian(), Side.diagonal(from.sides(), n), leastShift);
    double[] downhill = Step.downhill(system, point, from.move(), from.multipliers(), leastShift);
    double[] solution = system.solve(Arrays.copyOf(downhill, problem.size()));
    double[] direction = point.jacobian().extended(solution, n);
    double fall = Vectors.dot(downhill, direction);
    double curvature =
        Vectors.dot(
            Vectors.plus(system.hessian.times(direction), leastShift, direction), direction);
    double least =
        shift == leastShift || !(fall > 0)
            ? 1
            : curvature > 0 ? fall / curvature : Double.POSITIVE_INFINITY;
    Block block = firstBlock(from, direction, least, furthest);
    Side[] sides = from.sides().clone();
    if (block.constraint >= 0) {
      int k = block.constraint;
      sides[k] = Side.held(sides[k].isGivenUp() ? sides[k].sign : direction[k]);
    }
    double[] multipliers = from.multipliers().clone();
    for (int k = n; k < multipliers.length; k++) {
      multipliers[k] += Math.min(1, block.length) * solution[k];
      multipliers[k] =
          problem.isFixed(k) || sides[k].sign * multipliers[k] > 0 ? multipliers[k] : 0;
    }
    return new Step(Vectors.plus(from.move(), block.length, direction), multipliers, shift, sides);
  }

  private Block firstBlock(Step from, double[] direction, double least, double furthest) {
    Block block = new Block(least, -1);
    for (int k = 0; k < direction.length; k++) {
      Side side = from.sides()[k];
      if (direction[k] == 0 || side.isHeld() || side.sign * direction[k] > 0) {
        continue;
      }
      double level = point.level(k) + from.move()[k];
      double room =
          side.isGivenUp()
              ? Math.abs(level - side.limit(problem, k))
              : Math.max(0, problem.room(k, level, direction[k]));
      double trusted =
          k < problem.variables
              ? Math.max(0, furthest - Math.signum(direction[k]) * from.move()[k])
              : Double.POSITIVE_INFINITY;
      double length = Math.min(room, trusted) / Math.abs(direction[k]);
      if (length < block.length) {
        block = new Block(length, room <= trusted ? k : -1);
      }
    }
    return block;
  }
}
