package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.math.Coefficients.ROUNDER;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LT;

import io.ulam.value.FifteenDigits;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The rounding loops. They leave the lanes where the fifteenth digit could decide, and huge ones.
 */
final class VectorRounding {
  /** Adding and taking off {@code ROUNDER} rounds to an integer only well below it. */
  private static final double HUGE = 0x1p50;

  private VectorRounding() {}

  /** Leaves the lanes that miss an integer by less than the share {@code doubt}. */
  static boolean floor(double[] m, int to, int from, double doubt, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector nearest = x.add(ROUNDER).sub(ROUNDER);
      DoubleVector miss = x.sub(nearest);
      DoubleVector result =
          nearest
              .blend(nearest.sub(1), miss.compare(LT, 0.0))
              .blend(Double.NaN, miss.abs().lt(x.abs().mul(doubt)))
              .blend(x, miss.compare(EQ, 0.0))
              .blend(Double.NaN, x.abs().compare(GE, HUGE));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  /**
   * Rounds the size, times {@code scale}, as {@code side * floor(side * size + shift)}: to the
   * nearest with a shift of a half, down with none, and up with none and a side of -1.
   */
  static boolean round(
      double[] m, int to, int from, double scale, double shift, double side, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector size = x.abs().mul(scale);
      DoubleVector moved = size.mul(side).add(shift);
      DoubleVector nearest = moved.add(ROUNDER).sub(ROUNDER);
      DoubleVector miss = moved.sub(nearest);
      DoubleVector whole =
          nearest
              .blend(nearest.sub(1), miss.compare(LT, 0.0))
              .blend(Double.NaN, miss.abs().lt(size.mul(FifteenDigits.DOUBT)))
              .blend(nearest, miss.compare(EQ, 0.0))
              .blend(Double.NaN, size.compare(GE, FifteenDigits.WHOLE));
      DoubleVector rounded = whole.abs().div(scale);
      DoubleVector result = rounded.blend(rounded.neg(), x.compare(LT, 0.0));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }
}
