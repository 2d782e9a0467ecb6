package io.ulam.solve.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The minimum of a quadratic model.
 *
 * @param move of each variable, and to first order of each row
 * @param multipliers of each bound, and then each row
 * @param shift what was added to the Hessian
 * @param sides the working set
 */
record Step(double[] move, double[] multipliers, double shift, Side[] sides) {
  /**
   * Solves the equality-constrained QP of a working set. It leaves the system factored for {@link
   * #correction}.
   *
   * @param guess of the rows' multipliers, which settles those that the equations leave open
   * @param penalty the price of a row that is given up
   */
  static Step on(
      ScaledProblem problem,
      NewtonSystem system,
      Point point,
      Side[] sides,
      double[] guess,
      double penalty,
      double leastShift) {
    int n = problem.variables;

    double[] move = new double[n];
    double[] multipliers = new double[problem.size()];
    for (int j = 0; j < n; j++) {

      move[j] = sides[j].isHeld() ? sides[j].limit(problem, j) - point.x()[j] : 0;
    }
    double[] right = new double[problem.size()];
    for (int k = n; k < problem.size(); k++) {
      if (sides[k].isHeld()) {
        multipliers[k] = guess[k - n];
        right[k] =
            sides[k].limit(problem, k) - point.level(k) - point.jacobian().times(k - n, move);
      } else {

        multipliers[k] = sides[k].sign * penalty;
      }
    }
    double shift = system.factorAsMinimum(point.jacobian(), Side.diagonal(sides, n), leastShift);
    System.arraycopy(downhill(system, point, move, multipliers, shift), 0, right, 0, n);
    double[] solution = system.solve(right);
    for (int k = 0; k < problem.size(); k++) {
      (k < n ? move : multipliers)[k] += solution[k];
    }
    double[] pressures = downhill(system, point, move, multipliers, shift);
    for (int j = 0; j < n; j++) {
      multipliers[j] = sides[j].isHeld() ? pressures[j] : 0;
    }
    return new Step(point.jacobian().extended(move, n), multipliers, shift, sides);
  }

  /** The negative gradient of the model's Lagrangian after a move, without the bounds. */
  static double[] downhill(
      NewtonSystem system, Point point, double[] move, double[] multipliers, double shift) {
    double[] slopes = system.hessian.times(move);
    point.jacobian().addRows(multipliers, slopes.length, slopes);
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = -(slopes[j] + shift * move[j] + point.gradient()[j]);
    }
    return slopes;
  }

  double[] rowMultipliers(ScaledProblem problem) {
    return Arrays.copyOfRange(multipliers, problem.variables, problem.size());
  }

  /**
   * A trial moved back onto the held rows, which the step left as they curve: the second-order
   * correction. The system must be as this step left it.
   */
  @Nullable Trial correction(ScaledProblem problem, NewtonSystem system, Trial trial) {
    double[] right = new double[problem.size()];
    for (int k = problem.variables; k < right.length; k++) {
      right[k] =
          sides[k].isHeld() ? sides[k].limit(problem, k) - trial.rows()[k - problem.variables] : 0;
    }
    return Vectors.largest(right) == 0 ? null : problem.step(trial.x(), 1, system.solve(right));
  }
}
