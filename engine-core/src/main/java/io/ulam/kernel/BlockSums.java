package io.ulam.kernel;

import io.ulam.statistics.Moments;

/**
 * Sums over one block of an output's trials, for one thread.
 *
 * <p>Floating-point sums depend on their order, so the order is fixed: value i goes to stripe i mod
 * 8, and the stripes are added last. Vectors of any width, and plain loops, then give the same
 * bits.
 */
public abstract sealed class BlockSums permits ScalarBlockSums, VectorBlockSums {
  static final int STRIPES = Program.WIDEST;

  /** Four quantities for each stripe, one quantity after another. */
  final double[] stripes = new double[4 * STRIPES];

  private int firstLeftOut;

  /** Puts the sum, the least and the greatest of each stripe into {@link #stripes}. */
  abstract void locate(double[] values, int from, int wholeRows);

  /** Puts the first four power sums about the centre of each stripe into {@link #stripes}. */
  abstract void spread(double[] values, int from, int wholeRows, double centre);

  /**
   * The moments of the finite values, by the corrected two-pass algorithm. Those values are moved
   * to the front, and the result's count says how many there are.
   */
  public Moments moments(double[] values, int from, int count) {
    Location location = location(values, from, count);
    if (!Double.isFinite(location.sum())) {
      count = keepFinite(values, from, count);
      location = location(values, from, count);
    }
    if (count == 0) {
      return Moments.NONE;
    }
    if (location.min() == location.max()) {
      return Moments.ofConstant(count, location.min());
    }
    double centre =
        Double.isFinite(location.sum())
            ? location.sum() / count
            : location.min() / 2 + location.max() / 2;
    // Values of extraordinary size all take the plain loop, which scales them.
    double unit = Moments.unit(location.min(), location.max());
    int wholeRows = unit == 1 ? count - count % STRIPES : 0;
    spread(values, from, wholeRows, centre);
    double[] sums = {total(0), total(1), total(2), total(3)};
    for (int i = wholeRows; i < count; i++) {
      double deviation = values[from + i] / unit - centre / unit;
      double power = 1;
      for (int order = 0; order < sums.length; order++) {
        power *= deviation;
        sums[order] += power;
      }
    }
    return Moments.ofPowerSums(count, centre, sums, location.min(), location.max());
  }

  /** Where the first value that was not finite had stood, if the last block had one. */
  public int firstLeftOut() {
    return firstLeftOut;
  }

  private record Location(double sum, double min, double max) {}

  private Location location(double[] values, int from, int count) {
    int wholeRows = count - count % STRIPES;
    locate(values, from, wholeRows);
    double sum = total(0);
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      min = Math.min(min, stripes[STRIPES + stripe]);
      max = Math.max(max, stripes[2 * STRIPES + stripe]);
    }
    for (int i = wholeRows; i < count; i++) {
      sum += values[from + i];
      min = Math.min(min, values[from + i]);
      max = Math.max(max, values[from + i]);
    }
    return new Location(sum, min + 0.0, max + 0.0);
  }

  private double total(int quantity) {
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe++) {
      total += stripes[quantity * STRIPES + stripe];
    }
    return total;
  }

  /** Swaps, and does not overwrite, so that a constant output's block is still whole afterwards. */
  private int keepFinite(double[] values, int from, int count) {
    firstLeftOut = 0;
    while (firstLeftOut < count && Double.isFinite(values[from + firstLeftOut])) {
      firstLeftOut++;
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double value = values[from + i];
      values[from + i] = values[from + kept];
      values[from + kept] = value;
      kept += Math.abs(value) <= Double.MAX_VALUE ? 1 : 0;
    }
    return kept;
  }
}
