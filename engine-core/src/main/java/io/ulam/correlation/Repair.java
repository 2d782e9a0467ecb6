package io.ulam.correlation;

import java.util.Arrays;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/**
 * The valid correlation matrix that is nearest to a given one, by the weighted sum of squared
 * changes (Higham, "Computing the nearest correlation matrix", 2002).
 *
 * <p>It is solved by the alternating direction method of multipliers (Boyd and others, 2011): one
 * step pulls each entry toward the given matrix, and the other drops the negative eigenvalues.
 */
public final class Repair {
  private static final double TOLERANCE = 1e-11;
  private static final int MOST_STEPS = 20_000;

  private final double[][] given;
  private final double[][] weights;
  private final double[][] pressure;
  private double[][] valid;
  private double stiffness = 1;

  private Repair(CorrelationMatrix matrix, double[][] weights) {
    this.given = matrix.entries();
    this.weights = weights;
    this.pressure = new double[given.length][given.length];
    this.valid = given;
  }

  public static CorrelationMatrix nearest(CorrelationMatrix matrix) {
    double[][] ones = new double[matrix.size()][matrix.size()];
    Arrays.stream(ones).forEach(row -> Arrays.fill(row, 1));
    return nearest(matrix, ones);
  }

  /** An entry with a greater weight moves less. Weights are symmetric and above 0. */
  public static CorrelationMatrix nearest(CorrelationMatrix matrix, double[][] weights) {
    if (matrix.isValid()) {
      return matrix;
    }
    Repair repair = new Repair(matrix, weights);
    int steps = 0;
    while (repair.step() > TOLERANCE) {
      if (++steps == MOST_STEPS) {
        throw new IllegalStateException("the repair did not settle in " + MOST_STEPS + " steps");
      }
    }
    return withUnitDiagonal(repair.valid);
  }

  /** Gives how far the two steps still disagree, or how far this one moved. */
  private double step() {
    int size = given.length;
    double[][] pulled = new double[size][size];
    double[][] pressed = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double weight = weights[i][j];
        pulled[i][j] =
            i == j
                ? 1
                : (weight * given[i][j] + stiffness * valid[i][j] - pressure[i][j])
                    / (weight + stiffness);
        pressed[i][j] = pulled[i][j] + pressure[i][j] / stiffness;
      }
    }
    double[][] next = withoutNegativeEigenvalues(pressed);
    double apart = 0;
    double moved = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        pressure[i][j] += stiffness * (pulled[i][j] - next[i][j]);
        apart = Math.max(apart, Math.abs(pulled[i][j] - next[i][j]));
        moved = Math.max(moved, Math.abs(next[i][j] - valid[i][j]));
      }
    }
    valid = next;
    // Keeping the two residuals in balance suits the step to the weights.
    stiffness *= apart > 10 * moved ? 2 : moved > 10 * apart ? 0.5 : 1;
    return Math.max(apart, moved);
  }

  private static double[][] withoutNegativeEigenvalues(double[][] matrix) {
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix));
    double[] values = eigen.getEigenvalues();
    double[][] rows = eigen.getV().getData();
    for (double[] row : rows) {
      Arrays.setAll(row, k -> row[k] * Math.sqrt(Math.max(0, values[k])));
    }
    double[][] product = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        product[i][j] = CorrelationMatrix.dot(rows[i], rows[j]);
      }
    }
    return product;
  }

  /** Scaling rows and columns alike keeps the eigenvalues' signs. */
  private static CorrelationMatrix withUnitDiagonal(double[][] matrix) {
    double[][] scaled = new double[matrix.length][matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        scaled[i][j] =
            i == j
                ? 1
                : Math.max(-1, Math.min(1, matrix[i][j] / Math.sqrt(matrix[i][i] * matrix[j][j])));
      }
    }
    return new CorrelationMatrix(scaled);
  }
}
