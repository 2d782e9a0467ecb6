package io.ulam.interval;

import io.ulam.graph.Op;
import io.ulam.value.FifteenDigits;

/** What each {@link Op#isArithmetic arithmetic} primitive makes of intervals. */
public final class IntervalOps {
  private IntervalOps() {}

  /** The values that are no error. An operation with one operand wants it twice. */
  public static Interval apply(Op op, Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Interval.EMPTY;
    }
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case LAST_ADD -> lastSum(a, b);
      case LAST_SUBTRACT -> lastSum(a, b.negated());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> Curves.power(a, b);
      case MODULO -> b.magnitude() == 0 ? Interval.EMPTY : b.hull(Interval.of(0));
      case MIN -> new Interval(Math.min(a.low(), b.low()), Math.min(a.high(), b.high()));
      case MAX -> new Interval(Math.max(a.low(), b.low()), Math.max(a.high(), b.high()));
      case ABS -> a.abs();
      case SQRT -> a.sqrt();
      case EXP -> Curves.exp(a);
      case LN -> Curves.ln(a);
      case LOG10 -> Curves.log10(a);
      case SIN -> Curves.sin(a);
      case COS -> Curves.cos(a);
      case TAN -> Curves.tan(a);
      case ASIN -> Curves.asin(a);
      case ACOS -> Curves.acos(a);
      case ATAN -> Curves.atan(a);
      case NORMAL_CUMULATIVE -> Curves.normalCumulative(a);
      case NORMAL_QUANTILE -> Curves.normalQuantile(a);
      case FLOOR, INT -> new Interval(op.apply(a.low(), a.low()), op.apply(a.high(), a.high()));
      case ROUND, ROUND_UP, ROUND_DOWN ->
          b.isPoint()
              ? new Interval(op.apply(a.low(), b.low()), op.apply(a.high(), b.low()))
              : Interval.ALL;
      case LESS, LESS_OR_EQUAL ->
          new Interval(test(op, a.high(), b.low()), test(op, a.low(), b.high()));
      case EQUAL, IDENTICAL -> equality(op, a, b);
      default -> throw new IllegalArgumentException(op + " is not arithmetic");
    };
  }

  /** Whether no members give an error. */
  public static boolean isDefined(Op op, Interval a, Interval b) {
    return switch (op) {
      case DIVIDE, MODULO -> !b.contains(0);
      case POWER ->
          a.low() > 0
              || (b.low() > 0 && a.low() == 0)
              || (b.isPoint()
                  && Double.isFinite(Op.POWER.apply(-1, b.low()))
                  && (b.low() > 0 || a.high() < 0));
      case SQRT -> a.low() >= 0;
      case LN, LOG10 -> a.low() > 0;
      case ASIN, ACOS -> a.isWithin(Curves.SINES);
      case NORMAL_QUANTILE -> a.low() > 0 && a.high() < 1;
      default -> true;
    };
  }

  /** A sum that nearly cancels may become 0. */
  private static Interval lastSum(Interval a, Interval b) {
    Interval sum = a.plus(b);
    boolean opposite = (a.low() < 0 && b.high() > 0) || (a.high() > 0 && b.low() < 0);
    double cancelled = 2 * FifteenDigits.CANCELLED * Math.min(a.magnitude(), b.magnitude());
    return opposite && sum.abs().low() <= cancelled ? sum.hull(Interval.of(0)) : sum;
  }

  private static double test(Op comparison, double a, double b) {
    return Double.isFinite(a) && Double.isFinite(b) ? comparison.apply(a, b) : a < b ? 1 : 0;
  }

  private static Interval equality(Op op, Interval a, Interval b) {
    if (a.isPoint() && b.isPoint()) {
      return Interval.of(op.apply(a.low(), b.low()));
    }
    boolean apart = test(Op.LESS, a.high(), b.low()) == 1 || test(Op.LESS, b.high(), a.low()) == 1;
    return apart ? Interval.of(0) : Interval.UNIT;
  }
}
