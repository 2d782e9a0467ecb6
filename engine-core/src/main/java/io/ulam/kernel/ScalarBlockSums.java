package io.ulam.kernel;

/** A block's sums, one stripe at a time. */
final class ScalarBlockSums extends BlockSums {
  @Override
  void locate(double[] values, int from, int wholeRows) {
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      double sum = 0;
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = stripe; i < wholeRows; i += STRIPES) {
        double value = values[from + i];
        sum += value;
        min = value < min ? value : min;
        max = max < value ? value : max;
      }
      stripes[stripe] = sum;
      stripes[STRIPES + stripe] = min;
      stripes[2 * STRIPES + stripe] = max;
    }
  }

  @Override
  void spread(double[] values, int from, int wholeRows, double centre) {
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int i = stripe; i < wholeRows; i += STRIPES) {
        double deviation = values[from + i] - centre;
        double square = deviation * deviation;
        first += deviation;
        second += square;
        third += square * deviation;
        fourth += square * square;
      }
      stripes[stripe] = first;
      stripes[STRIPES + stripe] = second;
      stripes[2 * STRIPES + stripe] = third;
      stripes[3 * STRIPES + stripe] = fourth;
    }
  }
}
