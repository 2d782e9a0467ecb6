package io.ulam.statistics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Closed intervals in which values are kept; elsewhere they are only counted.
 *
 * <p>The ends cut the line into classes: class 2k is the open gap just below end k, and class 2k +
 * 1 is end k itself. Values equal to an end are counted and not kept, so an output that is 0 in
 * half its trials takes no more memory than any other.
 *
 * @param ends ascending and distinct
 * @param kept for each gap, from below the first end to above the last, whether it is in a window
 */
public record Windows(double[] ends, boolean[] kept) implements Serializable {
  /** Keeps every value. */
  public static final Windows EVERYTHING = new Windows(new double[0], new boolean[] {true});

  /** One window, perhaps a single point or without end. */
  public record Interval(double low, double high) {
    public static Interval point(double at) {
      return new Interval(at, at);
    }
  }

  /** The intervals may overlap. */
  public static Windows of(List<Interval> intervals) {
    double[] ends =
        intervals.stream()
            .flatMapToDouble(each -> DoubleStream.of(each.low + 0.0, each.high + 0.0))
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    Windows windows = new Windows(ends, new boolean[ends.length + 1]);
    for (int gap = 0; gap <= ends.length; gap++) {
      double below = windows.below(gap);
      double above = windows.above(gap);
      windows.kept[gap] =
          intervals.stream().anyMatch(each -> each.low <= below && above <= each.high);
    }
    return windows;
  }

  int classes() {
    return 2 * ends.length + 1;
  }

  int classOf(double value) {
    int index = Arrays.binarySearch(ends, value + 0.0);
    return index >= 0 ? 2 * index + 1 : 2 * (-index - 1);
  }

  boolean isKept(int ofClass) {
    return ofClass % 2 == 0 && kept[ofClass / 2];
  }

  /** The end below a gap. */
  double below(int gap) {
    return gap == 0 ? Double.NEGATIVE_INFINITY : ends[gap - 1];
  }

  double above(int gap) {
    return gap == ends.length ? Double.POSITIVE_INFINITY : ends[gap];
  }

  /** The same ends, with nothing kept. */
  Windows countingOnly() {
    return new Windows(ends, new boolean[kept.length]);
  }
}
