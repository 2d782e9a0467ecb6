package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.math.Coefficients.CENTRE_BOTTOM;
import static io.ulam.math.Coefficients.CENTRE_TOP;
import static io.ulam.math.Coefficients.EXP;
import static io.ulam.math.Coefficients.LN2_HIGH;
import static io.ulam.math.Coefficients.LN2_LOW;
import static io.ulam.math.Coefficients.LOG;
import static io.ulam.math.Coefficients.LOG2_E;
import static io.ulam.math.Coefficients.MANTISSA_BITS;
import static io.ulam.math.Coefficients.MILLS_BOTTOM;
import static io.ulam.math.Coefficients.MILLS_TOP;
import static io.ulam.math.Coefficients.ONE_BITS;
import static io.ulam.math.Coefficients.ROOT_HALF_BITS;
import static io.ulam.math.Coefficients.ROUNDER;
import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import io.ulam.math.Elementary;
import io.ulam.math.StandardNormal;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The steps of {@link Elementary} and {@link StandardNormal}, one for one, on vectors. */
final class VectorElementary {
  /** An integer below 2^52, put into the mantissa of 2^52, is read off by subtracting 2^52. */
  static final long TWO_52_BITS = Double.doubleToRawLongBits(0x1p52);

  private VectorElementary() {}

  /** Right for sizes below {@link Elementary#EXP_RANGE}. */
  static void exp(double[] m, int to, int from, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector shifted = x.fma(LOG2_E, ROUNDER);
      DoubleVector twos = shifted.sub(ROUNDER);
      DoubleVector r = twos.lanewise(FMA, -LN2_LOW, twos.lanewise(FMA, -LN2_HIGH, x));
      DoubleVector square = r.mul(r);
      DoubleVector seriesOdd =
          DoubleVector.broadcast(DOUBLES, EXP[9])
              .lanewise(FMA, square, EXP[7])
              .lanewise(FMA, square, EXP[5])
              .lanewise(FMA, square, EXP[3])
              .lanewise(FMA, square, EXP[1]);
      DoubleVector seriesEven =
          DoubleVector.broadcast(DOUBLES, EXP[8])
              .lanewise(FMA, square, EXP[6])
              .lanewise(FMA, square, EXP[4])
              .lanewise(FMA, square, EXP[2])
              .lanewise(FMA, square, EXP[0]);
      DoubleVector series = seriesOdd.fma(r, seriesEven);
      LongVector reduced = series.fma(square, r).add(1).reinterpretAsLongs();
      reduced
          .add(shifted.reinterpretAsLongs().lanewise(LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(m, to + i);
    }
  }

  /** Right for positive normal numbers. */
  static void log(double[] m, int to, int from, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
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

      twos.lanewise(FMA, LN2_HIGH, f.add(remainder)).intoArray(m, to + i);
    }
  }

