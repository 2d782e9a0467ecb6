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
import static io.ulam.math.Coefficients.ONE_BITS;
import static io.ulam.math.Coefficients.ROOT_HALF_BITS;
import static io.ulam.math.Coefficients.ROUNDER;
import static jdk.incubator.vector.VectorOperators.FMA;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import io.ulam.math.Elementary;
import io.ulam.math.StandardNormal;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The steps of {@link Elementary} and {@link StandardNormal}, one for one, on vectors. */
final class VectorElementary {
  /** An integer below 2^52, put into the mantissa of 2^52, is read off by subtracting 2^52. */
  static final long TWO_52_BITS = Double.doubleToRawLongBits(0x1p52);

  private VectorElementary() {}

  static boolean exp(double[] m, int to, int from, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector shifted = x.fma(LOG2_E, ROUNDER);
      DoubleVector twos = shifted.sub(ROUNDER);
      DoubleVector r = twos.lanewise(FMA, -LN2_LOW, twos.lanewise(FMA, -LN2_HIGH, x));
      DoubleVector series =
          DoubleVector.broadcast(DOUBLES, EXP[9])
              .lanewise(FMA, r, EXP[8])
              .lanewise(FMA, r, EXP[7])
              .lanewise(FMA, r, EXP[6])
              .lanewise(FMA, r, EXP[5])
              .lanewise(FMA, r, EXP[4])
              .lanewise(FMA, r, EXP[3])
              .lanewise(FMA, r, EXP[2])
              .lanewise(FMA, r, EXP[1])
              .lanewise(FMA, r, EXP[0]);
      LongVector reduced = series.fma(r.mul(r), r).add(1).reinterpretAsLongs();
      DoubleVector scaled =
          reduced.add(shifted.reinterpretAsLongs().lanewise(LSHL, 52)).reinterpretAsDoubles();
      DoubleVector result =
          DoubleVector.broadcast(DOUBLES, Double.NaN)
              .blend(scaled, x.abs().compare(LT, Elementary.EXP_RANGE));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  static boolean log(double[] m, int to, int from, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, m, from + i);
      LongVector centred = x.reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
      DoubleVector twos =
          centred.lanewise(LSHR, 52).or(TWO_52_BITS).reinterpretAsDoubles().sub(0x1p52 + 1023);
      DoubleVector f = centred.and(MANTISSA_BITS).add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1);
      DoubleVector s = f.div(f.add(2));
      DoubleVector z = s.mul(s);
      DoubleVector series =
          DoubleVector.broadcast(DOUBLES, LOG[6])
              .lanewise(FMA, z, LOG[5])
              .lanewise(FMA, z, LOG[4])
              .lanewise(FMA, z, LOG[3])
              .lanewise(FMA, z, LOG[2])
              .lanewise(FMA, z, LOG[1])
              .lanewise(FMA, z, LOG[0]);
      DoubleVector remainder = s.fma(series.fma(z, f.neg()), twos.mul(LN2_LOW));
      DoubleVector log = twos.lanewise(FMA, LN2_HIGH, f.add(remainder));
      DoubleVector result =
          x.lanewise(FMA, 0.0, log).blend(Double.NaN, x.compare(LT, Double.MIN_NORMAL));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }

  static boolean normalQuantile(double[] m, int to, int from, int n) {
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector p = DoubleVector.fromArray(DOUBLES, m, from + i);
      DoubleVector spread = p.mul(DoubleVector.broadcast(DOUBLES, 1.0).sub(p));
      DoubleVector y = spread.sqrt();
      DoubleVector top =
          DoubleVector.broadcast(DOUBLES, CENTRE_TOP[10])
              .lanewise(FMA, y, CENTRE_TOP[9])
              .lanewise(FMA, y, CENTRE_TOP[8])
              .lanewise(FMA, y, CENTRE_TOP[7])
              .lanewise(FMA, y, CENTRE_TOP[6])
              .lanewise(FMA, y, CENTRE_TOP[5])
              .lanewise(FMA, y, CENTRE_TOP[4])
              .lanewise(FMA, y, CENTRE_TOP[3])
              .lanewise(FMA, y, CENTRE_TOP[2])
              .lanewise(FMA, y, CENTRE_TOP[1])
              .lanewise(FMA, y, CENTRE_TOP[0]);
      DoubleVector bottom =
          DoubleVector.broadcast(DOUBLES, CENTRE_BOTTOM[10])
              .lanewise(FMA, y, CENTRE_BOTTOM[9])
              .lanewise(FMA, y, CENTRE_BOTTOM[8])
              .lanewise(FMA, y, CENTRE_BOTTOM[7])
              .lanewise(FMA, y, CENTRE_BOTTOM[6])
              .lanewise(FMA, y, CENTRE_BOTTOM[5])
              .lanewise(FMA, y, CENTRE_BOTTOM[4])
              .lanewise(FMA, y, CENTRE_BOTTOM[3])
              .lanewise(FMA, y, CENTRE_BOTTOM[2])
              .lanewise(FMA, y, CENTRE_BOTTOM[1])
              .lanewise(FMA, y, CENTRE_BOTTOM[0]);
      DoubleVector result =
          DoubleVector.broadcast(DOUBLES, Double.NaN)
              .blend(p.sub(0.5).mul(top).div(bottom), spread.compare(GE, StandardNormal.CENTRE));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }
}
