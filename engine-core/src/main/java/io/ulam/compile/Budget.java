package io.ulam.compile;

/**
 * Keeps compiling within bounds of depth and work, whatever a formula does with LAMBDA or names.
 */
final class Budget {
  /** Past this depth, the next cell is compiled on a fresh stack. */
  private static final int DEEP = 200;

  /** The deepest that calls may nest, through LAMBDAs and defined names. */
  static final int DEEPEST = 5_000;

  /** The most parts of formulas that one cell may expand to. */
  static final long MOST_STEPS = 100_000_000;

  private int depth;
  private long steps;

  /**
   * Ends a whole formula, unlike a {@link Mistake}, after which its other parts are still tried.
   */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  void restart() {
    depth = 0;
    steps = 0;
  }

  boolean isDeep() {
    return depth > DEEP;
  }

  void enter() {
    if (depth >= DEEPEST || ++steps > MOST_STEPS) {
      throw new Exhausted();
    }
    depth++;
  }

  void leave() {
    depth--;
  }
}
