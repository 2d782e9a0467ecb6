package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.value.FifteenDigits;
import java.util.BitSet;
import java.util.List;

/**
 * A constant, and nodes times weights.
 *
 * @param snaps whether a sum that nearly cancels may become 0, as at the end of a formula
 * @param polynomials the terms that are several powers of one node, if any are
 */
record Sum(
    int[] operands,
    Interval[] weights,
    Interval constant,
    boolean snaps,
    List<Polynomial> polynomials)
    implements Operation {
  @Override
  public Interval value(Valuation at) {
    Interval sum = constant;
    double largest = constant.magnitude();
    for (int k = 0; k < operands.length; k++) {
      Interval term = term(k, at);
      sum = sum.plus(term);
      largest = Math.max(largest, term.magnitude());
    }
    if (snaps && !sum.isEmpty() && sum.abs().low() <= 2 * FifteenDigits.CANCELLED * largest) {
      return sum.hull(ZERO);
    }
    return polynomials.isEmpty() ? sum : sum.intersection(nested(at));
  }

  private Interval term(int position, Valuation at) {
    return at.of(operands[position]).times(weights[position]);
  }

  private Interval nested(Valuation at) {
    Interval sum = constant;
    BitSet taken = new BitSet();
    for (Polynomial polynomial : polynomials) {
      sum = sum.plus(polynomial.value(at));
      taken.or(polynomial.positions());
    }
    for (int k = taken.nextClearBit(0); k < operands.length; k = taken.nextClearBit(k + 1)) {
      sum = sum.plus(term(k, at));
    }
    return sum;
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    return inherited(at);
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return weights[position];
  }

  /** Each term is the sum less all those before it and all those after. */
  @Override
  public void handDown(Interval range, Ranges ranges) {
    Interval[] terms = new Interval[operands.length];
    Interval[] after = new Interval[operands.length + 1];
    after[operands.length] = constant;
    for (int k = operands.length - 1; k >= 0; k--) {
      terms[k] = term(k, ranges.values());
      after[k] = after[k + 1].plus(terms[k]);
    }
    Interval rest = range;
    for (int k = 0; k < operands.length; k++) {
      Interval allowed = rest.minus(after[k + 1]);
      ranges.require(
          operands[k], terms[k].isWithin(allowed) ? Interval.ALL : allowed.factor(weights[k]));
      rest = rest.minus(terms[k]);
    }
  }
}
