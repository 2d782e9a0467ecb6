package io.ulam.solve.local;

import java.util.Arrays;

/**
 * The rows' first derivatives. Row {@code i} is the entries from {@code starts[i]} up to {@code
 * starts[i + 1]}.
 */
record Jacobian(int[] starts, int[] columns, double[] values) {
  int rows() {
    return starts.length - 1;
  }

  /** How fast one row changes along a direction. */
  double times(int row, double[] direction) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * direction[columns[k]];
    }
    return sum;
  }

  /** The first so many entries of a direction, and then how fast each row changes along it. */
  double[] extended(double[] direction, int variables) {
    double[] both = Arrays.copyOf(direction, variables + rows());
    for (int row = 0; row < rows(); row++) {
      both[variables + row] = times(row, direction);
    }
    return both;
  }

  /** Adds each row to a sum, times its weight. The weights begin at an offset. */
  void addRows(double[] weights, int offset, double[] sum) {
    for (int row = 0; row < rows(); row++) {
      double weight = weights[offset + row];
      if (weight != 0) {
        for (int k = starts[row]; k < starts[row + 1]; k++) {
          sum[columns[k]] += weight * values[k];
        }
      }
    }
  }

  /** Adds the sizes of those same terms. */
  void addSizes(double[] weights, double[] sum) {
    for (int row = 0; row < rows(); row++) {
      for (int k = starts[row]; k < starts[row + 1]; k++) {
        sum[columns[k]] += Math.abs(weights[row] * values[k]);
      }
    }
  }
}
