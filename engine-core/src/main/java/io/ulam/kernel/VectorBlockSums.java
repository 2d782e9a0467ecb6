package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;

/** A block's sums, as many stripes at a time as a vector holds. */
final class VectorBlockSums extends BlockSums {
  @Override
  void locate(double[] values, int from, int wholeRows) {
    for (int stripe = 0; stripe < STRIPES; stripe += WIDTH) {
      DoubleVector sum = DoubleVector.zero(DOUBLES);
      DoubleVector min = DoubleVector.broadcast(DOUBLES, Double.POSITIVE_INFINITY);
      DoubleVector max = DoubleVector.broadcast(DOUBLES, Double.NEGATIVE_INFINITY);
      for (int i = stripe; i < wholeRows; i += STRIPES) {
        DoubleVector value = DoubleVector.fromArray(DOUBLES, values, from + i);
        sum = sum.add(value);
        min = min.blend(value, value.lt(min));
        max = max.blend(value, max.lt(value));
      }
      sum.intoArray(stripes, stripe);
      min.intoArray(stripes, STRIPES + stripe);
      max.intoArray(stripes, 2 * STRIPES + stripe);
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
