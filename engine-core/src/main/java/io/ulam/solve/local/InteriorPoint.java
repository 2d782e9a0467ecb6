package io.ulam.solve.local;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A primal-dual barrier method for nonconvex programs, with inertia correction, a filter line
 * search and a restoration phase (Wächter and Biegler, Math. Program. 106, 2006). Each row equals a
 * slack, which has the row's limits, and is eliminated from the Newton system.
 */
final class InteriorPoint {
  private static final double FIRST_MU = 1e-2;
  private static final double MOST_PUSH = 1e-2;
  private static final int MOST_RESTORATIONS = 15;
  private static final int MOST_CORRECTIONS = 3;
  private static final int MOST_FAILURES = 3;

  /** A least-squares estimate beyond this is worse than none. */
  private static final double MOST_ESTIMATE = 1e3;

  /** A Newton step: the move of each level, and the change of each multiplier. */
  private record Direction(double[] move, double[] changes) {}

  private final ScaledProblem problem;
  private final NewtonSystem system;
  private final LogBarrier barrier;
  private final Damping damping = new Damping(0);
  private Filter filter = new Filter(0);
  private Point point;

  /** The variables, and then the slacks. */
  private double[] levels = {};

  private double[] multipliers;
  private double shift;

  private InteriorPoint(ScaledProblem problem, NewtonSystem system, Course.Stand start) {
    this.problem = problem;
    this.system = system;
    point = start.point();
    multipliers = start.multipliers();
    barrier =
        new LogBarrier(
            problem,
            Vectors.clip(start.error() * problem.yardstick(point.objective()), 1e-9, FIRST_MU));
  }

  static void run(ScaledProblem problem, NewtonSystem system, Course course) {
    InteriorPoint method = new InteriorPoint(problem, system, course.stand());
    if (method.enter()) {
      method.iterate(course);
    }
  }

  private double push() {
    return Math.min(MOST_PUSH, 10 * barrier.mu());
  }

  /** Moves off the bounds, less far if the functions fail there. */
  private boolean enter() {
    for (double push = push(); push > 1e-13; push /= 100) {
      double[] x = new double[problem.variables];
      for (int j = 0; j < x.length; j++) {
        x[j] = barrier.inside(j, point.x()[j], push);
      }
      Point inside = problem.differentiate(problem.evaluate(x));
      if (inside != null) {
        beginAt(inside);
        return true;
      }
    }
    return false;
  }

  private void beginAt(Point inside) {
    point = inside;
    levels = Vectors.joined(point.x(), point.rows());
    for (int k = problem.variables; k < levels.length; k++) {
      levels[k] = barrier.inside(k, levels[k], push());
    }
    barrier.centre(levels);
    multipliers = leastSquaresMultipliers();
    filter = new Filter(pair(point.trial(), levels).infeasibility());
  }

  private double[] leastSquaresMultipliers() {
    int n = problem.variables;
    double[] forces = barrier.forces();
    double[] diagonal = new double[problem.size()];
    double[] right = new double[problem.size()];
    for (int k = 0; k < right.length; k++) {
      diagonal[k] =
          k < n ? (problem.isFixed(k) ? NewtonSystem.OUT : 0) : problem.isFixed(k) ? 0 : 1;
      right[k] = -forces[k] - (k < n ? point.gradient()[k] : 0);
    }
    system.factor(point.jacobian(), diagonal, 1, false);
    double[] estimates = Arrays.copyOfRange(system.solve(right), n, right.length);
    return Vectors.largest(estimates) <= MOST_ESTIMATE ? estimates : new double[problem.rows];
  }

  private void iterate(Course course) {
    int restorations = 0;
    int failures = 0;
    while (!course.endsAt(point, multipliers)) {
      lowerMu();
      system.hessian.update(problem, point, multipliers);
      factor();
      if (search(direction(residuals(point.trial(), levels)))) {
        failures = 0;
      } else if (point.trial().breach() > ScaledProblem.FEASIBLE) {
        if (++restorations > MOST_RESTORATIONS || !restore()) {
          return;
        }
      } else if (++failures > MOST_FAILURES || !damping.raise(shift)) {
        return;
      } else {
        filter.clear();
      }
    }
  }

  /** Fiacco and McCormick's rule: μ falls once its own problem is roughly solved. */
  private void lowerMu() {
    double least =
        Optimality.TARGET * problem.yardstick(point.objective()) / (100 + barrier.bounds());
    double[] slopes = lagrangianGradient(barrier.forces());
    double scale = Math.max(1, Vectors.largest(multipliers) / 100);
    double error =
        Math.max(
            Vectors.largest(slopes) / scale, Vectors.largest(residuals(point.trial(), levels)));
    while (barrier.mu() > least
        && Math.max(error, barrier.offCentre(levels) / scale) <= 10 * barrier.mu() + 1e-14) {
      barrier.lower(least);
      filter.clear();
    }
  }

  /** Over the levels, given the bounds' part of it. */
  private double[] lagrangianGradient(double[] ofBounds) {
    double[] slopes =
        Vectors.joined(point.lagrangianGradient(1, multipliers), Vectors.times(-1, multipliers));
    Arrays.setAll(slopes, k -> problem.isFixed(k) ? 0 : slopes[k] + ofBounds[k]);
    return slopes;
  }

  /** Each row less its slack. */
  private double[] residuals(Trial trial, double[] at) {
    return Vectors.plus(trial.rows(), -1, Arrays.copyOfRange(at, problem.variables, at.length));
  }

