package io.ulam.solve.local;

import java.util.Arrays;

/**
 * A lower bound on a convex Lagrangian over the box, from its tangent plane at one point. Toward a
 * bound that is far or absent, a slope counts for the variable's own length if its terms cancel,
 * and otherwise for as far as the function is seen to fall. That misses a valley, which is for
 * {@link LongShot} to find.
 */
final class DualBound {
  private static final double CANCELLED = 1e-6;
  private static final double NOISE = 1e-13;
  private static final double FURTHEST = 1e30;

  /**
   * So many variables are followed one by one. Each of the others is taken to fall for its own
   * length.
   */
  private static final int MOST_FOLLOWED = 200;

  private final ScaledProblem problem;
  private final Point point;
  private final double weight;
  private final double[] multipliers;

  /**
   * Of weight·f + Σ y·(c − limit). With a weight of 0, a bound above 0 proves that no point is
   * feasible.
   */
  DualBound(ScaledProblem problem, Point point, double weight, double[] multipliers) {
    this.problem = problem;
    this.point = point;
    this.weight = weight;
    this.multipliers = multipliers;
  }

  /** The negligible is a loss that is not worth reducing. */
  double value(double negligible) {
    double[] slopes = point.lagrangianGradient(weight, multipliers);
    double[] terms = new double[slopes.length];
    Arrays.setAll(terms, j -> Math.abs(weight * point.gradient()[j]));
    point.jacobian().addSizes(multipliers, terms);
    double noise = NOISE * weight * problem.yardstick(point.objective());
    double bound = lagrangian(point.trial());
    int followed = 0;
    for (int j = 0; j < slopes.length; j++) {
      double slope = Math.abs(slopes[j]);
      double extent = problem.extent(j, point.x()[j]);
      double reach = slope == 0 ? 0 : problem.room(j, point.x()[j], -slopes[j]);
      if (slope * reach > negligible / slopes.length) {
        boolean settled = slope <= CANCELLED * terms[j] || slope * extent <= noise;
        reach =
            Math.min(
                reach,
                settled || followed++ >= MOST_FOLLOWED
                    ? extent
                    : fallsFor(j, -Math.signum(slopes[j]), reach));
      }
      bound -= slope * reach;
    }
    return bound;
  }

  /** A distance along one variable at which the Lagrangian is back above where it began. */
  private double fallsFor(int variable, double sign, double room) {
    double here = lagrangian(point.trial());
    double extent = problem.extent(variable, point.x()[variable]);
    for (double distance = extent / 16; distance < Math.min(room, FURTHEST); distance *= 16) {
      double[] x = point.x().clone();
      x[variable] += sign * distance;
      Trial trial = problem.evaluate(x);
      if (trial == null || lagrangian(trial) > here + Backtracking.rounding(here)) {
        return distance;
      }
    }
    return FURTHEST;
  }

  private double lagrangian(Trial trial) {
    return lagrangian(problem, trial, weight, multipliers);
  }

  static double lagrangian(
      ScaledProblem problem, Trial trial, double weight, double[] multipliers) {
    double value = weight * trial.objective();
    for (int i = 0; i < problem.rows; i++) {
      if (multipliers[i] != 0) {
        value +=
            multipliers[i]
                * (trial.rows()[i]
                    - Side.held(multipliers[i]).limit(problem, problem.variables + i));
      }
    }
    return value;
  }
}
