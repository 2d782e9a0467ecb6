package io.ulam.compile;

import io.ulam.graph.GraphBuilder;
import io.ulam.refusal.Refusal;
import java.util.function.LongSupplier;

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
  private static final long MOST_STEPS = 100_000_000;

  /**
   * The most values that one cell may read and compute, in all its arrays. The largest MMULT fits.
   */
  static final long MOST_VALUES = 1_000_000_000;

  private final LongSupplier values;
  private int depth;
  private long steps;
  private long valuesAtStart;
  private boolean onLargeStack;

  /** Takes the count of all the values that have been computed. */
  Budget(LongSupplier values) {
    this.values = values;
  }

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

  /** Ends the whole model, since each further formula of the kind would take as long. */
  static final class Overspent extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overspent() {
      super(null, null, false, false);
    }
  }

  static Refusal tooMuchWork(String where) {
    return new Refusal(
        where,
        "the formula does not end within %d steps and %d values".formatted(MOST_STEPS, MOST_VALUES),
        "Make its arrays smaller, and check that a recursive LAMBDA does not compute the same thing over and over");
  }

  static Refusal tooLargeAGraph(String where) {
    return new Refusal(
        where,
        "the model expands past the limit of %d operations and operands"
            .formatted(GraphBuilder.LARGEST),
        "Make its largest ranges or arrays smaller");
  }

  void restart() {
    depth = 0;
    steps = 0;
    valuesAtStart = values.getAsLong();
  }

  /** Compiles a cell that the current one reads. It is a level deeper, and its work is its own. */
  void forAnotherCell(Runnable work) {
    enter();
    long stepsSpent = steps;
    long valuesSpent = values.getAsLong() - valuesAtStart;
    steps = 0;
    valuesAtStart = values.getAsLong();
    try {
      work.run();
    } finally {
      steps = stepsSpent;
      valuesAtStart = values.getAsLong() - valuesSpent;
      leave();
    }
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
    if (depth >= DEEPEST) {
      throw new Exhausted();
    }
    if (++steps > MOST_STEPS || values.getAsLong() - valuesAtStart > MOST_VALUES) {
      throw new Overspent();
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
