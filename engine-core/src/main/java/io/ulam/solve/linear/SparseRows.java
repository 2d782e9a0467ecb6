package io.ulam.solve.linear;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A sparse matrix, row by row. Row {@code i} is the entries from {@code starts[i]} up to {@code
 * starts[i + 1]}, each with a finite value, in any order but no column twice.
 */
public record SparseRows(int[] starts, int[] columns, double[] values) implements Serializable {
  public SparseRows {
    boolean framed =
        starts.length > 0
            && starts[0] == 0
            && starts[starts.length - 1] == columns.length
            && columns.length == values.length;
    if (!framed) {
      throw new IllegalArgumentException("Row starts must run from 0 to the number of entries");
    }
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("A coefficient must be finite, but one is " + value);
      }
    }
  }

  public static SparseRows empty(int rows) {
    return new SparseRows(new int[rows + 1], new int[0], new double[0]);
  }

  public int rows() {
    return starts.length - 1;
  }

  /** The row's value at a point. */
  public double activity(int row, double[] point) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * point[columns[k]];
    }
    return sum;
  }

  /** The size of the row's largest term at a point. */
  public double largestTerm(int row, double[] point) {
    double largest = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(values[k] * point[columns[k]]));
    }
    return largest;
  }

  /** Of a square matrix: {@code x·this·x}. */
  double form(double[] x) {
    return IntStream.range(0, rows()).mapToDouble(row -> x[row] * activity(row, x)).sum();
  }

  /** These rows, and then another's. */
  SparseRows above(SparseRows other) {
    return new SparseRows(
        IntStream.concat(
                Arrays.stream(starts),
                Arrays.stream(other.starts).skip(1).map(start -> start + values.length))
            .toArray(),
        IntStream.concat(Arrays.stream(columns), Arrays.stream(other.columns)).toArray(),
        DoubleStream.concat(Arrays.stream(values), Arrays.stream(other.values)).toArray());
  }

  void checkColumns(int count) {
    int[] seenBeforeRow = new int[count];
    for (int row = 0; row < rows(); row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        int column = columns[k];
        if (column < 0 || column >= count || seenBeforeRow[column] > row) {
          throw new IllegalArgumentException(
              "Row %d has column %d twice, or outside 0 to %d".formatted(row, column, count - 1));
        }
        seenBeforeRow[column] = row + 1;
      }
    }
  }
}
