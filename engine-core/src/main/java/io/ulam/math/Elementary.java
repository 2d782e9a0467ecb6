package io.ulam.math;

import static io.ulam.math.Coefficients.LN2_HIGH;
import static io.ulam.math.Coefficients.LN2_LOW;
import static io.ulam.math.Coefficients.LOG2_E;
import static io.ulam.math.Coefficients.MANTISSA_BITS;
import static io.ulam.math.Coefficients.ONE_BITS;
import static io.ulam.math.Coefficients.ROOT_HALF_BITS;
import static io.ulam.math.Coefficients.ROUNDER;
import static io.ulam.math.Coefficients.polynomial;

/**
 * Exponential, logarithm and power, without tables, so that they vectorize. The argument reductions
 * are those of Cody and Waite, <i>Software Manual for the Elementary Functions</i> (1980).
 */
public final class Elementary {
  /** Within this size, exp neither overflows nor leaves the normal numbers. */
  public static final double EXP_RANGE = 708;

  /** Whole powers up to this size are multiplied out, which keeps 10^3 and 2^10 exact. */
  public static final int MOST_MULTIPLIED = 64;

  private Elementary() {}

  /** e^x, within about one unit in the last place. */
  public static double exp(double x) {
    if (!(Math.abs(x) < EXP_RANGE)) {
      return StrictMath.exp(x);
    }
    double shifted = Math.fma(x, LOG2_E, ROUNDER);
    double twos = shifted - ROUNDER;
    double r = Math.fma(twos, -LN2_LOW, Math.fma(twos, -LN2_HIGH, x));
    double reduced = Math.fma(polynomial(Coefficients.EXP, r), r * r, r) + 1;
    long scale = Double.doubleToRawLongBits(shifted) << 52;
    return Double.longBitsToDouble(Double.doubleToRawLongBits(reduced) + scale);
  }

  /** The natural logarithm, within about one unit in the last place. */
  public static double log(double x) {
    if (!isNormal(x)) {
      return StrictMath.log(x);
    }
    double twos = twos(x);
    double f = fraction(x);
    return Math.fma(twos, LN2_HIGH, f + logRemainder(twos, f));
  }

  /** x^y with the special cases of {@link StrictMath#pow}. The error is a few units at most. */
  public static double pow(double x, double y) {
    if (y == Math.rint(y)) {
      return Math.abs(y) <= MOST_MULTIPLIED ? multiplyOut(x, (int) y) : StrictMath.pow(x, y);
    }
    if (y == 0.5) {
      return Math.sqrt(x);
    }
    if (!isNormal(x)) {
      return StrictMath.pow(x, y);
    }
    // exp magnifies the rounding of y log x, so that product is carried as a head and a tail.
    double twos = twos(x);
    double f = fraction(x);
    double remainder = logRemainder(twos, f);
    double whole = twos * LN2_HIGH;
    double partial = whole + f;
    double head = partial + remainder;
    double tail = ((whole - partial) + f) + ((partial - head) + remainder);
    double exponent = y * head;
    if (!(Math.abs(exponent) < EXP_RANGE)) {
      return StrictMath.pow(x, y);
    }
    double lost = Math.fma(y, tail, Math.fma(y, head, -exponent));
    double power = exp(exponent);
    return Math.fma(power, lost, power);
  }

  /** Binary powering, from the exponent's lowest bit. */
  private static double multiplyOut(double x, int n) {
    double product = 1;
    double square = x;
    for (int rest = Math.abs(n); rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        product *= square;
      }
      square *= square;
    }
    return n < 0 ? 1 / product : product;
  }

  private static boolean isNormal(double x) {
    return x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE;
  }

  /** The k in x = 2^k (1 + f), where 1 + f lies between the square roots of 1/2 and 2. */
  private static double twos(double x) {
    return (double) ((centredBits(x) >>> 52) - 1023);
  }

  /** The f in x = 2^k (1 + f). */
  private static double fraction(double x) {
    return Double.longBitsToDouble((centredBits(x) & MANTISSA_BITS) + ROOT_HALF_BITS) - 1;
  }

  private static long centredBits(double x) {
    return Double.doubleToRawLongBits(x) + (ONE_BITS - ROOT_HALF_BITS);
  }

  /** log x less its two exact parts, k LN2_HIGH and f. */
  private static double logRemainder(double twos, double f) {
    double s = f / (f + 2);
    double z = s * s;
    return Math.fma(s, Math.fma(polynomial(Coefficients.LOG, z), z, -f), twos * LN2_LOW);
  }
}
