package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures of boxes, and where to cut them. */
final class Boxes {
  /** Nothing is split beyond this size, which stands for no limit in a spreadsheet. */
  static final double FARTHEST = 1e30;

  /** A range whose ends differ by more than this factor is split by orders of magnitude. */
  private static final double LOPSIDED = 1e5;

  private Boxes() {}

  static Interval[] of(Box box) {
    return IntStream.range(0, box.size())
        .mapToObj(j -> new Interval(box.lower()[j], box.upper()[j]))
        .toArray(Interval[]::new);
  }

  static Box ends(Interval[] box) {
    return new Box(
        Arrays.stream(box).mapToDouble(Interval::low).toArray(),
        Arrays.stream(box).mapToDouble(Interval::high).toArray());
  }

  static Interval[] at(double[] point) {
    Interval[] box = new Interval[point.length];
    Arrays.setAll(box, j -> Interval.of(point[j]));
    return box;
  }

  static double[] centre(Interval[] box) {
    double[] centre = new double[box.length];
    Arrays.setAll(centre, j -> box[j].centre());
    return centre;
  }

  static Interval[] with(Interval[] box, int variable, Interval range) {
    Interval[] copy = box.clone();
    copy[variable] = range;
    return copy;
  }

  static boolean isBounded(Interval[] box) {
    return Arrays.stream(box).allMatch(Interval::isBounded);
  }

  static boolean isWithin(Interval[] inner, Interval[] outer) {
    for (int j = 0; j < inner.length; j++) {
      if (!inner[j].isWithin(outer[j])) {
        return false;
      }
    }
    return true;
  }

  static boolean meet(Interval[] one, Interval[] other) {
    for (int j = 0; j < one.length; j++) {
      if (one[j].high() < other[j].low() || other[j].high() < one[j].low()) {
        return false;
      }
    }
    return true;
  }

  /** Whether some side has gained an end, or has less than a share of its width left. */
  static boolean hasShrunk(Interval[] before, Interval[] after, double share) {
    for (int j = 0; j < before.length; j++) {
      if (after[j].width() < share * before[j].width()
          || Double.isFinite(after[j].low()) != Double.isFinite(before[j].low())
          || Double.isFinite(after[j].high()) != Double.isFinite(before[j].high())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a range is near enough to be split, and wider than a share of its size or of some least
   * size.
   */
  static boolean isSplittable(Interval range, double share, double leastSize) {
    return range.isBounded()
        ? range.width() > share * Math.max(leastSize, range.magnitude())
        : range.abs().low() < FARTHEST;
  }

  /** Whether a range has no end, or spans many orders of magnitude above 1. */
  static boolean isVast(Interval range) {
    return range.magnitude() > LOPSIDED * Math.max(1, range.abs().low());
  }

  /** A number strictly inside a splittable range. */
  static double cut(Interval range) {
    if (!isVast(range)) {
      return range.centre();
    }
    if (range.low() < 0 && range.high() > 0) {
      return 0;
    }
    double near = Math.max(1, range.abs().low());
    double size =
        range.isBounded()
            ? Math.sqrt(near) * Math.sqrt(range.magnitude())
            : 10 * near * Math.sqrt(near);
    return range.high() > 0 ? size : -size;
  }
}
