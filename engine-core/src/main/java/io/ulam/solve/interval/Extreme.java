package io.ulam.solve.interval;

import io.ulam.graph.Op;
import io.ulam.interval.Interval;
import io.ulam.interval.IntervalOps;

/** The greater of two nodes, or the lesser. */
record Extreme(boolean greatest, int[] operands) implements Operation {
  @Override
  public Interval value(Valuation at) {
    return IntervalOps.apply(greatest ? Op.MAX : Op.MIN, at.of(operands[0]), at.of(operands[1]));
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    return inherited(at).and(lead(0, at).contains(0) ? Regularity.CONTINUOUS : Regularity.SMOOTH);
  }

  /** By how much an operand beats the other. */
  private Interval lead(int position, Valuation at) {
    return directed(at.of(operands[position]).minus(at.of(operands[1 - position])));
  }

  private Interval directed(Interval values) {
    return greatest ? values : values.negated();
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    Interval lead = lead(position, at);
    return lead.low() > 0 ? ONE : lead.high() < 0 ? ZERO : Interval.UNIT;
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    for (int position = 0; position < 2; position++) {
      boolean alone = ranges.of(operands[1 - position]).intersection(range).isEmpty();
      ranges.require(
          operands[position], alone ? range : range.minus(directed(Interval.NOT_NEGATIVE)));
    }
  }

  /**
   * It passes each operand by the other's lead, if that is positive: a kink, which lies under its
   * chord.
   */
  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    for (int position = 0; position < 2; position++) {
      Interval excess = new Interval(0, Math.max(0, lead(1 - position, ranges).high()));
      cuts.add(new int[] {node, operands[position]}, new double[] {1, -1}, directed(excess));
    }
    Interval lead = lead(1, ranges);
    if (lead.isBounded() && lead.low() < 0 && lead.high() > 0) {
      // Rounded so that the complement is exact.
      double share = 1 - (1 - lead.high() / lead.width());
      double most =
          Math.max(
              Interval.of(-lead.low()).times(share).high(),
              Interval.of(lead.high()).times(1 - share).high());
      cuts.add(
          new int[] {node, operands[0], operands[1]},
          new double[] {1, share - 1, -share},
          directed(Interval.atMost(most)));
    }
  }
}