  private void factor() {
    double[] diagonal = barrier.curvature(levels);
    for (int k = 0; k < diagonal.length; k++) {
      if (k < problem.variables) {
        diagonal[k] = problem.isFixed(k) ? NewtonSystem.OUT : diagonal[k];
      } else {
        diagonal[k] = problem.isFixed(k) ? 0 : 1 / diagonal[k];
      }
    }
    shift = system.factorAsMinimum(point.jacobian(), diagonal, damping.shift());
  }

  private Direction direction(double[] residuals) {
    int n = problem.variables;
    double[] slopes = lagrangianGradient(barrier.gradient(levels));
    double[] curvature = barrier.curvature(levels);
    double[] right = new double[slopes.length];
    for (int k = 0; k < right.length; k++) {
      right[k] =
          k < n
              ? -slopes[k]
              : -residuals[k - n] - (problem.isFixed(k) ? 0 : slopes[k] / curvature[k]);
    }
    double[] solution = system.solve(right);
    double[] changes = Arrays.copyOfRange(solution, n, solution.length);
    double[] move = point.jacobian().extended(solution, n);
    for (int k = n; k < move.length; k++) {
      // Of the slack's two equations, the one that does not magnify the solution's error.
      move[k] =
          problem.isFixed(k)
              ? 0
              : curvature[k] > 1
                  ? (changes[k - n] - slopes[k]) / curvature[k]
                  : move[k] + residuals[k - n];
    }
    return new Direction(move, changes);
  }

  private boolean search(Direction direction) {
    Filter.Pair from = pair(point.trial(), levels);
    double slope =
        Vectors.dot(point.gradient(), direction.move)
            + Vectors.dot(barrier.gradient(levels), direction.move);
    double longest = barrier.longest(levels, direction.move);
    double shortest = filter.shortest(from, slope);
    double length = Math.min(longest, Backtracking.firstLength(point, direction.move));
    for (int attempt = 0;
        attempt < Backtracking.MOST_TRIALS && (attempt == 0 || length >= shortest);
        attempt++, length /= 2) {
      double[] next = Vectors.plus(levels, length, direction.move);
      Trial trial = problem.evaluate(Arrays.copyOf(next, problem.variables));
      if (trial == null) {
        continue;
      }
      followRows(trial, next);
      Filter.Pair to = pair(trial, next);
      boolean taken =
          (isNegligible(direction) && Double.isFinite(to.barrier()))
              || filter.takes(from, to, length, slope);
      if ((taken && moveTo(trial, next, direction, length))
          || (attempt == 0
              && to.infeasibility() >= from.infeasibility()
              && to.infeasibility() > 0
              && correct(trial, next, length, from, slope))) {
        damping.after(length / longest, shift);
        return true;
      }
    }
    return false;
  }

  /** Rounding alone would decide whether so short a step is taken. */
  private boolean isNegligible(Direction direction) {
    return IntStream.range(0, levels.length)
        .allMatch(k -> Math.abs(direction.move[k]) <= 1e-10 * (1 + Math.abs(levels[k])));
  }

  /** A slack whose row is further inside its one limit loses nothing by joining it. */
  private void followRows(Trial trial, double[] next) {
    for (int k = problem.variables; k < next.length; k++) {
      double row = trial.rows()[k - problem.variables];
      if (problem.room(k, 0, row - next[k]) == Double.POSITIVE_INFINITY) {
        next[k] = row;
      }
    }
  }

  /** The second-order correction, for a first trial that left the rows as they curve. */
  private boolean correct(
      Trial first, double[] firstLevels, double firstLength, Filter.Pair from, double slope) {
    double[] aim =
        Vectors.plus(residuals(first, firstLevels), firstLength, residuals(point.trial(), levels));
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_CORRECTIONS; round++) {
      Direction corrected = direction(aim);
      double length = barrier.longest(levels, corrected.move);
      double[] next = Vectors.plus(levels, length, corrected.move);
      Trial trial = problem.evaluate(Arrays.copyOf(next, problem.variables));
      if (trial == null) {
        return false;
      }
      Filter.Pair to = pair(trial, next);
      if (filter.takes(from, to, firstLength, slope)) {
        return moveTo(trial, next, corrected, length);
      }
      if (to.infeasibility() > 0.99 * before) {
        return false;
      }
      before = to.infeasibility();
      aim = Vectors.plus(residuals(trial, next), length, aim);
    }
    return false;
  }

  private Filter.Pair pair(Trial trial, double[] at) {
    double infeasibility = 0;
    for (double residual : residuals(trial, at)) {
      infeasibility += Math.abs(residual);
    }
    return new Filter.Pair(infeasibility, trial.objective() + barrier.value(at));
  }

  private boolean moveTo(Trial trial, double[] next, Direction direction, double length) {
    Point arrived = problem.differentiate(trial);
    if (arrived != null) {
      barrier.advance(levels, direction.move, next);
      multipliers = Vectors.plus(multipliers, length, direction.changes);
      point = arrived;
      levels = next;
    }
    return arrived != null;
  }

  /** The restoration phase, in a box that keeps off the bounds. False if it gains too little. */
  private boolean restore() {
    double[] least = new double[problem.variables];
    double[] most = new double[problem.variables];
    for (int j = 0; j < least.length; j++) {
      double margin = push() / 100;
      least[j] = Math.min(levels[j], barrier.inside(j, Double.NEGATIVE_INFINITY, margin));
      most[j] = Math.max(levels[j], barrier.inside(j, Double.POSITIVE_INFINITY, margin));
    }
    Restoration restoration = new Restoration(problem, system, new Box(least, most));
    double before = Vectors.largest(restoration.excesses(point.trial()));
    Point restored = restoration.from(point, point.trial().breach() / 1000);
    if (Vectors.largest(restoration.excesses(restored.trial())) > 0.9 * before) {
      return false;
    }
    beginAt(restored);
    return true;
  }
}
