package io.ulam.solve.linear;

import io.ulam.solve.linear.LinearProgram.Sense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a small program densely. Columns are continuous and not negative unless told. */
public final class Programs {
  public static final double NONE = Double.POSITIVE_INFINITY;

  private final Sense sense;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final List<Row> rows = new ArrayList<>();
  private double offset;

  private record Row(double lower, double upper, double[] dense) {}

  public Programs(Sense sense, double... costs) {
    this.sense = sense;
    this.costs = costs;
    lower = new double[costs.length];
    upper = new double[costs.length];
    integer = new boolean[costs.length];
    Arrays.fill(upper, NONE);
  }

  public static Programs maximize(double... costs) {
    return new Programs(Sense.MAXIMIZE, costs);
  }

  public static Programs minimize(double... costs) {
    return new Programs(Sense.MINIMIZE, costs);
  }

  /** Makes every column binary. */
  public Programs binary() {
    Arrays.fill(upper, 1);
    Arrays.fill(integer, true);
    return this;
  }

  public Programs continuous(int column) {
    integer[column] = false;
    return this;
  }

  public Programs plus(double constant) {
    offset = constant;
    return this;
  }

  public Programs between(double least, double most, double... row) {
    rows.add(new Row(least, most, row));
    return this;
  }

  public Programs atMost(double most, double... row) {
    return between(-NONE, most, row);
  }

  public Programs atLeast(double least, double... row) {
    return between(least, NONE, row);
  }

  public Programs bounds(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
    return this;
  }

  public Programs whole(int... columns) {
    Arrays.stream(columns).forEach(column -> integer[column] = true);
    return this;
  }

  public LinearProgram build() {
    int width = costs.length;
    return new LinearProgram(
        sense,
        costs,
        offset,
        lower.clone(),
        upper.clone(),
        integer.clone(),
        rows.stream().mapToDouble(Row::lower).toArray(),
        rows.stream().mapToDouble(Row::upper).toArray(),
        new SparseRows(
            IntStream.rangeClosed(0, rows.size()).map(row -> row * width).toArray(),
            IntStream.range(0, rows.size() * width).map(entry -> entry % width).toArray(),
            rows.stream().flatMapToDouble(row -> Arrays.stream(row.dense())).toArray()));
  }

  LinearSolution solve() {
    return new HighsSolver().solve(build(), LinearSolver.Limits.DEFAULT);
  }
}
