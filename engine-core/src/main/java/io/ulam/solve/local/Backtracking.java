package io.ulam.solve.local;

/** What the line searches share. */
final class Backtracking {
  /** The share of the expected decrease that a step must bring: Armijo's rule. */
  private static final double SUFFICIENT = 1e-4;

  /** No step moves a variable by more than this many times the size of the point. */
  private static final double LONGEST = 30;

  static final int MOST_TRIALS = 25;

  private Backtracking() {}

  static double firstLength(Point point, double[] move) {
    return Math.min(
        1, LONGEST * (1 + Vectors.largest(point.x())) / Vectors.largest(move, point.x().length));
  }

  /**
   * The expected change is negative. Near a solution it is lost in the rounding, which is allowed
   * for.
   */
  static boolean isSufficient(double before, double after, double expected) {
    return after - before <= SUFFICIENT * expected + rounding(before);
  }

  static double rounding(double value) {
    return 0x1p-48 * Math.abs(value);
  }

  /**
   * The minimum of the parabola with this slope at 0 and this rise at the length, within reason. An
   * error gives no rise.
   */
  static double shorter(double length, double slope, double rise) {
    double minimum = -slope * length * length / (2 * (rise - slope * length));
    return minimum > 0 ? Vectors.clip(minimum, length / 10, length / 2) : length / 2;
  }
}
