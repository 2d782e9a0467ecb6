package io.ulam.solve.scip;

/** SCIP's objective is the search's times a power of two. */
record ObjectiveUnits(double factor) {
  double toSolver(double value) {
    return value * factor;
  }

  double fromSolver(double value) {
    return Math.abs(value) >= ScipProblem.INFINITY
        ? value * Double.POSITIVE_INFINITY
        : value / factor;
  }
}
