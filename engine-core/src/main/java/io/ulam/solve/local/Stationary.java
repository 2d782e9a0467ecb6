package io.ulam.solve.local;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A point that passed the test of {@link Optimality}, made tidy and examined further. */
record Stationary(ScaledProblem problem, Point point, double[] multipliers, double error) {
  /** An interior method ends this near a bound that it is on. */
  private static final double NEAR = 1e-7;

  /** A constraint presses if its multiplier is this share of the objective's yardstick. */
  private static final double PRESSING = 1e-5;

  /**
   * Moves onto the bounds that are all but reached, and clears multipliers that are noise, if the
   * test still passes.
   */
  static Stationary of(ScaledProblem problem, Course.Stand stand) {
    Point point = stand.point();
    double[] y = Optimality.signed(problem, stand.multipliers());
    Stationary tidy = new Stationary(problem, point, y, stand.error());
    double[] cleared = y.clone();
    double noise = 1e-9 * problem.yardstick(point.objective());
    for (int i = 0; i < y.length; i++) {
      double slack = problem.room(problem.variables + i, point.rows()[i], y[i]);
      cleared[i] =
          Math.abs(y[i]) <= noise || slack > 1e-3 * Math.max(1, Math.abs(point.rows()[i]))
              ? 0
              : y[i];
    }
    tidy = Arrays.equals(cleared, y) ? tidy : tidy.orIfOptimal(point, cleared);
    double[] x = point.x().clone();
    for (int j = 0; j < x.length; j++) {
      double near = NEAR * problem.extent(j, x[j]);
      x[j] =
          x[j] - problem.lower[j] <= near
              ? problem.lower[j]
              : problem.upper[j] - x[j] <= near ? problem.upper[j] : x[j];
    }
    return Arrays.equals(x, point.x())
        ? tidy
        : tidy.orIfOptimal(problem.differentiate(problem.evaluate(x)), tidy.multipliers);
  }

  private Stationary orIfOptimal(@Nullable Point other, double[] y) {
    double after = other == null ? Double.POSITIVE_INFINITY : Optimality.error(problem, other, y);
    return other != null && after <= Math.max(error, Optimality.ENOUGH / 10)
        ? new Stationary(problem, other, y, after)
        : this;
  }

  /**
   * Whether the Lagrangian curves up along the constraints that press: the sufficient condition of
   * the second order. The margin grows with the error, as near the 0 of x³ a small slope has a
   * small positive curvature.
   */
  boolean isStrictMinimum(NewtonSystem exact) {
    exact.hessian.update(problem, point, multipliers);
    double margin = problem.yardstick(point.objective()) * Math.max(1e-5, 100 * Math.sqrt(error));
    return exact.factor(point.jacobian(), pressing(), -Math.max(margin, 1e-8), true);
  }

  /** The diagonal of the Newton system that holds the constraints that press. */
  private double[] pressing() {
    double least = PRESSING * problem.yardstick(point.objective());
    double[] pressures = Vectors.joined(point.lagrangianGradient(1, multipliers), multipliers);
    Side[] sides = new Side[problem.size()];
    Arrays.setAll(
        sides, k -> problem.isFixed(k) || Math.abs(pressures[k]) > least ? Side.LOWER : Side.FREE);
    return Side.diagonal(sides, problem.variables);
  }

  /** Whether the objective is level, though something that it depends on can move. */
  boolean isOnAPlateau() {
    return problem.scaling.level() && problem.movesObjective();
  }

  /** The least gain in the objective that counts, in its own units. */
  double resolution() {
    return (1e-7 * problem.yardstick(point.objective())
            + 16 * Backtracking.rounding(point.objective()))
        / problem.scaling.objective();
  }

  /**
   * The most that a point may seem to gain on it by using the tolerance of every row, in the
   * objective's own units.
   */
  double leeway() {
    double gain = 0;
    for (int i = 0; i < problem.rows; i++) {
      gain += Math.abs(multipliers[i]) * Math.max(1, Math.abs(point.rows()[i]));
    }
    return 1000 * resolution()
        + 100
            * ScaledProblem.FEASIBLE
            * (gain + Math.abs(point.objective()))
            / problem.scaling.objective();
  }

  /** Where a search may do better, though it is far. The system's Hessian must be at this point. */
  Optional<double[]> longShot(NewtonSystem system) {
    return new LongShot(problem, system, point, 1, multipliers, pressing())
        .lowerBy(resolution() * problem.scaling.objective());
  }

  /** For a convex program, in its own units. */
  double bound() {
    double negligible = 1e-9 * problem.size(point.objective());
    return Math.min(
            point.objective(), new DualBound(problem, point, 1, multipliers).value(negligible))
        / problem.scaling.objective();
  }

  /** Of the Lagrangian, with 0 where the terms cancel. */
  private double[] slopes() {
    double[] slopes = point.lagrangianGradient(1, multipliers);
    Arrays.setAll(
        slopes, j -> Math.abs(slopes[j]) <= 1e-9 * Math.abs(point.gradient()[j]) ? 0 : slopes[j]);
    return slopes;
  }

  LocalResult result(LocalResult.Ending ending, Method method, double bound) {
    Scaling scaling = problem.scaling;
    return new LocalResult(
        ending,
        method,
        scaling.unscaled(point.x()),
        point.objective() / scaling.objective(),
        point.trial().breach(),
        scaling.unscaledMultipliers(multipliers),
        scaling.scaled(Vectors.times(1 / scaling.objective(), slopes())),
        bound,
        0);
  }
}
