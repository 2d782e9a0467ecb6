package io.ulam.distribution;

import java.io.Serializable;

/** The least and greatest values of a distribution, which may be infinite. */
public record Support(double min, double max) implements Serializable {
  static final Support REALS = new Support(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  static final Support POSITIVE = new Support(0, Double.POSITIVE_INFINITY);
  static final Support UNIT = new Support(0, 1);

  Support within(double low, double high) {
    return new Support(/* min= */ Math.max(min, low), /* max= */ Math.min(max, high));
  }

  double clamp(double x) {
    return Math.max(min, Math.min(max, x));
  }
}
