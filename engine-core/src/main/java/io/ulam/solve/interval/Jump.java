package io.ulam.solve.interval;

import io.ulam.graph.Op;
import io.ulam.graph.Staircase;
import io.ulam.interval.Interval;
import io.ulam.interval.IntervalOps;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A test, a rounding or a lookup: level between its steps.
 *
 * @param levels of a lookup
 */
record Jump(Op op, @Nullable Staircase levels, int[] operands) implements Operation {
  private static final Interval ERROR_CODES = new Interval(0, 15);

  @Override
  public Interval value(Valuation at) {
    Interval first = at.of(operands[0]);
    if (catchesErrors()) {
      boolean safe = at.regularity(operands[0]).isAtLeast(Regularity.DEFINED);
      return safe
          ? ZERO
          : op == Op.ERROR_CODE ? ERROR_CODES : first.isEmpty() ? ONE : Interval.UNIT;
    }
    return levels == null
        ? IntervalOps.apply(op, first, at.of(operands[operands.length - 1]))
        : reached(levels, first).mapToObj(Interval::of).reduce(Interval.EMPTY, Interval::hull);
  }

  private boolean catchesErrors() {
    return op == Op.IS_ERROR || op == Op.ERROR_CODE;
  }

  private static DoubleStream reached(Staircase levels, Interval key) {
    return key.isEmpty()
        ? DoubleStream.empty()
        : levels.between(key.low(), key.high()).levels().entries();
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    boolean defined =
        catchesErrors()
            || (inherited(at).isAtLeast(Regularity.DEFINED)
                && (levels == null
                    || reached(levels, at.of(operands[0])).allMatch(Double::isFinite)));
    return !defined
        ? Regularity.DOUBTFUL
        : value.isPoint() ? Regularity.CONTINUOUS : Regularity.DEFINED;
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return value.isPoint() ? ZERO : Interval.ALL;
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    if (!catchesErrors()) {
      for (int operand : operands) {
        ranges.require(operand, Interval.ALL);
      }
    }
  }
}
