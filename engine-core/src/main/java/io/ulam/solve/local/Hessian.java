package io.ulam.solve.local;

import io.ulam.sparse.SymmetricPattern;

/**
 * The curvature of the Lagrangian, as a sparse matrix. It may have auxiliary rows after the
 * variables', and is then what is left when those are eliminated.
 */
interface Hessian {
  boolean isExact();

  SymmetricPattern pattern();

  /** One for each entry of the pattern. */
  double[] values();

  /** How many negative eigenvalues the auxiliary rows bring. */
  int auxiliaryNegatives();

  /** Forgets what it has learnt. */
  void reset();

  /** Moves to the next iterate. */
  void update(ScaledProblem problem, Point point, double[] multipliers);

  /** Its product with the variables' entries of a direction. */
  double[] times(double[] direction);
}
