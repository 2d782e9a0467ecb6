package io.ulam.distribution;

import io.ulam.math.StandardNormal;
import java.util.stream.IntStream;

/** A distribution on 0, 1, 2 and so on that has one peak, and whose masses follow a recurrence. */
interface Counting extends Lattice {
  /** Below this mean, counting up from 0 is quicker than any special function. */
  double SMALL_MEAN = 40;

  /** Above this standard deviation, a table of all likely values is not worth its memory. */
  double WIDEST_TABLE = 2000;

  double mean();

  double standardDeviation();

  /** The largest possible value. */
  double most();

  /** P(X = 0), which may underflow. */
  double massAtZero();

  /** P(X = k + 1) / P(X = k). */
  double ratio(double k);

  /** P(X &lt;= k). */
  double cumulative(double k);

  @Override
  default Support support() {
    return standardDeviation() == 0 ? new Support(mean(), mean()) : new Support(0, most());
  }

  @Override
  default double quantile(double p) {
    if (standardDeviation() == 0) {
      return mean();
    }
    return mean() < SMALL_MEAN && massAtZero() > 1e-200 ? countUp(p) : searchNearNormal(p);
  }

  private double countUp(double p) {
    double k = 0;
    double mass = massAtZero();
    double below = mass;
    // Rounding can leave the whole sum a little under the largest draws.
    while (below < p && k < most() && (k < mean() || mass > 1e-18)) {
      mass *= ratio(k);
      below += mass;
      k++;
    }
    return k;
  }

  /** Brackets the answer by doubling steps from the normal approximation, then bisects. */
  private double searchNearNormal(double p) {
    double guess = Math.rint(mean() + standardDeviation() * StandardNormal.quantile(p));
    double high = Math.max(0, Math.min(most(), guess));
    double low = high - 1;
    for (double step = 1; high < most() && cumulative(high) < p; step *= 2) {
      low = high;
      high = Math.min(most(), high + step);
    }
    for (double step = 1; low >= 0 && cumulative(low) >= p; step *= 2) {
      high = low;
      low = Math.max(-1, low - step);
    }
    while (high - low > 1) {
      double middle = Math.floor((low + high) / 2);
      if (cumulative(middle) < p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Every value that a draw can reach, weighted outward from the mean by the recurrence. */
  @Override
  default Distribution forManyDraws() {
    if (standardDeviation() == 0 || standardDeviation() > WIDEST_TABLE) {
      return this;
    }
    double reach = Math.ceil(9 * standardDeviation()) + 25;
    double centre = Math.rint(mean());
    double first = Math.max(0, centre - reach);
    double[] weights = new double[(int) (Math.min(most(), centre + reach) - first) + 1];
    int middle = (int) (centre - first);
    weights[middle] = 1;
    for (int k = middle + 1; k < weights.length; k++) {
      weights[k] = weights[k - 1] * ratio(first + k - 1);
    }
    for (int k = middle - 1; k >= 0; k--) {
      weights[k] = weights[k + 1] / ratio(first + k);
    }
    double[] values = IntStream.range(0, weights.length).mapToDouble(k -> first + k).toArray();
    return Discrete.of(values, weights).forManyDraws();
  }
}
