package io.ulam.graph;

import io.ulam.distribution.Distribution;
import io.ulam.math.Elementary;
import io.ulam.math.StandardNormal;
import io.ulam.value.ExcelError;
import io.ulam.value.FifteenDigits;
import io.ulam.value.FifteenDigits.Direction;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.jspecify.annotations.Nullable;

/**
 * The primitives, and what each means for one number. Every other evaluator must agree with this.
 *
 * <p>An operation gives its first operand that is an error, unless it says otherwise, and a result
 * that is not finite is {@code #NUM!}. Tests give 1 or 0.
 */
public enum Op {
  /** The node's own number. */
  CONSTANT,
  /** A decision variable. Its detail is a {@link Decision}. */
  DECISION,
  /** A uniform draw. Its detail is the variable's {@link Source}. */
  DRAW,
  /** What the body of a {@link Repeat} is given. Its detail is its position, an {@code Integer}. */
  PARAMETER,
  /** The number of the trial, from 1. */
  TRIAL,
  /** The trial's value in the detail, a {@code Sip}. */
  STORED,
  /**
   * A summary of all trials of the first operand; others are its arguments. The detail says which.
   */
  STATISTIC,

  ADD((a, b) -> a + b),
  SUBTRACT((a, b) -> a - b),
  /** An addition that ends a formula, where Excel turns a near-cancellation into 0. */
  LAST_ADD((a, b) -> FifteenDigits.lastSum(a, b)),
  LAST_SUBTRACT((a, b) -> FifteenDigits.lastSum(a, -b)),
  MULTIPLY((a, b) -> a * b),
  DIVIDE((a, b) -> b == 0 ? ExcelError.DIV0.encode() : a / b),
  POWER((a, b) -> power(a, b)),
  /** The remainder with the sign of the divisor. */
  MODULO((a, b) -> modulo(a, b)),
  MIN((a, b) -> b < a ? b : a),
  MAX((a, b) -> b > a ? b : a),
  ABS(a -> Math.abs(a)),
  SQRT(a -> Math.sqrt(a)),
  EXP(a -> Elementary.exp(a)),
  LN(a -> Elementary.log(a)),
  LOG10(a -> StrictMath.log10(a)),
  SIN(a -> StrictMath.sin(a)),
  COS(a -> StrictMath.cos(a)),
  TAN(a -> StrictMath.tan(a)),
  ASIN(a -> StrictMath.asin(a)),
  ACOS(a -> StrictMath.acos(a)),
  ATAN(a -> StrictMath.atan(a)),
  NORMAL_CUMULATIVE(a -> StandardNormal.cumulative(a)),
  NORMAL_QUANTILE(a -> StandardNormal.quantile(a)),

  /** The exact floor, where {@link #INT} looks at 15 digits. */
  FLOOR(a -> Math.floor(a)),
  INT(a -> FifteenDigits.floor(a)),
  ROUND((a, digits) -> FifteenDigits.round(a, digits, Direction.NEAREST)),
  ROUND_UP((a, digits) -> FifteenDigits.round(a, digits, Direction.AWAY_FROM_ZERO)),
  ROUND_DOWN((a, digits) -> FifteenDigits.round(a, digits, Direction.TOWARD_ZERO)),

  LESS((a, b) -> FifteenDigits.compare(a, b) < 0 ? 1 : 0),
  LESS_OR_EQUAL((a, b) -> FifteenDigits.compare(a, b) <= 0 ? 1 : 0),
  EQUAL((a, b) -> FifteenDigits.compare(a, b) == 0 ? 1 : 0),
  /** Equality in every bit of precision, as lookups have it. */
  IDENTICAL((a, b) -> a == b ? 1 : 0),

  /**
   * Each operand times its entry in the detail, a {@link Table}, added in order: a row of a matrix.
   */
  WEIGHTED_SUM,

