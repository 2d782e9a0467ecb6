package io.ulam.distribution;

import static io.ulam.distribution.ImpossibleParameter.unless;
import static java.lang.Math.sqrt;

import io.ulam.value.FifteenDigits;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Triangular distributions, each a {@link Polygon} of two pieces. */
public final class Triangular {
  private Triangular() {}

  public static Univariate of(double min, double mode, double max) {
    return withPeak(peak(min, mode, max)).between(min, max);
  }

  /** The one on [0, 1] with this mode. */
  public static Continuous withPeak(double peak) {
    return halves(peak, peak);
  }

  /** Two right triangles that meet at the mode, with a given probability in the lower one. */
  public static Univariate doubled(double min, double mode, double max, double lowerMass) {
    unless(lowerMass >= 0 && lowerMass <= 1, "a probability from 0 to 1");
    unless(
        (min < mode || lowerMass == 0) && (mode < max || lowerMass == 1),
        "min < mode < max, in that order");
    return halves(peak(min, mode, max), lowerMass).between(min, max);
  }

  /** The triangle with probability p below {@code low} and r below {@code high}. */
  public static Univariate throughPercentiles(
      double low, double mode, double high, double p, double r) {
    unless(low <= mode && mode <= high, "low <= mode <= high, in that order");
    unless(p >= 0 && p < r && r <= 1, "two percentiles in rising order, from 0% to 100%");
    if (low == high) {
      return Discrete.point(mode);
    }
    DoubleUnaryOperator left = width -> side(mode - low, p * width);
    DoubleUnaryOperator right = width -> side(high - mode, (1 - r) * width);
    DoublePredicate wideEnough =
        width -> left.applyAsDouble(width) + right.applyAsDouble(width) <= width;
    double widest = high - low;
    while (!wideEnough.test(widest)) {
      widest *= 2;
    }
    double width = Roots.bisect(wideEnough, high - low, widest);
    return of(mode - left.applyAsDouble(width), mode, mode + right.applyAsDouble(width));
  }

  /** The s that solves (s - inner)^2 = share s: the distance from the mode to one end. */
  private static double side(double inner, double share) {
    return inner + share / 2 + sqrt(share * (inner + share / 4));
  }

  /** Where the mode lies, from 0 to 1. A mode that is out by rounding passes. */
  static double peak(double min, double mode, double max) {
    unless(
        FifteenDigits.compare(min, mode) <= 0 && FifteenDigits.compare(mode, max) <= 0,
        "min <= mode <= max, in that order");
    return min == max ? 0.5 : Support.UNIT.clamp((mode - min) / (max - min));
  }

  private static Polygon halves(double peak, double lowerMass) {
    return new Polygon(
        List.of(
            new Polygon.Piece(0, peak, lowerMass, -1),
            new Polygon.Piece(peak, 1, 1 - lowerMass, 1)));
  }
}
