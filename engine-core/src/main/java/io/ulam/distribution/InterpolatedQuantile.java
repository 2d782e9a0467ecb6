package io.ulam.distribution;

import io.ulam.math.Coefficients;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A costly quantile function as a table of polynomials, each checked against the exact one.
 *
 * <p>A quantile is singular at 0 and 1, so the pieces shrink toward both ends: each halving of the
 * tail probability gets four. A draw finds its piece from the leading bits of that probability. The
 * farthest tails, and any piece that fails its check, use the exact function. The idea is that of
 * Derflinger, Hoermann and Leydold, "Random variate generation by numerical inversion when only the
 * density is known" (2010).
 */
final class InterpolatedQuantile implements Distribution {
  private static final long serialVersionUID = 1;

  private static final int TERMS = 8;
  private static final int PIECE_BITS = 2;
  private static final int HALVINGS = 18;
  private static final int PIECES_A_SIDE = HALVINGS << PIECE_BITS;
  private static final int PLACE_BITS = 52 - PIECE_BITS;
  private static final long HALF = Double.doubleToRawLongBits(0.5) >>> PLACE_BITS;

  /** The error allowed in a piece, as a share of the values in it. */
  private static final double TOLERANCE = 1e-10;

  private static final double[] NODES =
      IntStream.range(0, TERMS)
          .mapToDouble(k -> -StrictMath.cos(Math.PI * (k + 0.5) / TERMS))
          .toArray();

  private final Distribution exact;

  /** Built on first use in each process. Two threads may both build it, with the same result. */
  private transient volatile double @Nullable [] table;

  InterpolatedQuantile(Distribution exact) {
    this.exact = exact;
  }

  @Override
  public double quantile(double p) {
    return lookUp(table(), p);
  }

  @Override
  public void quantiles(double[] lanes, int from, int to, int count) {
    double[] pieces = table();
    for (int i = 0; i < count; i++) {
      lanes[to + i] = lookUp(pieces, lanes[from + i]);
    }
  }

  /** Free of unpredictable branches: which side a draw falls on is a coin toss. */
  private double lookUp(double[] pieces, double p) {
    long below = Double.doubleToRawLongBits(p);
    long difference = Double.doubleToRawLongBits(1 - p) - below;
    long upperSide = difference >> 63;
    long tail = below + (difference & upperSide);
    long piece = HALF - 1 - (tail >>> PLACE_BITS);
    if (piece < 0 || piece >= PIECES_A_SIDE) {
      return exact.quantile(p);
    }
    int at = (int) (2 * piece - upperSide) * TERMS;
    long place = (tail << PIECE_BITS) & Coefficients.MANTISSA_BITS;
    double t = Double.longBitsToDouble(place | Double.doubleToRawLongBits(2)) - 3;
    double value = polynomial(pieces, at, t);
    return Double.isNaN(value) ? exact.quantile(p) : value;
  }

  /** Estrin's scheme, whose short chains let the processor overlap draws. */
  private static double polynomial(double[] c, int at, double t) {
    double square = t * t;
    double low = Math.fma(Math.fma(c[at + 3], t, c[at + 2]), square, Math.fma(c[at + 1], t, c[at]));
    double high =
        Math.fma(Math.fma(c[at + 7], t, c[at + 6]), square, Math.fma(c[at + 5], t, c[at + 4]));
    return Math.fma(high, square * square, low);
  }

  private double[] table() {
    double[] pieces = table;
    if (pieces == null) {
      pieces = new double[2 * PIECES_A_SIDE * TERMS];
      for (int slot = 0; slot < 2 * PIECES_A_SIDE; slot++) {
        System.arraycopy(fit(onPiece(slot / 2, slot % 2 == 1)), 0, pieces, slot * TERMS, TERMS);
      }
      table = pieces;
    }
    return pieces;
  }

  /** The exact quantile over one piece, as a function of the place in it, from -1 to 1. */
  private DoubleUnaryOperator onPiece(int piece, boolean upperSide) {
    double start = Double.longBitsToDouble((HALF - 1 - piece) << PLACE_BITS);
    double end = Double.longBitsToDouble((HALF - piece) << PLACE_BITS);
    return t -> {
      double tail = start + (end - start) * (t + 1) / 2;
      return exact.quantile(upperSide ? 1 - tail : tail);
    };
  }

  /** Interpolates at the Chebyshev points, and checks at both ends, where the error peaks. */
  private static double[] fit(DoubleUnaryOperator function) {
    double[] c = Arrays.stream(NODES).map(function).toArray();
    toPowers(c);
    for (double t : new double[] {-1, 1}) {
      double wanted = function.applyAsDouble(t);
      if (!(Math.abs(polynomial(c, 0, t) - wanted) <= TOLERANCE * Math.abs(wanted))) {
        Arrays.fill(c, Double.NaN);
      }
    }
    return c;
  }

  /** Turns values at the nodes into coefficients of powers (Bjoerck and Pereyra, 1970). */
  private static void toPowers(double[] c) {
    for (int order = 1; order < TERMS; order++) {
      for (int k = TERMS - 1; k >= order; k--) {
        c[k] = (c[k] - c[k - 1]) / (NODES[k] - NODES[k - order]);
      }
    }
    for (int node = TERMS - 2; node >= 0; node--) {
      for (int k = node; k < TERMS - 1; k++) {
        c[k] -= NODES[node] * c[k + 1];
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InterpolatedQuantile that && exact.equals(that.exact);
  }

  @Override
  public int hashCode() {
    return exact.hashCode();
  }
}
