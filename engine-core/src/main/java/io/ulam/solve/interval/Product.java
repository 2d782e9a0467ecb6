package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/** One node times another. */
record Product(int[] operands) implements Operation {
  @Override
  public Interval value(Valuation at) {
    return at.of(operands[0]).times(at.of(operands[1]));
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    return inherited(at);
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return at.of(operands[1 - position]);
  }

  @Override
  public Interval secondPartial(int first, int second, Valuation at, Interval value) {
    return first == second ? ZERO : ONE;
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    ranges.requireFactor(operands[0], range, ranges.of(operands[1]));
    ranges.requireFactor(operands[1], range, ranges.of(operands[0]));
  }

  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    envelope(node, operands[0], operands[1], ranges, cuts);
  }

  /**
   * McCormick's (Math. Program. 10, 1976): at each corner (p, q), the product (a - p)(b - q) has a
   * known sign, and is linear in a, b and ab.
   */
  static void envelope(int product, int a, int b, Valuation ranges, Cuts cuts) {
    for (int corner = 0; corner < 4; corner++) {
      double p = corner < 2 ? ranges.of(a).low() : ranges.of(a).high();
      double q = corner % 2 == 0 ? ranges.of(b).low() : ranges.of(b).high();
      if (Double.isFinite(p) && Double.isFinite(q)) {
        Interval sign = corner % 3 == 0 ? Interval.NOT_NEGATIVE : Interval.atMost(0);
        cuts.add(
            new int[] {product, a, b},
            new double[] {1, -q, -p},
            sign.minus(Interval.of(p).times(q)));
      }
    }
  }
}
