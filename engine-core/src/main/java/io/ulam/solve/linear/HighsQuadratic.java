package io.ulam.solve.linear;

import io.ulam.solve.linear.LinearSolution.Point;
import io.ulam.solve.linear.LinearSolution.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Solves a convex quadratic program by HiGHS's active set method. That method does give wrong
 * answers, so an optimum must meet the Karush-Kuhn-Tucker conditions here, and linear programs
 * settle whether there is none.
 */
public final class HighsQuadratic {
  private static final double FEASIBLE = 1e-6;
  private static final double FLAT = 1e-9;

  /**
   * A multiplier that no bound takes up must be under this share of the terms that it is left over
   * from.
   */
  private static final double STATIONARY = 1e-7;

  /**
   * The objective has {@code x·hessian·x / 2} too; the matrix has both triangles, and is convex for
   * the program's sense.
   */
  public LinearSolution solve(
      LinearProgram program, SparseRows hessian, LinearSolver.Limits limits) {
    Clock clock = Clock.start(limits);
    HighsRun.Answer answer =
        HighsRun.solve(program, hessian, limits, HighsRun.Care.USUAL, Exchange.NONE);
    Optional<Point> point =
        answer
            .point()
            .filter(values -> program.violation(values) <= FEASIBLE)
            .map(values -> pointAt(program, hessian, values));
    if (answer.claim() == HighsRun.Claim.OPTIMAL && point.isPresent()) {
      double gap = dualityGap(program, hessian, point.get().values(), answer.duals().rows());
      if (gap <= limits.allowedGap(point.get().objective())) {
        return new LinearSolution(
            Status.OPTIMAL,
            point,
            point.get().objective() - program.sense().sign() * gap,
            Optional.of(answer.duals()),
            List.of());
      }
    }
    LinearSolution constraints = new HighsSolver().solve(program.withoutObjective(), clock.left());
    if (constraints.status() == Status.INFEASIBLE) {
      return constraints;
    }
    point = point.or(() -> constraints.point().map(any -> pointAt(program, hessian, any.values())));
    // A convex quadratic falls without end only along a direction in which it is linear.
    Optional<Point> ray =
        new HighsSolver()
            .solve(
                RelatedPrograms.improvingDirection(program.withRows(hessian, 0, 0)), clock.left())
            .point();
    if (point.isPresent() && ray.isPresent() && isFlat(hessian, ray.get().values())) {
      return LinearSolution.unbounded(program, point.get(), ray.get().values());
    }
    LinearSolution unproved =
        LinearSolution.of(program, point.isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION, point);
    return clock.isOver()
        ? unproved
        : unproved.withWarning(
            "The active set method could not prove an answer. Try --engine barrier.");
  }

  private static boolean isFlat(SparseRows hessian, double[] direction) {
    return IntStream.range(0, hessian.rows())
        .allMatch(
            row ->
                Math.abs(hessian.activity(row, direction))
                    <= FLAT * hessian.largestTerm(row, direction));
  }

  private static Point pointAt(LinearProgram program, SparseRows hessian, double[] values) {
    return new Point(values, program.objective(values) + hessian.form(values) / 2);
  }

  /**
   * The multipliers times their slacks, by which a convex function's optimum is at most better;
   * infinite if they prove nothing.
   */
  private static double dualityGap(
      LinearProgram program, SparseRows hessian, double[] x, double[] duals) {
    int sign = program.sense().sign();
    double[] reduced = new double[x.length];
    double[] sizes = new double[x.length];
    Arrays.setAll(
        reduced, column -> sign * (program.costs()[column] + hessian.activity(column, x)));
    Arrays.setAll(
        sizes, column -> Math.abs(program.costs()[column]) + hessian.largestTerm(column, x));
    double gap = 0;
    SparseRows matrix = program.matrix();
    for (int row = 0; row < program.rows(); row++) {
      double limit = sign * duals[row] > 0 ? program.rowLower()[row] : program.rowUpper()[row];
      double dual = Double.isFinite(limit) ? sign * duals[row] : 0;
      gap += dual == 0 ? 0 : Math.abs(dual * (matrix.activity(row, x) - limit));
      for (int k = matrix.starts()[row]; k < matrix.starts()[row + 1]; k++) {
        reduced[matrix.columns()[k]] -= dual * matrix.values()[k];
        sizes[matrix.columns()[k]] += Math.abs(dual * matrix.values()[k]);
      }
    }
    double noise = 1e-13 * Arrays.stream(sizes).max().orElse(0);
    for (int column = 0; column < x.length; column++) {
      double slack =
          Math.abs(
              x[column]
                  - (reduced[column] > 0 ? program.columnLower() : program.columnUpper())[column]);
      boolean negligible = Math.abs(reduced[column]) <= STATIONARY * sizes[column] + noise;
      gap +=
          Math.abs(reduced[column]) * (negligible ? Math.min(slack, Math.abs(x[column])) : slack);
    }
    return gap;
  }
}
