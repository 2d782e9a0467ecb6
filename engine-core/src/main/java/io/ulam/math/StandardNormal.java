package io.ulam.math;

import static io.ulam.math.Coefficients.polynomial;

/** The normal distribution with mean 0 and standard deviation 1, good to about 1e-15. */
public final class StandardNormal {
  /**
   * Where p (1 - p) is at least this, as in all but 1 draw of 2,000, one rational function serves.
   */
  public static final double CENTRE = 0.00025;

  private static final double VANISHING = 38.6;
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  private StandardNormal() {}

  /**
   * The z with probability p below it; not finite unless 0 &lt; p &lt; 1.
   *
   * <p>The form follows Wichura's algorithm AS 241 (1988), whose centre holds only 85% of the
   * draws. A square root in the centre's variable widens it enough that whole vectors stay inside.
   */
  public static double quantile(double p) {
    double spread = p * (1 - p);
    if (spread >= CENTRE) {
      double y = Math.sqrt(spread);
      return (p - 0.5)
          * polynomial(Coefficients.CENTRE_TOP, y, spread)
          / polynomial(Coefficients.CENTRE_BOTTOM, y, spread);
    }
    double s = Math.sqrt(-Elementary.log(Math.min(p, 1 - p)));
    double size = polynomial(Coefficients.TAIL_TOP, s) / polynomial(Coefficients.TAIL_BOTTOM, s);
    return p < 0.5 ? -size : size;
  }

  /** The probability below z, with full relative accuracy in the lower tail. */
  public static double cumulative(double z) {

    double x = Math.abs(z);
    double tail =
        x > VANISHING
            ? 0
            : bell(x)
                * (polynomial(Coefficients.MILLS_TOP, x)
                    / polynomial(Coefficients.MILLS_BOTTOM, x));
    return z < 0 ? tail : 1 - tail;
  }

  public static double density(double z) {
    return Math.abs(z) > VANISHING ? 0 : bell(z) / ROOT_TWO_PI;
  }

  /** exp(-x^2 / 2), corrected for the rounding of the square. */
  private static double bell(double x) {
    double square = x * x;
    return Elementary.exp(-0.5 * square) * (1 - 0.5 * Math.fma(x, x, -square));
  }
}
