package io.ulam.solve.cpsat;

/** A constraint in whole numbers. Each limit is whole or infinite. */
record WholeRow(WholeSum sum, double lower, double upper) {
  /** How far a limit gives, in its own units: well within what a checked point is allowed. */
  private static final double TOLERANCE = 5e-7;

  /** The same in whole units, so that a row of tiny numbers still binds. */
  private static final double WHOLE_TOLERANCE = 1e-3;

  /** From the limits that the sum had before it was scaled. */
  static WholeRow of(WholeSum sum, double lower, double upper) {
    return new WholeRow(sum, -wholeAtMost(-lower, sum.scale()), wholeAtMost(upper, sum.scale()));
  }

  /** The largest whole number that keeps to an upper limit, once that is scaled. */
  static double wholeAtMost(double limit, double scale) {
    double scaled = limit * scale;
    double nearest = Math.rint(scaled);
    double give =
        Math.min(TOLERANCE * scale, WHOLE_TOLERANCE) + WholeSum.ROUNDING * Math.abs(scaled);
    return nearest - scaled <= give ? nearest : Math.floor(scaled);
  }
}