  /** The second operand if the first is not 0, else the third. The other may be an error. */
  SELECT,
  /**
   * The operand that the first one counts to, from 1, or {@code #REF!}. The others may be errors.
   */
  CHOOSE,
  /** Never an error itself. */
  IS_ERROR,
  /** The number that ERROR.TYPE gives, or 0 for no error. */
  ERROR_CODE,
  /** The entry of the detail, a {@link Table}, that the operand counts to, or {@code #REF!}. */
  PICK,
  /** How many entries of the detail, an ascending {@link Table}, are at most the operand. */
  SEARCH,
  /** The detail, a {@link Staircase}, at the operand: a search and what is picked by it, in one. */
  STAIRCASE,
  /** The quantile of the detail, a {@code Distribution}, at a draw. */
  QUANTILE,
  /** A new uniform draw, made from the operand, which is one, and the detail, a {@code Long}. */
  REDRAW,
  /** What the detail, a {@link Routine}, makes of the operands, errors included. */
  CALL;

  @SuppressWarnings("ImmutableEnumChecker") // A stateless lambda.
  private final @Nullable DoubleBinaryOperator meaning;

  Op() {
    this.meaning = null;
  }

  Op(DoubleUnaryOperator meaning) {
    this.meaning = (a, unused) -> meaning.applyAsDouble(a);
  }

  Op(DoubleBinaryOperator meaning) {
    this.meaning = meaning;
  }

  /**
   * Whether this is a function of one or two numbers and nothing else, which {@link #apply(double,
   * double)} takes.
   */
  public boolean isArithmetic() {
    return meaning != null;
  }

  /** Whether the value comes from outside the graph. */
  public boolean isInput() {
    return this == DECISION
        || this == DRAW
        || this == PARAMETER
        || this == TRIAL
        || this == STORED
        || this == STATISTIC;
  }

  /** An arithmetic operation's result. One that takes one operand wants it twice. */
  public double apply(double a, double b) {
    if (!Double.isFinite(a)) {
      return a;
    }
    return Double.isFinite(b) ? Objects.requireNonNull(meaning).applyAsDouble(a, b) : b;
  }

  /** The result of any operation but a constant or an input. */
  public double apply(@Nullable Object detail, double[] operands) {
    if (this == CALL) {
      return ((Routine) Objects.requireNonNull(detail)).apply(operands);
    }
    double a = operands[0];
    boolean failed = !Double.isFinite(a);
    return switch (this) {
      case IS_ERROR -> failed ? 1 : 0;
      case ERROR_CODE -> failed ? ExcelError.decode(a).code() : 0;
      case SELECT -> failed ? a : operands[a != 0 ? 1 : 2];
      case CHOOSE ->
          failed ? a : a >= 1 && a < operands.length ? operands[(int) a] : ExcelError.REF.encode();
      case PICK -> ((Table) Objects.requireNonNull(detail)).pick(a);
      case SEARCH -> ((Table) Objects.requireNonNull(detail)).search(a);
      case STAIRCASE -> ((Staircase) Objects.requireNonNull(detail)).at(a);
      case QUANTILE -> failed ? a : quantile((Distribution) Objects.requireNonNull(detail), a);
      case WEIGHTED_SUM -> weightedSum((Table) Objects.requireNonNull(detail), operands);
      case REDRAW -> Repeat.redraw(a, (Long) Objects.requireNonNull(detail));
      default -> apply(a, operands[operands.length - 1]);
    };
  }

  private static double quantile(Distribution distribution, double probability) {
    try {
      return distribution.quantile(probability);
    } catch (MathIllegalStateException diverged) {
      return ExcelError.NUM.encode();
    }
  }

  private static double weightedSum(Table weights, double[] operands) {
    double sum = 0;
    for (int k = 0; k < operands.length; k++) {
      sum = ADD.apply(sum, MULTIPLY.apply(operands[k], weights.entry(k)));
    }
    return sum;
  }

  private static double power(double base, double exponent) {
    if (base == 0 && exponent <= 0) {
      return (exponent == 0 ? ExcelError.NUM : ExcelError.DIV0).encode();
    }
    // Excel takes odd roots of negative numbers: (-8)^(1/3) is -2.
    if (base < 0 && Math.abs(exponent) < 1 && Math.abs(1 / exponent) % 2 == 1) {
      return -Elementary.pow(-base, exponent);
    }
    return Elementary.pow(base, exponent);
  }

  private static double modulo(double number, double divisor) {
    if (divisor == 0) {
      return ExcelError.DIV0.encode();
    }
    double remainder = number % divisor;
    return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
  }
}
