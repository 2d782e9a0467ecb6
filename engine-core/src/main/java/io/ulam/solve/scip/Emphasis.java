package io.ulam.solve.scip;

import io.ulam.solve.conic.ConicProgram;

/** What SCIP spends its time on. */
public enum Emphasis {
  /** Its own defaults: many cuts and heuristics, for a tree that they can keep small. */
  BALANCED,
  /**
   * A few rounds of cuts at the root alone, and quick heuristics, for a tree that is large whatever
   * is done.
   */
  LEAN,
  /** As balanced, with a tolerance of 1e-9 and no presolve beyond the quick kind. */
  STRICT,
  /** Breadth first, with strong branching at every node, for a few even subtrees. */
  SPLITTING;

  // From SCIP's type_paramset.h.
  private static final int FAST = 2;
  private static final int OFF = 3;

  private static final int LEAN_ROUNDS_OF_CUTS = 5;
  private static final int FIRST = 1_000_000;

  /**
   * How far a constraint may be breached. Tangents leave a cone's objective low by about as much.
   */
  double tolerance(ConicProgram program) {
    return this == STRICT ? 1e-9 : program.isLinear() ? 1e-6 : 1e-7;
  }

  void apply(ScipProblem scip) {
    if (this == LEAN || this == SPLITTING) {

      scip.setAll(ScipLibrary::SCIPsetHeuristics, this == LEAN ? FAST : OFF);
      scip.set("presolving/maxrestarts", 0);

      // A cone is known only by its cuts.
      if (scip.program().isLinear()) {
        scip.setAll(ScipLibrary::SCIPsetSeparating, FAST);
        scip.set("separating/maxroundsroot", LEAN_ROUNDS_OF_CUTS);
        scip.set("separating/maxrounds", 0);
      }
    }
    if (this == SPLITTING) {
      scip.set("nodeselection/breadthfirst/stdpriority", FIRST);
    }
    if (this == STRICT) {
      scip.setAll(ScipLibrary::SCIPsetPresolving, FAST);
    }
  }
}
