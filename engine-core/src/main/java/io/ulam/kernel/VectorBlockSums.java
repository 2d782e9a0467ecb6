package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;

import io.ulam.math.OrderedBits;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** A block's sums, as many stripes at a time as a vector holds. */
final class VectorBlockSums extends BlockSums {
  private final long[] extremes = new long[2 * STRIPES];

  @Override
  void locate(double[] values, int from, int wholeRows) {
    for (int stripe = 0; stripe < STRIPES; stripe += WIDTH) {
      DoubleVector sum = DoubleVector.zero(DOUBLES);
      LongVector min =
          LongVector.broadcast(Species.LONGS, OrderedBits.of(Double.POSITIVE_INFINITY));
      LongVector max =
          LongVector.broadcast(Species.LONGS, OrderedBits.of(Double.NEGATIVE_INFINITY));
      for (int i = stripe; i < wholeRows; i += STRIPES) {
        DoubleVector value = DoubleVector.fromArray(DOUBLES, values, from + i);
        LongVector bits = value.reinterpretAsLongs();
        LongVector key =
            bits.lanewise(
                VectorOperators.XOR,
                bits.lanewise(VectorOperators.LSHR, 63).neg().and(Long.MAX_VALUE));
        sum = sum.add(value);
        min = min.min(key);
        max = max.max(key);
      }
      sum.intoArray(stripes, stripe);
      min.intoArray(extremes, stripe);
      max.intoArray(extremes, STRIPES + stripe);
    }
    for (int k = 0; k < extremes.length; k++) {
      stripes[STRIPES + k] = OrderedBits.toDouble(extremes[k]);
    }
  }

  @Override
  void spread(double[] values, int from, int wholeRows, double centre) {
    for (int stripe = 0; stripe < STRIPES; stripe += WIDTH) {
      DoubleVector first = DoubleVector.zero(DOUBLES);
      DoubleVector second = first;
      DoubleVector third = first;
      DoubleVector fourth = first;
      for (int i = stripe; i < wholeRows; i += STRIPES) {
        DoubleVector deviation = DoubleVector.fromArray(DOUBLES, values, from + i).sub(centre);
        DoubleVector square = deviation.mul(deviation);
        first = first.add(deviation);
        second = second.add(square);
        third = third.add(square.mul(deviation));
        fourth = fourth.add(square.mul(square));
      }
      first.intoArray(stripes, stripe);
      second.intoArray(stripes, STRIPES + stripe);
      third.intoArray(stripes, 2 * STRIPES + stripe);
      fourth.intoArray(stripes, 3 * STRIPES + stripe);
    }
  }
}
