package io.ulam.solve.tree;

/** Ends a round of tasks from within its results. */
public final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;
}
