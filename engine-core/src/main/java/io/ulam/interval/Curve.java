package io.ulam.interval;

import java.io.Serializable;

/**
 * A function of one number, over intervals. Each method leaves out the members at which the
 * function is an error.
 */
public interface Curve extends Serializable {
  /** The values. */
  Interval of(Interval x);

  /** Holds the first derivative, and at a kink that of each side within the interval. */
  Interval slope(Interval x);

  /**
   * Holds the second derivative. It is every number across a pole, so it never implies a false
   * convexity.
   */
  Interval bend(Interval x);

  /** Whether no member is an error. The function is then continuous there. */
  boolean isDefinedOn(Interval x);

  /** Whether it has two continuous derivatives on the interval, and a little past its ends. */
  default boolean isSmoothOn(Interval x) {
    return isDefinedOn(x);
  }

  /** Holds the members of {@code x} whose value lies in {@code y}. By default, a Newton step. */
  default Interval inverse(Interval y, Interval x) {
    if (!x.isBounded() || !isSmoothOn(x)) {
      return x;
    }
    Interval centre = Interval.of(x.centre());
    return centre.plus(y.minus(of(centre)).factor(slope(x)));
  }
}
