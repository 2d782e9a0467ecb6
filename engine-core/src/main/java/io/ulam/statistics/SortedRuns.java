package io.ulam.statistics;

import java.util.List;

/** Ascending arrays of finite numbers. */
final class SortedRuns {
  private SortedRuns() {}

  /** One array of all their values, merged two at a time. */
  static double[] merge(List<double[]> runs) {
    int half = runs.size() / 2;
    return half == 0
        ? runs.get(0)
        : merge(merge(runs.subList(0, half)), merge(runs.subList(half, runs.size())));
  }

  /** Written without a branch on the comparison, whose outcome is a coin toss. */
  private static double[] merge(double[] a, double[] b) {
    double[] merged = new double[a.length + b.length];
    int i = 0;
    int j = 0;
    while (i < a.length && j < b.length) {
      int takeB = (int) (Double.doubleToRawLongBits(b[j] - a[i]) >>> 63);
      merged[i + j] = Math.min(a[i], b[j]);
      i += 1 - takeB;
      j += takeB;
    }
    System.arraycopy(a, i, merged, i + j, a.length - i);
    System.arraycopy(b, j, merged, a.length + j, b.length - j);
    return merged;
  }

  static int countBelow(double[] ascending, double limit) {
    int low = 0;
    int high = ascending.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (ascending[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
