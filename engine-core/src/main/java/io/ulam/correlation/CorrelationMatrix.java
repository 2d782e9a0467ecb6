package io.ulam.correlation;

import io.ulam.value.Coercion;
import io.ulam.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * A symmetric matrix with ones on its diagonal and entries from -1 to 1. It is <em>valid</em> if
 * some variables can have these correlations, which is so exactly when no eigenvalue is negative.
 */
public record CorrelationMatrix(double[][] entries) {
  /** The most variables in one matrix. */
  public static final int LARGEST = 1000;

  /** Differences and negative eigenvalues up to this size are rounding. */
  private static final double ROUNDING = 1e-9;

  /** What is wrong with the form of a matrix. */
  public static final class Malformed extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String cure;

    Malformed(String cause, String cure) {
      super(cause);
      this.cure = cure;
    }

    public String reason() {
      return Objects.requireNonNull(getMessage());
    }

    public String cure() {
      return cure;
    }
  }

  /**
   * Reads rows of cells. A blank takes its mirror image's value; else it is 0, or 1 on the
   * diagonal.
   */
  public static CorrelationMatrix of(List<List<Value>> rows) {
    double[][] entries = symmetric(rows, 0);
    for (int i = 0; i < entries.length; i++) {
      if (!(rows.get(i).get(i) instanceof Value.Blank) && Math.abs(entries[i][i] - 1) > ROUNDING) {
        throw new Malformed(
            "has %s on its diagonal, in row %d".formatted(show(entries[i][i]), i + 1),
            "Give correlations, whose diagonal is 1, and not covariances");
      }
      entries[i][i] = 1;
      for (int j = 0; j < i; j++) {
        if (Math.abs(entries[i][j]) > 1 + ROUNDING) {
          throw new Malformed(
              "has %s in row %d, column %d".formatted(show(entries[i][j]), i + 1, j + 1),
              "Give correlations from -1 to 1");
        }
        entries[i][j] = Math.max(-1, Math.min(1, entries[i][j]));
        entries[j][i] = entries[i][j];
      }
    }
    return new CorrelationMatrix(entries);
  }

  /** Reads a symmetric table of numbers of which one triangle is enough. */
  public static double[][] symmetric(List<List<Value>> rows, double ifBlank) {
    int size = rows.size();
    if (size == 0 || rows.get(0).size() != size || size > LARGEST) {
      throw new Malformed(
          "has %d rows and %d columns".formatted(size, size == 0 ? 0 : rows.get(0).size()),
          "Give it one row and one column for each variable, and at most %d".formatted(LARGEST));
    }
    double[][] entries = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double below = number(rows, i, j);
        double above = number(rows, j, i);
        if (Math.abs(below - above) > ROUNDING) {
          throw new Malformed(
              "is not symmetric: row %d, column %d is %s and its mirror image is %s"
                  .formatted(i + 1, j + 1, show(below), show(above)),
              "Make them equal, or leave one triangle empty");
        }
        entries[i][j] = !Double.isNaN(below) ? below : !Double.isNaN(above) ? above : ifBlank;
        entries[j][i] = entries[i][j];
      }
    }
    return entries;
  }

  /** NaN for a blank. */
  private static double number(List<List<Value>> rows, int row, int column) {
    Value value = rows.get(row).get(column);
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    if (Coercion.text(value).isBlank()) {
      return Double.NaN;
    }
    throw new Malformed(
        "has '%s' in row %d, column %d".formatted(Coercion.text(value), row + 1, column + 1),
        "Give a number there");
  }

  private static String show(double number) {
    return Coercion.text(Value.of(number));
  }

  public int size() {
    return entries.length;
  }

  public double minEigenvalue() {
    return Arrays.stream(
            new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(entries)).getEigenvalues())
        .min()
        .orElseThrow();
  }

  public boolean isValid() {
    return minEigenvalue() >= -ROUNDING;
  }

  /** The correlations of normal variables that have these as their rank correlations. */
  public CorrelationMatrix ofNormalScores() {
    return new CorrelationMatrix(
        Arrays.stream(entries)
            .map(row -> Arrays.stream(row).map(CorrelationMatrix::ofNormalScores).toArray())
            .toArray(double[][]::new));
  }

  /** Pearson's 2 sin(pi r / 6), kept exact at 1 and -1. */
  public static double ofNormalScores(double rank) {
    return Math.abs(rank) == 1 ? rank : 2 * StrictMath.sin(Math.PI * rank / 6);
  }

  /** The largest difference between an entry here and there. */
  public double distanceTo(CorrelationMatrix other) {
    double largest = 0;
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < i; j++) {
        largest = Math.max(largest, Math.abs(entries[i][j] - other.entries[i][j]));
      }
    }
    return largest;
  }

  /**
   * For a valid matrix, rows of length 1 whose products with each other are its entries. It is
   * Cholesky's method with the largest pivot first, which is stable for singular matrices too
   * (Higham, 1990).
   */
  public double[][] factor() {
    double[][] factor = new double[size()][size()];
    double[] left = new double[size()];
    Arrays.fill(left, 1);
    for (int step = 0; step < size(); step++) {
      int pivot =
          IntStream.range(0, size()).reduce((a, b) -> left[b] > left[a] ? b : a).orElseThrow();
      if (left[pivot] <= ROUNDING) {
        break;
      }
      eliminate(factor, left, pivot);
    }
    for (double[] row : factor) {
      double length = Math.sqrt(dot(row, row));
      Arrays.setAll(row, k -> row[k] / length);
    }
    return factor;
  }

  /**
   * Fills the pivot's column. {@code left} is the variance of each variable that is yet
   * unexplained.
   */
  private void eliminate(double[][] factor, double[] left, int pivot) {
    double root = Math.sqrt(left[pivot]);
    left[pivot] = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      if (left[i] != Double.NEGATIVE_INFINITY) {
        factor[i][pivot] = (entries[i][pivot] - dot(factor[i], factor[pivot])) / root;
        left[i] -= factor[i][pivot] * factor[i][pivot];
      }
    }
    factor[pivot][pivot] = root;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
