package io.ulam.solve.interval;

import io.ulam.interval.Curve;
import io.ulam.interval.Interval;

/** A function of one node. */
record Curved(Curve curve, int[] operands) implements Operation {
  @Override
  public Interval value(Valuation at) {
    return curve.of(at.of(operands[0]));
  }

  @Override
  public Regularity regularity(Valuation at, Interval value) {
    Interval x = at.of(operands[0]);
    if (curve.isSmoothOn(x)) {
      return inherited(at);
    }
    return curve.isDefinedOn(x) ? inherited(at).and(Regularity.CONTINUOUS) : Regularity.DOUBTFUL;
  }

  @Override
  public Interval partial(int position, Valuation at, Interval value) {
    return curve.slope(at.of(operands[0]));
  }

  @Override
  public Interval secondPartial(int first, int second, Valuation at, Interval value) {
    return curve.bend(at.of(operands[0]));
  }

  @Override
  public void handDown(Interval range, Ranges ranges) {
    ranges.require(operands[0], curve.inverse(range, ranges.of(operands[0])));
  }

  @Override
  public void relax(int node, Valuation ranges, Cuts cuts) {
    Interval x = ranges.of(operands[0]);
    Interval bend = curve.bend(x);
    if (!x.isPoint() && !bend.isEmpty()) {
      chord(node, x, bend, cuts);
      for (double point : new double[] {x.low(), x.centre(), x.high()}) {
        tangent(node, x, bend, point, cuts);
      }
    }
  }

  /** One more tangent, at a point of the operand's range. */
  void relaxAt(int node, double point, Valuation ranges, Cuts cuts) {
    Interval x = ranges.of(operands[0]);
    Interval bend = curve.bend(x);
    if (!bend.isEmpty()) {
      tangent(node, x, bend, x.nearest(point), cuts);
    }
  }

  /**
   * A function is off its chord by at most its second derivative times an eighth of the width
   * squared.
   */
  private void chord(int node, Interval x, Interval bend, Cuts cuts) {
    Interval left = Interval.of(x.low());
    Interval right = Interval.of(x.high());
    if (x.isBounded() && curve.isDefinedOn(x)) {
      Interval first = curve.of(left);
      Interval last = curve.of(right);
      double slope = (last.centre() - first.centre()) / x.width();
      Interval ends = first.minus(left.times(slope)).hull(last.minus(right.times(slope)));
      Interval sag = right.minus(left).squared().times(0.125).hull(ZERO).times(bend);
      line(node, slope, ends.minus(sag), cuts);
    }
  }

  /**
   * By Taylor's theorem. Where the second derivative has one sign, one side of it is the tangent
   * itself.
   */
  private void tangent(int node, Interval x, Interval bend, double point, Cuts cuts) {
    Interval p = Interval.of(point);
    Interval slopes = p.isEmpty() ? p : curve.slope(p);
    if (slopes.isBounded() && curve.isDefinedOn(p)) {
      double slope = slopes.centre();
      Interval step = x.minus(p);
      line(
          node,
          slope,
          curve
              .of(p)
              .minus(p.times(slope))
              .plus(slopes.minus(Interval.of(slope)).times(step))
              .plus(bend.times(step.squared()).times(0.5)),
          cuts);
    }
  }

  private void line(int node, double slope, Interval intercept, Cuts cuts) {
    if (Double.isFinite(slope) && !intercept.isEmpty()) {
      cuts.add(new int[] {node, operands[0]}, new double[] {1, -slope}, intercept);
    }
  }
}
