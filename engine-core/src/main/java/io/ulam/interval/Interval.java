package io.ulam.interval;

import java.io.Serializable;

/** The real numbers from one end to the other. An infinite end means that there is none. */
public record Interval(double low, double high) implements Serializable {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Interval EMPTY =
      new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  public static final Interval NOT_NEGATIVE = atLeast(0);
  public static final Interval UNIT = new Interval(0, 1);

  private static final double WHOLE_TOLERANCE = 1e-9;

  /** Crossed ends make the empty interval, and an end that is NaN is no bound. */
  public Interval {
    low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low + 0.0;
    high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high + 0.0;
    if (low > high || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
      low = Double.POSITIVE_INFINITY;
      high = Double.NEGATIVE_INFINITY;
    }
  }

  /** One number; empty for an error. */
  public static Interval of(double value) {
    return Double.isFinite(value) ? new Interval(value, value) : EMPTY;
  }

  public static Interval atLeast(double low) {
    return new Interval(low, Double.POSITIVE_INFINITY);
  }

  public static Interval atMost(double high) {
    return new Interval(Double.NEGATIVE_INFINITY, high);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public boolean isPoint() {
    return low == high;
  }

  public boolean isBounded() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public boolean isWithin(Interval other) {
    return other.low <= low && high <= other.high;
  }

  /** Whether it is within another, and touches neither end of that. */
  public boolean isInside(Interval other) {
    return other.low < low && high < other.high;
  }

  /** To the nearest double. */
  public double width() {
    return high - low;
  }

  /** A member about halfway, or the one nearest to 0 if an end is missing. */
  public double centre() {
    return nearest(isBounded() ? low / 2 + high / 2 : 0);
  }

  /** The member that is nearest to a number. */
  public double nearest(double value) {
    return Math.max(low, Math.min(high, value));
  }

  /** The greatest size of any member. */
  public double magnitude() {
    return Math.max(-low, high);
  }

  public Interval intersection(Interval other) {
    return new Interval(Math.max(low, other.low), Math.min(high, other.high));
  }

  public Interval hull(Interval other) {
    return new Interval(Math.min(low, other.low), Math.max(high, other.high));
  }

  /**
   * The span of the whole numbers in it. An end of 2.9999999999 admits 3, as whoever computed it
   * meant.
   */
  public Interval wholeNumbers() {
    return new Interval(Math.ceil(low - WHOLE_TOLERANCE), Math.floor(high + WHOLE_TOLERANCE));
  }

  public Interval negated() {
    return new Interval(-high, -low);
  }

  public Interval plus(Interval other) {
    return isEmpty() || other.isEmpty()
        ? EMPTY
        : new Interval(Downward.sum(low, other.low), -Downward.sum(-high, -other.high));
  }

  public Interval minus(Interval other) {
    return plus(other.negated());
  }

  public Interval times(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return EMPTY;
    }
    if (other.low >= 0) {
      return timesSizes(other.low, other.high);
    }
    if (other.high <= 0) {
      return negated().timesSizes(-other.high, -other.low);
    }
    return new Interval(
        Math.min(Downward.product(low, other.high), Downward.product(high, other.low)),
        -Math.min(Downward.product(-low, other.low), Downward.product(-high, other.high)));
  }

  public Interval times(double factor) {
    return times(of(factor));
  }

  /** Times the numbers between two that are not negative. */
  private Interval timesSizes(double least, double most) {
    return new Interval(
        Downward.product(low, low < 0 ? most : least),
        -Downward.product(-high, high > 0 ? most : least));
  }

  /** The numbers that some member of another interval multiplies into this one. */
  public Interval factor(Interval other) {
    return contains(0) && other.contains(0) ? ALL : over(other);
  }

  /** The quotients by every divisor but 0. */
  public Interval over(Interval divisor) {
    if (divisor.low > 0) {
      return overPositive(divisor);
    }
    return overPositive(divisor).hull(negated().overPositive(divisor.negated()));
  }

  private Interval overPositive(Interval divisor) {
    if (isEmpty() || divisor.high <= 0) {
      return EMPTY;
    }
    double least = Math.max(0, divisor.low);
    return new Interval(
        Downward.quotient(low, low < 0 ? least : divisor.high),
        -Downward.quotient(-high, high > 0 ? least : divisor.high));
  }

  public Interval abs() {
    return new Interval(Math.max(0, Math.max(low, -high)), magnitude());
  }

  /** Narrower than the product of two independent members. */
  public Interval squared() {
    return abs().times(abs());
  }

  /** Of the members that are not negative. */
  public Interval sqrt() {
    Interval allowed = intersection(NOT_NEGATIVE);
    if (allowed.isEmpty()) {
      return EMPTY;
    }
    double below = Math.sqrt(allowed.low);
    double above = Math.sqrt(allowed.high);
    return new Interval(
        -Downward.product(-below, below) > allowed.low ? Math.nextDown(below) : below,
        Downward.product(above, above) < allowed.high ? Math.nextUp(above) : above);
  }

  /** With each end moved out by a share of its size, and at least to the next number. */
  Interval widened(double share) {
    return isEmpty()
        ? EMPTY
        : new Interval(
            Math.nextDown(low - share * Math.abs(low)), Math.nextUp(high + share * Math.abs(high)));
  }
}
