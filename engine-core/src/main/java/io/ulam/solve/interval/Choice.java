package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/**
 * The operand that the first one picks. The others may be errors.
 *
 * @param counts whether the first counts to it, as in CHOOSE; else it is the test of an IF
 */
record Choice(boolean counts, int[] operands) implements Operation {
  private int first(Valuation at) {
    Interval test = at.of(operands[0]);
    return counts ? (int) Math.max(1, test.low()) : test.magnitude() > 0 ? 1 : 2;
  }

  private int last(Valuation at) {
    Interval test = at.of(operands[0]);
    return counts ? (int) Math.min(operands.length - 1, test.high()) : test.contains(0) ? 2 : 1;
  }

  @Override
  public Interval value(Valuation at) {
    Interval values = Interval.EMPTY;
    for (int position = first(at); position <= last(at); position++) {
      values = values.hull(at.of(operands[position]));
    }
    return values;
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    Interval test = at.of(operands[0]);
    if (at.regularity(operands[0]) == Regularity.DOUBTFUL
        || (counts && (test.low() < 1 || test.high() >= operands.length))) {
      return Regularity.DOUBTFUL;
    }
    Regularity least = first(at) == last(at) ? Regularity.CONTINUOUS : Regularity.DEFINED;
    for (int position = first(at); position <= last(at); position++) {
      least = least.and(at.regularity(operands[position]));
    }
    return least;
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    if (first(at) != last(at)) {
      return position == 0 ? Interval.ALL : Interval.UNIT;
    }
    return position == first(at) ? ONE : ZERO;
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    ranges.require(operands[0], Interval.ALL);
    if (first(ranges.values()) == last(ranges.values())) {
      ranges.require(operands[first(ranges.values())], range);
    }
  }

  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    if (first(ranges) == last(ranges)) {
      cuts.add(new int[] {node, operands[first(ranges)]}, new double[] {1, -1}, ZERO);
    }
  }
}
