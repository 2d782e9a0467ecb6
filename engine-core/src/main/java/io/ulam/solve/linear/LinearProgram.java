package io.ulam.solve.linear;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Optimize {@code offset + costs·x} over {@code columnLower <= x <= columnUpper} and {@code
 * rowLower <= matrix·x <= rowUpper}, with the marked columns whole numbers.
 *
 * <p>A bound that is absent is infinite. Every finite one counts, even 1e30. The arrays are not
 * copied, and must not change.
 */
public record LinearProgram(
    Sense sense,
    double[] costs,
    double offset,
    double[] columnLower,
    double[] columnUpper,
    boolean[] integer,
    double[] rowLower,
    double[] rowUpper,
    SparseRows matrix)
    implements Serializable {
  /** Which way is better. */
  public enum Sense {
    MINIMIZE,
    MAXIMIZE;

    /** The factor that turns the objective into one to minimize. */
    public int sign() {
      return this == MINIMIZE ? 1 : -1;
    }
  }

  public LinearProgram {
    if (!Double.isFinite(offset) || !Arrays.stream(costs).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("The costs and the offset must be finite");
    }
    if (integer.length != costs.length) {
      throw new IllegalArgumentException("Each column needs one cost and one integer mark");
    }
    checkBounds("column", columnLower, columnUpper, costs.length);
    checkBounds("row", rowLower, rowUpper, matrix.rows());
    matrix.checkColumns(costs.length);
  }

  private static void checkBounds(String kind, double[] lower, double[] upper, int count) {
    if (lower.length != count || upper.length != count) {
      throw new IllegalArgumentException("Each %s needs its two bounds".formatted(kind));
    }
    for (int i = 0; i < count; i++) {
      // Stated positively, so that NaN fails too. Crossed bounds are valid, and infeasible.
      if (!(lower[i] < Double.POSITIVE_INFINITY && upper[i] > Double.NEGATIVE_INFINITY)) {
        throw new IllegalArgumentException(
            "The bounds of %s %d cannot be %s and %s".formatted(kind, i, lower[i], upper[i]));
      }
    }
  }

  public int columns() {
    return costs.length;
  }

  public int rows() {
    return matrix.rows();
  }

  public boolean hasIntegers() {
    for (boolean whole : integer) {
      if (whole) {
        return true;
      }
    }
    return false;
  }

  /** The constraints alone, which are either feasible or infeasible, never unbounded. */
  public LinearProgram withoutObjective() {
    return new LinearProgram(
        sense,
        new double[columns()],
        0,
        columnLower,
        columnUpper,
        integer,
        rowLower,
        rowUpper,
        matrix);
  }

  /** The same with no column held to whole numbers. */
  public LinearProgram relaxed() {
    return new LinearProgram(
        sense,
        costs,
        offset,
        columnLower,
        columnUpper,
        new boolean[columns()],
        rowLower,
        rowUpper,
        matrix);
  }

  /**
   * The linear program that is left when each integer column is held at the whole number nearest a
   * point's.
   */
  public LinearProgram withIntegersAt(double[] point) {
    double[] lower = columnLower.clone();
    double[] upper = columnUpper.clone();
    for (int column = 0; column < columns(); column++) {
      if (integer[column]) {
        lower[column] = Math.rint(point[column]);
        upper[column] = lower[column];
      }
    }
    return new LinearProgram(
        sense, costs, offset, lower, upper, new boolean[columns()], rowLower, rowUpper, matrix);
  }

  /** A point with each integer column at the nearest whole number. */
  public double[] rounded(double[] point) {
    return IntStream.range(0, columns())
        .mapToDouble(column -> (integer[column] ? Math.rint(point[column]) : point[column]) + 0.0)
        .toArray();
  }

  /** The same with other bounds on its columns. */
  public LinearProgram within(double[] lower, double[] upper) {
    return new LinearProgram(
        sense, costs, offset, lower, upper, integer, rowLower, rowUpper, matrix);
  }

  /** The same with more rows, which all have the same limits. */
  LinearProgram withRows(SparseRows more, double lower, double upper) {
    double[] lowers = Arrays.copyOf(rowLower, rows() + more.rows());
    double[] uppers = Arrays.copyOf(rowUpper, lowers.length);
    Arrays.fill(lowers, rows(), lowers.length, lower);
    Arrays.fill(uppers, rows(), uppers.length, upper);
    return new LinearProgram(
        sense,
        costs,
        offset,
        columnLower,
        columnUpper,
        integer,
        lowers,
        uppers,
        matrix.above(more));
  }

  public double objective(double[] point) {
    double sum = offset;
    for (int column = 0; column < columns(); column++) {
      sum += costs[column] * point[column];
    }
    return sum;
  }

  /** The worst breach at a point, each measured against its largest term, or 1 if that is less. */
  public double violation(double[] point) {
    double worst = 0;
    for (int column = 0; column < columns(); column++) {
      double x = point[column];
      double breach = Math.max(columnLower[column] - x, x - columnUpper[column]);
      worst = Math.max(worst, breach / Math.max(1, Math.abs(x)));
      if (integer[column]) {
        worst = Math.max(worst, Math.abs(x - Math.rint(x)));
      }
    }
    for (int row = 0; row < rows(); row++) {
      double activity = matrix.activity(row, point);
      double breach = Math.max(rowLower[row] - activity, activity - rowUpper[row]);
      worst = Math.max(worst, breach / Math.max(1, matrix.largestTerm(row, point)));
    }
    return worst;
  }
}
