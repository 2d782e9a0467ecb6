package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.kernel.VectorElementary.TWO_52_BITS;
import static io.ulam.math.Coefficients.LN2_HIGH;
import static io.ulam.math.Coefficients.LN2_LOW;
import static io.ulam.math.Coefficients.LOG;
import static io.ulam.math.Coefficients.MANTISSA_BITS;
import static io.ulam.math.Coefficients.ONE_BITS;
import static io.ulam.math.Coefficients.ROOT_HALF_BITS;
import static io.ulam.math.Coefficients.ROUNDER;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import io.ulam.math.Elementary;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The steps of {@link Elementary#pow}, one for one, on vectors. */
final class VectorPowers {
  /** Room for the two parts of a batch's exponents, as one loop with all the steps is too long. */
  private static final ThreadLocal<double[]> PARTS =
      ThreadLocal.withInitial(() -> new double[3 * Kernel.BLOCK]);

  private static final int HEADS = 0;
  private static final int TAILS = Kernel.BLOCK;
  private static final int POWERS = 2 * Kernel.BLOCK;

  private VectorPowers() {}

  static void multiplyOut(double[] m, int to, int from, int exponent, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector product = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector square = x;
      for (int rest = Math.abs(exponent); rest > 0; rest >>= 1) {
        product =
            product.mul(
                square.blend(
                    1.0, DoubleVector.broadcast(DOUBLES, (double) (rest & 1)).compare(EQ, 0.0)));
        square = square.mul(square);
      }
      x.lanewise(FMA, 0.0, product).intoArray(m, to + i);
    }
    if (exponent < 0) {
      invert(m, to, n);
    }
  }

  private static void invert(double[] m, int to, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.broadcast(DOUBLES, 1.0)
          .div(DoubleVector.fromArray(DOUBLES, m, to + i))
          .intoArray(m, to + i);
    }
  }

  /** Leaves whole exponents and a half, bases that are not positive, and results out of range. */
  static boolean fractional(double[] m, int to, Operand base, Operand exponent, int n) {
    double[] parts = PARTS.get();
    exponentTimesLog(m, base, exponent, parts, n);
    VectorElementary.exp(parts, POWERS, HEADS, n);
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector y = DoubleVector.fromArray(DOUBLES, m, exponent.at(i));
      DoubleVector power = DoubleVector.fromArray(DOUBLES, parts, POWERS + i);
      DoubleVector result =
          power
              .fma(DoubleVector.fromArray(DOUBLES, parts, TAILS + i), power)
              .blend(Double.NaN, y.add(ROUNDER).sub(ROUNDER).eq(y))
              .blend(Double.NaN, y.abs().compare(GE, 0x1p50))
              .blend(Double.NaN, y.compare(EQ, 0.5))
              .blend(
                  Double.NaN,
                  DoubleVector.fromArray(DOUBLES, parts, HEADS + i)
                      .abs()
                      .compare(GE, Elementary.EXP_RANGE));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  private static void exponentTimesLog(
      double[] m, Operand base, Operand exponent, double[] parts, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, base.at(i));
      DoubleVector y = DoubleVector.fromArray(DOUBLES, m, exponent.at(i));
      LongVector centred = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      DoubleVector twos =
          centred.lanewise(LSHR, 52).or(TWO_52_BITS).reinterpretAsDoubles().sub(0x1p52 + 1023);
      DoubleVector f = centred.and(MANTISSA_BITS).add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector square = z.mul(z);
      DoubleVector seriesOdd =
          DoubleVector.broadcast(DOUBLES, LOG[5])
              .lanewise(FMA, square, LOG[3])
              .lanewise(FMA, square, LOG[1]);
      DoubleVector seriesEven =
          DoubleVector.broadcast(DOUBLES, LOG[6])
              .lanewise(FMA, square, LOG[4])
              .lanewise(FMA, square, LOG[2])
              .lanewise(FMA, square, LOG[0]);
      DoubleVector series = seriesOdd.fma(z, seriesEven);
      DoubleVector remainder = s.fma(series.fma(z, f.neg()), twos.mul(LN2_LOW));
      DoubleVector whole = twos.mul(LN2_HIGH);
      DoubleVector partial = whole.add(f);
      DoubleVector head = partial.add(remainder);
      DoubleVector tail = whole.sub(partial).add(f).add(partial.sub(head).add(remainder));
      DoubleVector product = y.mul(head);
      product.intoArray(parts, HEADS + i);
      x.lanewise(FMA, 0.0, y.fma(tail, y.fma(head, product.neg())))
          .blend(Double.NaN, x.compare(LT, Double.MIN_NORMAL))
          .intoArray(parts, TAILS + i);
    }
  }
}
