package io.ulam.solve.interval;

import io.ulam.graph.Op;
import io.ulam.interval.Interval;
import io.ulam.interval.IntervalOps;
import io.ulam.interval.NamedCurve;

/** One node to the power of another. It is differentiated only where the base is positive. */
record Raised(int[] operands) implements Operation {
  @Override
  public Interval value(Valuation at) {
    return IntervalOps.apply(Op.POWER, at.of(operands[0]), at.of(operands[1]));
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    Interval base = at.of(operands[0]);
    if (base.low() > 0) {
      return inherited(at);
    }
    return IntervalOps.isDefined(Op.POWER, base, at.of(operands[1]))
        ? inherited(at).and(Regularity.DEFINED)
        : Regularity.DOUBTFUL;
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    Interval base = at.of(operands[0]);
    return value.times(position == 0 ? at.of(operands[1]).over(base) : NamedCurve.LN.of(base));
  }

  @Override
  public Interval secondPartial(int first, int second, Valuation at, Interval value) {
    Interval base = at.of(operands[0]);
    Interval exponent = at.of(operands[1]);
    return value.times(
        switch (first + second) {
          case 0 -> exponent.times(exponent.minus(ONE)).over(base.squared());
          case 1 -> ONE.plus(exponent.times(NamedCurve.LN.of(base))).over(base);
          default -> NamedCurve.LN.of(base).squared();
        });
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    ranges.require(operands[0], Interval.ALL);
    ranges.require(operands[1], Interval.ALL);
    if (ranges.of(operands[0]).low() > 0) {
      Interval logarithm = NamedCurve.LN.of(range);
      ranges.require(operands[0], NamedCurve.EXP.of(logarithm.factor(ranges.of(operands[1]))));
      ranges.requireFactor(operands[1], logarithm, NamedCurve.LN.of(ranges.of(operands[0])));
    }
  }

  /** The mean-value form about the centre. */
  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    Interval base = ranges.of(operands[0]);
    Interval exponent = ranges.of(operands[1]);
    if (base.low() > 0 && base.isBounded() && exponent.isBounded()) {
      Interval value = value(ranges);
      Interval rest =
          IntervalOps.apply(Op.POWER, Interval.of(base.centre()), Interval.of(exponent.centre()));
      double[] weights = {1, 0, 0};
      for (int position = 0; position < 2; position++) {
        Interval x = ranges.of(operands[position]);
        Interval centre = Interval.of(x.centre());
        Interval slopes = partial(position, ranges, value);
        double slope = slopes.centre();
        weights[position + 1] = -slope;
        rest =
            rest.minus(centre.times(slope))
                .plus(slopes.minus(Interval.of(slope)).times(x.minus(centre)));
      }
      cuts.add(new int[] {node, operands[0], operands[1]}, weights, rest);
    }
  }
}