  /** Right in the {@link StandardNormal#CENTRE}, and says whether any lane is outside it. */
  static boolean normalQuantile(double[] m, int to, int from, int n) {
    LongVector outside = LongVector.zero(Species.LONGS);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector p = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector spread = p.mul(DoubleVector.broadcast(DOUBLES, 1.0).sub(p));
      DoubleVector y = spread.sqrt();
      DoubleVector topOdd =
          DoubleVector.broadcast(DOUBLES, CENTRE_TOP[11])
              .lanewise(FMA, spread, CENTRE_TOP[9])
              .lanewise(FMA, spread, CENTRE_TOP[7])
              .lanewise(FMA, spread, CENTRE_TOP[5])
              .lanewise(FMA, spread, CENTRE_TOP[3])
              .lanewise(FMA, spread, CENTRE_TOP[1]);
      DoubleVector topEven =
          DoubleVector.broadcast(DOUBLES, CENTRE_TOP[10])
              .lanewise(FMA, spread, CENTRE_TOP[8])
              .lanewise(FMA, spread, CENTRE_TOP[6])
              .lanewise(FMA, spread, CENTRE_TOP[4])
              .lanewise(FMA, spread, CENTRE_TOP[2])
              .lanewise(FMA, spread, CENTRE_TOP[0]);
      DoubleVector top = topOdd.fma(y, topEven);
      DoubleVector bottomOdd =
          DoubleVector.broadcast(DOUBLES, CENTRE_BOTTOM[11])
              .lanewise(FMA, spread, CENTRE_BOTTOM[9])
              .lanewise(FMA, spread, CENTRE_BOTTOM[7])
              .lanewise(FMA, spread, CENTRE_BOTTOM[5])
              .lanewise(FMA, spread, CENTRE_BOTTOM[3])
              .lanewise(FMA, spread, CENTRE_BOTTOM[1]);
      DoubleVector bottomEven =
          DoubleVector.broadcast(DOUBLES, CENTRE_BOTTOM[10])
              .lanewise(FMA, spread, CENTRE_BOTTOM[8])
              .lanewise(FMA, spread, CENTRE_BOTTOM[6])
              .lanewise(FMA, spread, CENTRE_BOTTOM[4])
              .lanewise(FMA, spread, CENTRE_BOTTOM[2])
              .lanewise(FMA, spread, CENTRE_BOTTOM[0]);
      DoubleVector bottom = bottomOdd.fma(y, bottomEven);
      p.sub(0.5).mul(top).div(bottom).intoArray(m, to + i);
      outside = outside.or(spread.sub(StandardNormal.CENTRE).reinterpretAsLongs());
    }
    return outside.lt(0).anyTrue();
  }

  /** Right while exp(-z^2 / 2) is, which is for sizes up to 37. */
  static void normalCumulative(double[] m, int to, int from, int n) {
    VectorArithmetic.product(m, to, from, from, n);
    VectorArithmetic.affine(m, to, to, -0.5, 0, n);
    exp(m, to, to, n);
    bellToCumulative(m, to, from, n);
  }

  private static void bellToCumulative(double[] m, int to, int from, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector z = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector x = z.abs();
      DoubleVector square = x.mul(x);
      DoubleVector bell =
          DoubleVector.fromArray(DOUBLES, m, to + i).mul(x.fma(x, square.neg()).mul(-0.5).add(1.0));
      DoubleVector topOdd =
          DoubleVector.broadcast(DOUBLES, MILLS_TOP[9])
              .lanewise(FMA, square, MILLS_TOP[7])
              .lanewise(FMA, square, MILLS_TOP[5])
              .lanewise(FMA, square, MILLS_TOP[3])
              .lanewise(FMA, square, MILLS_TOP[1]);
      DoubleVector topEven =
          DoubleVector.broadcast(DOUBLES, MILLS_TOP[8])
              .lanewise(FMA, square, MILLS_TOP[6])
              .lanewise(FMA, square, MILLS_TOP[4])
              .lanewise(FMA, square, MILLS_TOP[2])
              .lanewise(FMA, square, MILLS_TOP[0]);
      DoubleVector top = topOdd.fma(x, topEven);
      DoubleVector bottomOdd =
          DoubleVector.broadcast(DOUBLES, MILLS_BOTTOM[9])
              .lanewise(FMA, square, MILLS_BOTTOM[7])
              .lanewise(FMA, square, MILLS_BOTTOM[5])
              .lanewise(FMA, square, MILLS_BOTTOM[3])
              .lanewise(FMA, square, MILLS_BOTTOM[1]);
      DoubleVector bottomEven =
          DoubleVector.broadcast(DOUBLES, MILLS_BOTTOM[10])
              .lanewise(FMA, square, MILLS_BOTTOM[8])
              .lanewise(FMA, square, MILLS_BOTTOM[6])
              .lanewise(FMA, square, MILLS_BOTTOM[4])
              .lanewise(FMA, square, MILLS_BOTTOM[2])
              .lanewise(FMA, square, MILLS_BOTTOM[0]);
      DoubleVector bottom = bottomOdd.fma(x, bottomEven);

      DoubleVector tail = bell.mul(top.div(bottom));
      tail.neg().add(1.0).blend(tail, z.lt(0.0)).intoArray(m, to + i);
    }
  }
}
