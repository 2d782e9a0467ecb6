package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;

import java.util.function.IntConsumer;
import jdk.incubator.vector.DoubleVector;

/** Finds the few lanes of a register that a vector loop could not finish. */
final class VectorMending {
  private VectorMending() {}

  /** Hands over each lane that is not finite. */
  static void unfinished(double[] memory, int register, int count, IntConsumer mend) {
    outside(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, memory, register, count, mend);
  }

  /** Hands over each lane that is not strictly between two numbers. */
  static void outside(
      double low, double high, double[] memory, int register, int count, IntConsumer mend) {
    for (int i = next(low, high, memory, register, 0, count);
        i < count;
        i = next(low, high, memory, register, i + WIDTH, count)) {
      for (int lane = i; lane < Math.min(i + WIDTH, count); lane++) {
        if (!(low < memory[register + lane] && memory[register + lane] < high)) {
          mend.accept(lane);
        }
      }
    }
  }

  /** The start of the next vector that has such a lane. One comparison serves both ends and NaN. */
  private static int next(
      double low, double high, double[] memory, int register, int from, int count) {
    for (int i = from; i < count; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, memory, register + i);
      if (!x.sub(low).mul(x.sub(high)).lt(0.0).allTrue()) {
        return i;
      }
    }
    return count;
  }
}
