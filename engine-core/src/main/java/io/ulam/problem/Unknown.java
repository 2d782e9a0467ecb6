package io.ulam.problem;

import io.ulam.interval.Interval;
import java.util.OptionalDouble;

/**
 * One decision. Its bounds are infinite where it has none, and hold even if it is fixed.
 *
 * @param key as {@code make[2]} or {@code Sheet1!B4}
 * @param semicontinuous whether it may be 0 as well as within its bounds
 * @param fixed the value that {@code --set} gave it
 * @param start where a search begins, which may be outside the bounds
 * @param recourse whether it is chosen anew in each trial, once the uncertainty is known
 */
public record Unknown(
    String key,
    double lower,
    double upper,
    boolean integer,
    boolean semicontinuous,
    OptionalDouble fixed,
    double start,
    boolean recourse) {
  public Unknown {
    lower = lower <= -Row.NO_LIMIT ? Double.NEGATIVE_INFINITY : lower;
    upper = upper >= Row.NO_LIMIT ? Double.POSITIVE_INFINITY : upper;
  }

  /** A number that is free within a range. */
  public static Unknown within(String key, Interval range) {
    return new Unknown(
        key,
        range.low(),
        range.high(),
        false,
        false,
        OptionalDouble.empty(),
        range.nearest(0),
        false);
  }

  /** The same in the other stage, or in its own. */
  public Unknown withRecourse(boolean later) {
    return new Unknown(key, lower, upper, integer, semicontinuous, fixed, start, later);
  }

  /** The least interval that holds every value it may take. */
  public Interval range() {
    if (fixed.isPresent()) {
      return Interval.of(fixed.getAsDouble());
    }
    Interval bounds = new Interval(lower, upper);
    return semicontinuous ? bounds.hull(Interval.of(0)) : bounds;
  }

  Unknown within(Interval other) {
    Interval both = range().intersection(other);
    return new Unknown(key, both.low(), both.high(), integer, false, fixed, start, recourse);
  }

  /** How far a value is from being allowed, against its size or 1 if that is less. */
  public double violation(double value) {
    double outside = Math.max(lower - value, value - upper) / Math.max(1, Math.abs(value));
    return Math.max(
        semicontinuous ? Math.min(outside, Math.abs(value)) : outside,
        integer ? Math.abs(value - Math.rint(value)) : 0);
  }
}
