package io.ulam.interval;

import io.ulam.graph.Op;
import java.util.Arrays;
import java.util.Optional;

/** The primitives with one operand that are continuous wherever they are defined. */
public enum NamedCurve implements Curve {
  ABS,
  EXP,
  LN,
  LOG10,
  SIN,
  COS,
  TAN,
  ASIN,
  ACOS,
  ATAN,
  NORMAL_CUMULATIVE,
  NORMAL_QUANTILE;

  private static final Interval ONE = Interval.of(1);
  private static final Interval LN_10 = Curves.ln(Interval.of(10));
  private static final Interval ROOT_OF_TWO_PI =
      new Interval(2 * Math.PI, Math.nextUp(2 * Math.PI)).sqrt();

  private final Op op = Op.valueOf(name());

  /** The curve of a primitive, if it is one of these. */
  public static Optional<NamedCurve> of(Op op) {
    return Arrays.stream(values()).filter(curve -> curve.op == op).findFirst();
  }

  @Override
  public Interval of(Interval x) {
    return IntervalOps.apply(op, x, x);
  }

  @Override
  public Interval slope(Interval x) {
    return switch (this) {
      case ABS -> x.low() >= 0 ? ONE : x.high() <= 0 ? ONE.negated() : Curves.SINES;
      case EXP -> of(x);
      case LN -> ONE.over(x.intersection(Interval.NOT_NEGATIVE));
      case LOG10 -> LN.slope(x).over(LN_10);
      case SIN -> Curves.cos(x);
      case COS -> Curves.sin(x).negated();
      case TAN -> ONE.plus(of(x).squared());
      case ASIN -> ONE.over(ONE.minus(x.squared()).sqrt());
      case ACOS -> ASIN.slope(x).negated();
      case ATAN -> ONE.over(ONE.plus(x.squared()));
      case NORMAL_CUMULATIVE -> Curves.exp(x.squared().times(-0.5)).over(ROOT_OF_TWO_PI);
      case NORMAL_QUANTILE -> Curves.exp(of(x).squared().times(0.5)).times(ROOT_OF_TWO_PI);
    };
  }

  @Override
  public Interval bend(Interval x) {
    return switch (this) {
      case ABS -> x.low() > 0 || x.high() < 0 ? Interval.of(0) : Interval.NOT_NEGATIVE;
      case EXP -> of(x);
      case LN -> slope(x).squared().negated();
      case LOG10 -> LN.bend(x).over(LN_10);
      case SIN, COS -> of(x).negated();
      case TAN -> of(x).times(slope(x)).times(2);
      case ASIN, ACOS -> x.times(slope(x)).times(slope(x).squared());
      case ATAN -> x.times(slope(x).squared()).times(-2);
      case NORMAL_CUMULATIVE -> x.negated().times(slope(x));
      case NORMAL_QUANTILE -> of(x).times(slope(x).squared());
    };
  }

  @Override
  public boolean isDefinedOn(Interval x) {
    return this == TAN ? of(x).isBounded() : IntervalOps.isDefined(op, x, x);
  }

  @Override
  public boolean isSmoothOn(Interval x) {
    return switch (this) {
      case ABS -> !x.contains(0);
      case ASIN, ACOS -> x.magnitude() < 1;
      default -> isDefinedOn(x);
    };
  }

  @Override
  public Interval inverse(Interval y, Interval x) {
    return switch (this) {
      case ABS -> x.intersection(y.abs()).hull(x.intersection(y.abs().negated()));
      case EXP -> Curves.ln(y);
      case LN -> Curves.exp(y);
      case LOG10 -> Curves.exp(y.times(LN_10));
      case ASIN -> Curves.sin(y);
      case ACOS -> Curves.cos(y);
      case ATAN -> Curves.tan(y);
      case NORMAL_QUANTILE -> Curves.normalCumulative(y);
      case SIN, COS, TAN, NORMAL_CUMULATIVE -> Curve.super.inverse(y, x);
    };
  }
}
