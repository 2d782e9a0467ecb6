package io.ulam.statistics;

import java.io.Serializable;

/**
 * Cuts the line into cells by a rule that takes two or three instructions. Only speed depends on
 * how well it fits the values.
 *
 * @param geometric whether the cells are equal in a number's bits, and so in its logarithm
 */
public record Mesh(double origin, double scale, boolean geometric) implements Serializable {
  static final int CELLS = 4096;

  /** Puts every value into the first cell. */
  static final Mesh NONE = new Mesh(0, 0, false);

  /**
   * The mesh that crowds fewest of a sample's distinct values together. The sample is ascending.
   */
  static Mesh fitting(double[] sample) {
    int firstPositive = SortedRuns.countBelow(sample, Double.MIN_NORMAL);
    Mesh even = spanning(sample, 0, false);
    Mesh geometric = spanning(sample, firstPositive, true);
    return 2 * geometric.crowding(sample) < even.crowding(sample) ? geometric : even;
  }

  /** Spans all but the outermost values from a position on. */
  private static Mesh spanning(double[] sample, int from, boolean geometric) {
    if (from >= sample.length) {
      return NONE;
    }
    int margin = (sample.length - from) / 400;
    double low = coordinate(sample[from + margin], geometric);
    double scale = (CELLS - 4) / (coordinate(sample[sample.length - 1 - margin], geometric) - low);
    return Double.isFinite(scale) && scale > 0 ? new Mesh(low - 2 / scale, scale, geometric) : NONE;
  }

  /** Never decreases as the value grows. */
  int cellOf(double value) {
    return cellAt(coordinate(value, geometric));
  }

  void cellsOf(double[] values, int from, int count, short[] into) {
    if (geometric) {
      for (int i = 0; i < count; i++) {
        into[i] = (short) cellAt(coordinate(values[from + i], true));
      }
    } else {
      for (int i = 0; i < count; i++) {
        into[i] = (short) cellAt(values[from + i]);
      }
    }
  }

  private int cellAt(double coordinate) {
    return Math.max(0, Math.min(CELLS - 1, (int) ((coordinate - origin) * scale)));
  }

  private static double coordinate(double value, boolean geometric) {
    return geometric ? (double) Math.max(0, Double.doubleToRawLongBits(value)) : value;
  }

  /** The pairs of distinct values that share a cell. */
  private long crowding(double[] sample) {
    long pairs = 0;
    int sharing = 0;
    for (int i = 1; i < sample.length; i++) {
      if (sample[i] != sample[i - 1]) {
        sharing = cellOf(sample[i]) == cellOf(sample[i - 1]) ? sharing + 1 : 0;
        pairs += sharing;
      }
    }
    return pairs;
  }
}
