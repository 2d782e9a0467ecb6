package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.ulam.graph.Staircase;
import jdk.incubator.vector.DoubleVector;

/**
 * A short {@link Staircase} on vectors. Each threshold that a key has not reached takes its rise
 * off the top level. That is done in integers on the levels' bits, so it is exact and needs no
 * branch or mask.
 */
final class VectorLookups {
  /** Up to this many thresholds, sweeping them is quicker than bisecting lane by lane. */
  static final int SHORT = 12;

  private static final int AT_ONCE = 4;

  private VectorLookups() {}

  static Step of(Staircase stairs, int to, Operand key) {
    int from = key.offset();
    boolean mayFail = Double.isNaN(key.low());
    int count = stairs.thresholds().size();
    double[] thresholds = new double[Math.max(1, (count + AT_ONCE - 1) / AT_ONCE) * AT_ONCE];
    long[] rises = new long[thresholds.length];
    for (int k = 0; k < count; k++) {
      thresholds[k] = stairs.thresholds().entry(k);
      rises[k] =
          Double.doubleToRawLongBits(stairs.levels().entry(k + 1))
              - Double.doubleToRawLongBits(stairs.levels().entry(k));
    }
    double top = stairs.levels().entry(count);
    return (m, unused, n) -> {
      start(m, to, top, n);
      for (int k = 0; k < thresholds.length; k += AT_ONCE) {
        descend(m, to, from, thresholds, rises, k, n);
      }
      if (mayFail) {
        // Adding 0 times the key passes its error on.
        VectorArithmetic.scaledSum(m, to, from, 0, to, n);
      }
    };
  }

  private static void start(double[] m, int to, double top, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.broadcast(DOUBLES, top).intoArray(m, to + i);
    }
  }

  private static void descend(
      double[] m, int to, int from, double[] thresholds, long[] rises, int k, int n) {
    double first = thresholds[k];
    double second = thresholds[k + 1];
    double third = thresholds[k + 2];
    double fourth = thresholds[k + 3];
    for (int i = 0; i < n; i += WIDTH) {
      // Adding 0 clears the sign of -0, which is not below a threshold of 0.
      DoubleVector key = DoubleVector.fromArray(DOUBLES, m, from + i).add(0.0);
      DoubleVector.fromArray(DOUBLES, m, to + i)
          .reinterpretAsLongs()
          .sub(key.sub(first).reinterpretAsLongs().lanewise(LSHR, 63).neg().and(rises[k]))
          .sub(key.sub(second).reinterpretAsLongs().lanewise(LSHR, 63).neg().and(rises[k + 1]))
          .sub(key.sub(third).reinterpretAsLongs().lanewise(LSHR, 63).neg().and(rises[k + 2]))
          .sub(key.sub(fourth).reinterpretAsLongs().lanewise(LSHR, 63).neg().and(rises[k + 3]))
          .reinterpretAsDoubles()
          .intoArray(m, to + i);
    }
  }
}
