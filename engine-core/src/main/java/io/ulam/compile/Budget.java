package io.ulam.compile;

/**
 * Keeps compiling within bounds of depth and work, whatever a formula does with LAMBDA or names.
 */
final class Budget {
  /** Past this depth, the next cell is compiled on a fresh stack. */
  private static final int DEEP = 100;

  /** An ordinary thread's stack is trusted with this depth, and no more. */
  private static final int ORDINARY = 160;

  /** The deepest that calls may nest, through LAMBDAs and defined names. */
  static final int DEEPEST = 5_000;

  /** The most parts of formulas that one cell may expand to. */
  static final long MOST_STEPS = 100_000_000;

  private int depth;
  private long steps;
  private boolean onLargeStack;

  /** Asks for the current formula to be begun again on a {@link LargeStack}. */
  static final class NeedsLargeStack extends RuntimeException {
    private static final long serialVersionUID = 1;

    NeedsLargeStack() {
      super(null, null, false, false);
    }
  }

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

  void withLargeStack(Runnable work) {
    onLargeStack = true;
    try {
      LargeStack.run(work);
    } finally {
      onLargeStack = false;
    }
  }

  boolean isDeep() {
    return depth > DEEP;
  }

  void enter() {
    if (depth >= DEEPEST || ++steps > MOST_STEPS) {
      throw new Exhausted();
    }
    if (depth >= ORDINARY && !onLargeStack) {
      throw new NeedsLargeStack();
    }
    depth++;
  }

  void leave() {
    depth--;
  }
}
