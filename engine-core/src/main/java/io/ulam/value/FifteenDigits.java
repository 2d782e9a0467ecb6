package io.ulam.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/**
 * Excel's habit of looking at only 15 significant digits when it compares and rounds, which is why
 * {@code 0.1+0.2=0.3} is TRUE there and {@code ROUND(1.005,2)} is 1.01.
 */
public final class FifteenDigits {
  /** Numbers that differ by more than this share of their size differ at 15 digits too. */
  public static final double DOUBT = 1.1e-14;

  /** A last addition that leaves less than this share of its operand's power of two gives 0. */
  public static final double CANCELLED = 0x1p-49;

  /**
   * From here on, the fifteenth digit is not behind the point, and rounding does not look at it.
   */
  public static final double WHOLE = 1e14;

  public static final long EXPONENT_BITS = 0x7ff0_0000_0000_0000L;

  /** The largest power of ten that a double holds exactly. */
  public static final int MOST_EXACT_DIGITS = 22;

  private static final MathContext PRECISION = new MathContext(15, RoundingMode.HALF_UP);
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(MOST_EXACT_DIGITS + 1).toArray();

  private FifteenDigits() {}

  /** Which way a size is rounded. */
  public enum Direction {
    NEAREST(RoundingMode.HALF_UP),
    AWAY_FROM_ZERO(RoundingMode.UP),
    TOWARD_ZERO(RoundingMode.DOWN);

    private final RoundingMode mode;

    Direction(RoundingMode mode) {
      this.mode = mode;
    }
  }

  /** The sign of a - b, once both are rounded to 15 digits. */
  public static int compare(double a, double b) {
    double difference = a - b;
    if (difference == 0) {
      return 0;
    }
    if (Math.abs(difference) > DOUBT * Math.abs(a)) {
      return difference < 0 ? -1 : 1;
    }
    // Near enough to share a scale. Where both round clear of a tie, that settles it quickly.
    double unit = unit(Math.min(Math.abs(a), Math.abs(b)));
    double unitsOfA = a / unit;
    double unitsOfB = b / unit;
    return isClearOfTie(unitsOfA) && isClearOfTie(unitsOfB)
        ? Double.compare(Math.rint(unitsOfA), Math.rint(unitsOfB))
        : decimal(a).compareTo(decimal(b));
  }

  private static boolean isClearOfTie(double units) {
    double size = Math.abs(units);
    return size >= 1e14 && size <= 1e15 && Math.abs(units - Math.rint(units)) < 0.25;
  }

  /** The sum that a formula's last + or - gives: 0 where only rounding error is left of it. */
  public static double lastSum(double a, double b) {
    double sum = a + b;
    double powerOfTwo = Double.longBitsToDouble(Double.doubleToRawLongBits(a) & EXPONENT_BITS);
    return Math.abs(sum) < powerOfTwo * CANCELLED ? 0 : sum;
  }

  /** INT: the largest integer that is not above x at 15 digits. */
  public static double floor(double x) {
    return round(x, 0, x < 0 ? Direction.AWAY_FROM_ZERO : Direction.TOWARD_ZERO);
  }

  /** Rounds to some digits behind the point, or before it if negative. */
  public static double round(double x, double digits, Direction direction) {
    int places = (int) Math.max(-400, Math.min(400, digits));
    if (Math.abs(places) > MOST_EXACT_DIGITS) {
      return decimal(x).setScale(places, direction.mode).doubleValue();
    }
    double scale = powerOfTen(Math.abs(places));
    double size = places < 0 ? Math.abs(x) / scale : Math.abs(x) * scale;
    if (size >= 0x1p52) {
      return x;
    }
    double whole = roundSize(size, direction);
    return Math.copySign(places < 0 ? whole * scale : whole / scale, x);
  }

  private static double roundSize(double size, Direction direction) {
    double below = Math.floor(size);
    double beyond = size - below;
    double boundary = direction == Direction.NEAREST ? 0.5 : Math.rint(beyond);
    double distance = Math.abs(beyond - boundary);
    if (distance > 0 && distance <= DOUBT * size && size < WHOLE && distance <= unit(size) / 2) {
      beyond = boundary;
    }
    boolean up =
        switch (direction) {
          case NEAREST -> beyond >= 0.5;
          case AWAY_FROM_ZERO -> beyond > 0;
          case TOWARD_ZERO -> beyond == 1;
        };
    return up ? below + 1 : below;
  }

  /** 10^n exactly, for n from 0 to {@link #MOST_EXACT_DIGITS}. */
  public static double powerOfTen(int n) {
    return POWERS_OF_TEN[n];
  }

  /** The number as Excel shows it in full. */
  public static BigDecimal decimal(double x) {
    return new BigDecimal(x, PRECISION).stripTrailingZeros();
  }

  /** The value of the fifteenth digit, for sizes from 1e-8 to 1e15; NaN for others. */
  private static double unit(double size) {
    for (int places = 0; places <= MOST_EXACT_DIGITS && size < 1e15; places++) {
      if (size * POWERS_OF_TEN[places] >= WHOLE) {
        return 1 / POWERS_OF_TEN[places];
      }
    }
    return Double.NaN;
  }
}
