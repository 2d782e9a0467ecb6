package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.io.Serializable;

/** One node of a {@link Circuit}: all that the interval methods need to know of a primitive. */
interface Operation extends Serializable {
  Interval ZERO = Interval.of(0);
  Interval ONE = Interval.of(1);

  /** Earlier nodes. The array must not change. */
  int[] operands();

  /** Holds every value that is no error. */
  Interval value(Valuation at);

  /** Of the node as a function of the decisions, given its value. */
  Regularity regularity(Valuation at, Interval value);

  /** Holds the derivative by the operand at a position, if the node is continuous. */
  Interval partial(int position, Valuation at, Interval value);

  /** Holds the second derivative by two operands, if the node is smooth. */
  default Interval secondPartial(int first, int second, Valuation at, Interval value) {
    return ZERO;
  }

  /** Requires of the operands what it takes for the node to be a number in a range. */
  void handDown(Interval range, Ranges ranges);

  /** States linear inequalities that tie the node to its operands, within their ranges. */
  default void relax(int node, Valuation ranges, Cuts cuts) {}

  /** The least regularity of the operands. */
  default Regularity inherited(Valuation at) {
    Regularity least = Regularity.SMOOTH;
    for (int operand : operands()) {
      least = least.and(at.regularity(operand));
    }
    return least;
  }
}
