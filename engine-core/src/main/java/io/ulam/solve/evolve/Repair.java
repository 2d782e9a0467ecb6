package io.ulam.solve.evolve;

import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.linear.SparseRows;
import io.ulam.solve.local.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Moves an infeasible point to a feasible one nearby: by an LP onto the linear rows, and then by
 * Newton's method onto the rest.
 */
record Repair(Lab lab) {
  /** What setting HiGHS up costs. */
  private static final long LP_WORK = 150_000;

  /** Each fixes half of the integers that came out as fractions. */
  private static final int MOST_ROUNDINGS = 6;

  private static final double MOST_PULL = 256;

  /** The better of the point and what became of it. */
  Member of(Member from) {
    SearchSpace space = lab.space;
    if (from.isFeasible() || space.numeric.length == 0 || !Double.isFinite(from.violation())) {
      return from;
    }
    LinearProgram rows = space.program.linearRows();
    Member linear =
        rows.violation(from.x()) > 1e-9
            ? nearest(rows, from.x()).map(lab::appraise).orElse(from)
            : from;
    if (linear.isFeasible() || space.continuous.length == 0) {
      return from.orBetter(linear);
    }
    return from.orBetter(
        lab.locally(
            search -> search.restore(linear.x(), space.freeing(space.continuous, linear.x()))));
  }

  /** In the sum of absolute changes, each as a share of its span. */
  private Optional<double[]> nearest(LinearProgram rows, double[] x) {
    SearchSpace space = lab.space;
    Box free = space.freeing(space.numeric, x);
    Optional<double[]> rounded = Optional.empty();
    for (int round = 0; round < MOST_ROUNDINGS; round++) {
      lab.spend(LP_WORK + 100L * rows.matrix().values().length);
      Optional<LinearSolution.Point> found =
          new HighsSolver()
              .solve(
                  distanceProgram(rows, x, free),
                  new LinearSolver.Limits(Double.POSITIVE_INFINITY, 0, lab::isOver))
              .point();
      if (found.isEmpty()) {
        break;
      }
      double[] changes = found.get().values();
      double[] y = x.clone();
      List<Integer> fractional = new ArrayList<>();
      for (int j : space.numeric) {
        double exact = x[j] + changes[j] - changes[x.length + j];
        y[j] = space.allowed(j, exact);
        if (space.isInteger(j) && Math.abs(y[j] - exact) > 1e-7) {
          fractional.add(j);
        }
      }
      rounded = Optional.of(y);
      if (fractional.isEmpty()) {
        break;
      }
      for (int j : fractional.subList(0, (fractional.size() + 1) / 2)) {
        free.lower()[j] = y[j];
        free.upper()[j] = y[j];
      }
    }
    return rounded;
  }

  /**
   * Its columns are each variable's rise, and then its fall. Costs are uneven, so that ties go
   * different ways, and lean by a random amount toward the objective's linear terms.
   */
  private LinearProgram distanceProgram(LinearProgram rows, double[] x, Box free) {
    int n = x.length;
    double[] costs = new double[2 * n];
    double[] least = new double[2 * n];
    double[] most = new double[2 * n];
    double steepest =
        IntStream.range(0, n)
            .mapToDouble(j -> Math.abs(rows.costs()[j]) * lab.space.span(j, x[j]))
            .max()
            .orElseThrow();
    double pull = steepest > 0 ? MOST_PULL * lab.dice.magnitude(10) / steepest : 0;
    for (int j = 0; j < n; j++) {
      double distance = lab.dice.between(1, 2) / Math.max(1e-6, lab.space.span(j, x[j]));
      boolean bounded = Double.isFinite(free.upper()[j] - free.lower()[j]);
      double lean =
          bounded
              ? pull * rows.costs()[j]
              : Math.max(-distance, Math.min(distance, pull * rows.costs()[j]));
      costs[j] = distance + lean;
      costs[n + j] = distance - lean;
      least[j] = Math.max(0, free.lower()[j] - x[j]);
      most[j] = Math.max(0, free.upper()[j] - x[j]);
      least[n + j] = Math.max(0, x[j] - free.upper()[j]);
      most[n + j] = Math.max(0, x[j] - free.lower()[j]);
    }
    SparseRows matrix = rows.matrix();
    int[] columns = new int[2 * matrix.columns().length];
    double[] values = new double[columns.length];
    Arrays.setAll(columns, k -> matrix.columns()[k / 2] + k % 2 * n);
    Arrays.setAll(values, k -> matrix.values()[k / 2] * (1 - k % 2 * 2));
    double[] levels = new double[rows.rows()];
    Arrays.setAll(
        levels,
        i ->
            IntStream.range(matrix.starts()[i], matrix.starts()[i + 1])
                .mapToDouble(k -> matrix.values()[k] * x[matrix.columns()[k]])
                .sum());
    return new LinearProgram(
        LinearProgram.Sense.MINIMIZE,
        costs,
        0,
        least,
        most,
        new boolean[2 * n],
        IntStream.range(0, levels.length)
            .mapToDouble(i -> rows.rowLower()[i] - levels[i])
            .toArray(),
        IntStream.range(0, levels.length)
            .mapToDouble(i -> rows.rowUpper()[i] - levels[i])
            .toArray(),
        new SparseRows(
            Arrays.stream(matrix.starts()).map(start -> 2 * start).toArray(), columns, values));
  }
}
