package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/** One node over another. */
record Quotient(int[] operands) implements Operation {
  @Override
  public Interval value(Valuation at) {
    return at.of(operands[0]).over(at.of(operands[1]));
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    return at.of(operands[1]).contains(0) ? Regularity.DOUBTFUL : inherited(at);
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return (position == 0 ? ONE : value.negated()).over(at.of(operands[1]));
  }

  @Override
  public Interval secondPartial(int first, int second, Valuation at, Interval value) {
    return first + second == 0
        ? ZERO
        : (first == second ? value.times(2) : ONE.negated()).over(at.of(operands[1]).squared());
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    ranges.require(operands[0], range.times(ranges.of(operands[1])));
    ranges.requireFactor(operands[1], ranges.of(operands[0]), range);
  }

  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    Product.envelope(operands[0], node, operands[1], ranges, cuts);
  }
}
