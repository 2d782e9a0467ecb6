package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/** A decision. The first nodes of a circuit are these, in order. */
record Variable(int index) implements Operation {
  private static final int[] NONE = {};

  @Override
  public int[] operands() {
    return NONE;
  }

  @Override
  public Interval value(Valuation at) {
    return at.of(index);
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    return Regularity.SMOOTH;
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return ZERO;
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {}
}
