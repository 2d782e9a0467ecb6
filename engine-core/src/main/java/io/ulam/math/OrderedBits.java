package io.ulam.math;

/** Doubles as longs of the same order, which are quick to compare and easy to cut evenly. */
public final class OrderedBits {
  private OrderedBits() {}

  public static long of(double value) {
    return flip(Double.doubleToRawLongBits(value));
  }

  public static double toDouble(long ordered) {
    return Double.longBitsToDouble(flip(ordered));
  }

  /** Turns the order of the negative numbers round. It is its own inverse. */
  private static long flip(long bits) {
    return bits ^ (bits >> 63 & Long.MAX_VALUE);
  }
}
