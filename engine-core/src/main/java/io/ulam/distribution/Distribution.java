package io.ulam.distribution;

import java.io.Serializable;

/** A distribution with fixed parameters. */
public interface Distribution extends Serializable {
  /** The smallest value with probability at least p at or below it, for 0 &lt; p &lt; 1. */
  double quantile(double p);

  /** The same distribution in a form that costs more to set up and less to draw from. */
  default Distribution forManyDraws() {
    return this;
  }

  /** Writes the quantiles of {@code count} probabilities to another part of the same array. */
  default void quantiles(double[] lanes, int from, int to, int count) {
    for (int i = 0; i < count; i++) {
      lanes[to + i] = quantile(lanes[from + i]);
    }
  }
}
