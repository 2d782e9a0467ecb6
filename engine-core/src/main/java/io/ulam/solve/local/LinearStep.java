package io.ulam.solve.local;

import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.linear.SparseRows;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The minimum of the linearized ℓ1 penalty function in a box, by the simplex method.
 *
 * @param move of each variable, and to first order of each row
 * @param sides the constraints that it lies on, or violates; the box's own faces do not count
 * @param multipliers of the rows
 */
record LinearStep(double[] move, Side[] sides, double[] multipliers) {
  /** In units of the radius. */
  private static final double ON_LIMIT = 1e-8;

  /** What setting HiGHS up costs, in the units of {@link Meter}. */
  private static final long WORK = 200_000;

  /** Minimizes weight·f + penalty·violation. Null if the solver gives no answer. */
  static @Nullable LinearStep of(
      ScaledProblem problem, Point point, double radius, double weight, double penalty) {
    problem.meter.spend(WORK + 200L * point.jacobian().values().length);
    LinearSolution found =
        new HighsSolver()
            .solve(
                program(problem, point, radius, weight, penalty),
                new LinearSolver.Limits(Double.POSITIVE_INFINITY, 0, problem.meter::isOver));
    if (found.point().isEmpty()) {
      return null;
    }
    int n = problem.variables;
    double[] move =
        point
            .jacobian()
            .extended(Vectors.times(radius, Arrays.copyOf(found.point().get().values(), n)), n);
    Side[] sides = new Side[problem.size()];
    Arrays.setAll(sides, k -> side(problem, k, point.level(k) + move[k], ON_LIMIT * radius));
    return new LinearStep(
        move,
        sides,
        found
            .duals()
            .map(duals -> Vectors.times(-1, duals.rows()))
            .orElse(new double[problem.rows]));
  }

  private static Side side(ScaledProblem problem, int k, double level, double tolerance) {
    double near = tolerance + Backtracking.rounding(level);
    double below = level - problem.lower[k];
    double above = problem.upper[k] - level;
    double room = Math.min(below, above);
    if (room > near) {
      return Side.FREE;
    }
    return room < -100 * near && k >= problem.variables
        ? Side.givenUp(below - above)
        : Side.held(below - above);
  }

  /** The move is in units of the radius, so that the solver's tolerances shrink with it. */
  private static LinearProgram program(
      ScaledProblem problem, Point point, double radius, double weight, double penalty) {
    int n = problem.variables;
    int columns = n + 2 * problem.rows;
    double[] costs = new double[columns];
    double[] least = new double[columns];
    double[] most = new double[columns];
    for (int j = 0; j < columns; j++) {
      costs[j] = j < n ? weight * point.gradient()[j] : penalty;
      least[j] = j < n ? Math.max(-1, (problem.lower[j] - point.x()[j]) / radius) : 0;
      most[j] =
          j < n
              ? Math.min(1, (problem.upper[j] - point.x()[j]) / radius)
              : Double.POSITIVE_INFINITY;
    }
    SparseRows matrix = withElastics(point.jacobian(), n);
    double[] rowLower = new double[problem.rows];
    double[] rowUpper = new double[problem.rows];
    for (int i = 0; i < problem.rows; i++) {
      // A limit out of the box's reach acts the same wherever it is.
      double reach =
          Arrays.stream(matrix.values(), matrix.starts()[i], matrix.starts()[i + 1])
              .map(Math::abs)
              .sum();
      rowLower[i] = Vectors.clip((problem.lower[n + i] - point.rows()[i]) / radius, -reach, reach);
      rowUpper[i] = Vectors.clip((problem.upper[n + i] - point.rows()[i]) / radius, -reach, reach);
    }
    return new LinearProgram(
        LinearProgram.Sense.MINIMIZE,
        costs,
        0,
        least,
        most,
        new boolean[columns],
        rowLower,
        rowUpper,
        matrix);
  }

  private static SparseRows withElastics(Jacobian jacobian, int variables) {
    int[] starts = new int[jacobian.rows() + 1];
    int[] columns = new int[jacobian.values().length + 2 * jacobian.rows()];
    double[] values = new double[columns.length];
    int count = 0;
    for (int i = 0; i < jacobian.rows(); i++) {
      for (int k = jacobian.starts()[i]; k < jacobian.starts()[i + 1]; k++) {
        if (Math.abs(jacobian.values()[k]) > ON_LIMIT) {
          columns[count] = jacobian.columns()[k];
          values[count++] = jacobian.values()[k];
        }
      }
      for (int side = 0; side < 2; side++) {
        columns[count] = variables + 2 * i + side;
        values[count++] = 1 - 2 * side;
      }
      starts[i + 1] = count;
    }
    return new SparseRows(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }
}
