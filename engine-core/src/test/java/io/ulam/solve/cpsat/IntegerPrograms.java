package io.ulam.solve.cpsat;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearProgram.Sense;
import io.ulam.solve.linear.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Writes a small program densely. Columns are binary unless told. */
final class IntegerPrograms {
  static final double NONE = Double.POSITIVE_INFINITY;

  private final Sense sense;
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final List<Row> rows = new ArrayList<>();
  private double offset;

  private record Row(double lower, double upper, double[] dense) {}

  IntegerPrograms(Sense sense, double... costs) {
    this.sense = sense;
    this.costs = costs;
    lower = new double[costs.length];
    upper = new double[costs.length];
    integer = new boolean[costs.length];
    Arrays.fill(upper, 1);
    Arrays.fill(integer, true);
  }

  static IntegerPrograms maximize(double... costs) {
    return new IntegerPrograms(Sense.MAXIMIZE, costs);
  }

  IntegerPrograms plus(double constant) {
    offset = constant;
    return this;
  }

  IntegerPrograms between(double least, double most, double... row) {
    rows.add(new Row(least, most, row));
    return this;
  }

  IntegerPrograms atMost(double most, double... row) {
    return between(-NONE, most, row);
  }

  IntegerPrograms bounds(int column, double least, double most) {
    lower[column] = least;
    upper[column] = most;
    return this;
  }

  IntegerPrograms continuous(int column) {
    integer[column] = false;
    return this;
  }

  LinearProgram build() {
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
}
