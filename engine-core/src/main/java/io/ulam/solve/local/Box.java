package io.ulam.solve.local;

import java.io.Serializable;
import java.util.stream.IntStream;

/** Bounds on each variable, infinite where there are none. The arrays must not change. */
public record Box(double[] lower, double[] upper) implements Serializable {
  public int size() {
    return lower.length;
  }

  public double nearest(int variable, double value) {
    return Vectors.clip(value, lower[variable], upper[variable]);
  }

  public double[] nearest(double[] point) {
    double[] inside = new double[size()];
    for (int j = 0; j < inside.length; j++) {
      inside[j] = nearest(j, point[j]);
    }
    return inside;
  }

  public boolean isEmpty() {
    return IntStream.range(0, size()).anyMatch(j -> lower[j] > upper[j]);
  }

  /**
   * The length that counts as 1 for a variable at a value: its size, but no more than its range.
   */
  public double extent(int variable, double value) {
    double width = upper[variable] - lower[variable];
    double size = Math.max(1, Math.abs(value));
    return width > 0 && width < size ? width : size;
  }

  /** A value moved by a step, or by its opposite if only that stays inside. */
  double moved(int variable, double value, double step) {
    double ahead = value + step;
    return nearest(
        variable, ahead < lower[variable] || ahead > upper[variable] ? value - step : ahead);
  }
}
