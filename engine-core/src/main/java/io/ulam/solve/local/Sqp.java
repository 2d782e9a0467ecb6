package io.ulam.solve.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sequential quadratic programming, with a line search on the ℓ1 merit function and a second-order
 * correction (Nocedal and Wright, <i>Numerical Optimization</i>, 2nd ed., ch. 18). Where the
 * linearization is inconsistent the step is elastic, as in Gill, Murray and Saunders (SIAM Rev. 47,
 * 2005).
 */
final class Sqp {
  private static final double FIRST_DAMPING = 0.3;
  private static final double FIRST_PENALTY = 100;
  private static final double MOST_PENALTY = 1e10;
  private static final int MOST_FAILURES = 4;

  private final ScaledProblem problem;
  private final NewtonSystem system;

  /** Of each row's violation in the merit function. */
  private final double[] weights;

  private final Damping damping;
  private Point point;
  private double[] multipliers;
  private double penalty;

  private Sqp(ScaledProblem problem, NewtonSystem system, Course.Stand start) {
    this.problem = problem;
    this.system = system;
    point = start.point();
    multipliers = start.multipliers();
    weights = new double[problem.rows];
    damping = new Damping(Math.min(FIRST_DAMPING, start.error()));
    penalty = Math.max(FIRST_PENALTY, 10 * Vectors.largest(multipliers));
  }

  static void run(ScaledProblem problem, NewtonSystem system, Course course) {
    new Sqp(problem, system, course.stand()).iterate(course);
  }

  private void iterate(Course course) {
    Side[] sides = Side.activeAt(problem, point, 1e-9);
    int failures = 0;
    do {
      system.hessian.update(problem, point, multipliers);
      Step step = steered(sides);
      sides = step.sides();
      double[] aimed = step.rowMultipliers(problem);
      if (Vectors.largest(step.move()) < 1e-6 && course.isOptimal(point, aimed)) {
        return;
      }
      double length = search(step, weigh(step));
      if (length > 0) {
        failures = 0;
        damping.after(length, step.shift());
        multipliers =
            Vectors.plus(multipliers, Math.max(length, 0.2), Vectors.plus(aimed, -1, multipliers));
      } else {
        multipliers = aimed;
        if (++failures > MOST_FAILURES || !damping.raise(step.shift())) {
          course.isOptimal(point, multipliers);
          return;
        }
      }
    } while (!course.endsAt(point, multipliers));
  }

  /** Raises the penalty for as long as that brings the linearized rows much nearer to holding. */
  private Step steered(Side[] sides) {
    Step step =
        new ElasticQp(problem, system, point, multipliers, penalty).solve(sides, damping.shift());
    double now = violation(step, 0);
    for (double left = violation(step, 1);
        left > 1e-9 && left > 0.1 * now && penalty < MOST_PENALTY; ) {
      Step keener =
          new ElasticQp(problem, system, point, multipliers, 30 * penalty)
              .solve(step.sides(), damping.shift());
      double less = violation(keener, 1);
      if (left < now && now - less < 2 * (now - left)) {
        break;
      }
      penalty *= 30;
      step = keener;
      left = less;
    }
    return step;
  }

  /** Of the linearized rows, after a share of a step. */
  private double violation(Step step, double length) {
    double sum = 0;
    for (int i = 0; i < problem.rows; i++) {
      sum += violation(i, step, length);
    }
    return sum;
  }

  private double violation(int row, Step step, double length) {
    return Math.abs(
        problem.excess(row, point.rows()[row] + length * step.move()[problem.variables + row]));
  }

  /**
   * Sets the weights by Powell's rule, raises them until the step descends, and gives its slope.
   */
  private double weigh(Step step) {
    double slope = Vectors.dot(point.gradient(), step.move());
    double relief = 0;
    double weightedRelief = 0;
    for (int i = 0; i < problem.rows; i++) {
      double size = Math.abs(step.multipliers()[problem.variables + i]);
      boolean givenUp = step.sides()[problem.variables + i].isGivenUp();
      weights[i] = givenUp ? size : Math.max(1.3 * size + 1e-6, (weights[i] + size) / 2);
      double fall = violation(i, step, 0) - violation(i, step, 1);
      relief += fall;
      weightedRelief += weights[i] * fall;
    }
    double lacking = slope - 0.9 * weightedRelief;
    double raise = lacking > 0 && relief > 0 ? 1.5 * lacking / relief : 0;
    if (raise > 0 && raise < penalty) {
      Arrays.setAll(weights, i -> weights[i] + raise);
      weightedRelief += raise * relief;
    }
    return slope - weightedRelief;
  }

  private double merit(Trial trial) {
    double merit = trial.objective();
    for (int i = 0; i < problem.rows; i++) {
      merit += weights[i] * Math.abs(problem.excess(i, trial.rows()[i]));
    }
    return merit;
  }

  /** Moves along a step, and gives the share of it that was taken: 0 if none is good. */
  private double search(Step step, double slope) {
    double before = merit(point.trial());
    double noise = Backtracking.rounding(Math.abs(before) + Vectors.largest(weights));
    if (!(slope <= noise)) {
      return 0;
    }
    double length = Backtracking.firstLength(point, step.move());
    for (int attempt = 0; attempt < Backtracking.MOST_TRIALS; attempt++) {
      Trial trial = problem.step(point.x(), length, step.move());
      if (trial == null) {
        length /= 2;
        continue;
      }
      if (Arrays.equals(trial.x(), point.x())) {
        return 0;
      }
      if (accept(trial, before + noise, length * slope)
          || (length == 1
              && trial.breach() > 0
              && accept(step.correction(problem, system, trial), before + noise, slope))) {
        return length;
      }
      length = Backtracking.shorter(length, slope, merit(trial) - before);
    }
    return 0;
  }

  private boolean accept(@Nullable Trial trial, double before, double expected) {
    Point next =
        trial != null && Backtracking.isSufficient(before, merit(trial), expected)
            ? problem.differentiate(trial)
            : null;
    if (next != null) {
      point = next;
    }
    return next != null;
  }
}
