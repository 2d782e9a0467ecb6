package io.ulam.solve.cpsat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A sum of columns, multiplied by {@code scale} so that its coefficients are whole, and have no
 * common factor. None is zero.
 */
record WholeSum(int[] columns, long[] coefficients, double scale) {
  /** The largest size of a sum. Doubles count exactly to 90 times this, and longs far beyond. */
  static final long LARGEST = 100_000_000_000_000L;

  /** A decimal has at most 12 digits. Any double at all is near one of 15. */
  private static final double LARGEST_DIGITS = 1e12;

  private static final long LARGEST_DENOMINATOR = 10_000;

  /** How far a few operations on typed numbers, such as 1.1 * 3, move a number, as a share. */
  static final double ROUNDING = 1e-15;

  /** Empty unless the values are decimals or small fractions, with a modest common denominator. */
  static Optional<WholeSum> of(int[] columns, double[] values) {
    int[] kept = IntStream.range(0, values.length).filter(k -> values[k] != 0).toArray();
    long common = 1;
    long[] denominators = new long[kept.length];
    for (int k = 0; k < kept.length; k++) {
      denominators[k] = denominator(Math.abs(values[kept[k]]));
      long factor = denominators[k] / ArithmeticUtils.gcd(common, denominators[k]);
      if (factor == 0 || factor > LARGEST / common) {
        return Optional.empty();
      }
      common *= factor;
    }
    long[] whole = new long[kept.length];
    for (int k = 0; k < kept.length; k++) {
      double value = values[kept[k]];
      if (Math.abs(value) * common > LARGEST) {
        return Optional.empty();
      }
      whole[k] = Math.round(value * denominators[k]) * (common / denominators[k]);
    }
    long divisor = Math.max(1, Arrays.stream(whole).reduce(0, ArithmeticUtils::gcd));
    return Optional.of(
        new WholeSum(
            Arrays.stream(kept).map(k -> columns[k]).toArray(),
            Arrays.stream(whole).map(coefficient -> coefficient / divisor).toArray(),
            (double) common / divisor));
  }

  /** The least that makes a positive number whole, or 0 if it is no decimal or small fraction. */
  private static long denominator(double size) {
    if (size == Math.rint(size)) {
      return 1;
    }
    for (long power = 1; power <= LARGEST && size * power <= LARGEST_DIGITS; power *= 10) {
      if (isWhole(size * power)) {
        return power / ArithmeticUtils.gcd(power, Math.round(size * power));
      }
    }
    return smallDenominator(size);
  }

  /** Tries the convergents of the number's continued fraction, which are its best fractions. */
  private static long smallDenominator(double size) {
    double before = 0;
    double denominator = 1;
    double rest = size;
    while (denominator <= LARGEST_DENOMINATOR
        && size * denominator * denominator <= LARGEST_DIGITS) {
      if (isWhole(size * denominator)) {
        return (long) denominator;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * denominator + before;
      before = denominator;
      denominator = next;
    }
    return 0;
  }

  private static boolean isWhole(double size) {
    return Math.abs(size - Math.rint(size)) <= ROUNDING * size;
  }

  int size() {
    return columns.length;
  }

  WholeSum negated() {
    return new WholeSum(columns, Arrays.stream(coefficients).map(c -> -c).toArray(), scale);
  }
}
