package io.ulam.solve.local;

/** Where a working set has a variable or a row. */
enum Side {
  FREE(0),
  LOWER(-1),
  UPPER(1),
  /** A row that is given up: it stays under its limit, and is paid for. */
  BELOW(-1),
  ABOVE(1);

  /** That of its multiplier. */
  final int sign;

  Side(int sign) {
    this.sign = sign;
  }

  boolean isHeld() {
    return this == LOWER || this == UPPER;
  }

  boolean isGivenUp() {
    return this == BELOW || this == ABOVE;
  }

  static Side held(double sign) {
    return sign > 0 ? UPPER : LOWER;
  }

  static Side givenUp(double sign) {
    return sign > 0 ? ABOVE : BELOW;
  }

  double limit(ScaledProblem problem, int k) {
    return sign > 0 ? problem.upper[k] : problem.lower[k];
  }

  /** The diagonal of the {@link NewtonSystem} that keeps to a working set. */
  static double[] diagonal(Side[] sides, int variables) {
    double[] diagonal = new double[sides.length];
    for (int k = 0; k < sides.length; k++) {
      diagonal[k] = sides[k].isHeld() == (k < variables) ? NewtonSystem.OUT : 0;
    }
    return diagonal;
  }

  /** Holds the equations, and what is within a distance of a limit or past it. */
  static Side[] activeAt(ScaledProblem problem, Point point, double distance) {
    Side[] sides = new Side[problem.size()];
    for (int k = 0; k < sides.length; k++) {
      double level = point.level(k);
      double near = distance * Math.max(1, Math.abs(level));
      double below = level - problem.lower[k];
      double above = problem.upper[k] - level;
      sides[k] = Math.min(below, above) <= near ? held(below - above) : FREE;
    }
    return sides;
  }
}
