package io.ulam.solve.file;

import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The operators of .nl files, each with its code and its count of operands. */
enum NlOperator {
  PLUS(0, 2),
  MINUS(1, 2),
  TIMES(2, 2),
  OVER(3, 2),
  REMAINDER(4, 2),
  POWER(5, 2),
  EXCESS(6, 2),
  MIN(11),
  MAX(12),
  FLOOR(13, 1),
  CEILING(14, 1),
  ABS(15, 1),
  NEGATION(16, 1),
  OR(20, 2),
  AND(21, 2),
  BELOW(22, 2),
  AT_MOST(23, 2),
  EQUAL(24, 2),
  AT_LEAST(28, 2),
  ABOVE(29, 2),
  UNEQUAL(30, 2),
  NOT(34, 1),
  IF(35, 3),
  TANH(37, 1),
  TAN(38, 1),
  SQRT(39, 1),
  SINH(40, 1),
  SIN(41, 1),
  LOG10(42, 1),
  LOG(43, 1),
  EXP(44, 1),
  COSH(45, 1),
  COS(46, 1),
  ATANH(47, 1),
  ATAN2(48, 2),
  ATAN(49, 1),
  ASINH(50, 1),
  ASIN(51, 1),
  ACOSH(52, 1),
  ACOS(53, 1),
  SUM(54),
  QUOTIENT(55, 2),
  PRECISION(56, 2),
  ROUND(57, 2),
  TRUNCATE(58, 2),
  COUNT(59),
  NUMBER_OF(60),
  COUNT_AT_LEAST(62, 2),
  COUNT_AT_MOST(63, 2),
  /** Its count is that of its slopes. */
  PIECEWISE(64),
  COUNT_EXACTLY(66, 2),
  COUNT_NOT_AT_LEAST(67, 2),
  COUNT_NOT_AT_MOST(68, 2),
  COUNT_NOT_EXACTLY(69, 2),
  FOR_ALL(70),
  EXISTS(71),
  IMPLIES(72, 3),
  IFF(73, 2),
  POWER_BY_CONSTANT(76, 2),
  SQUARE(77, 1),
  POWER_OF_CONSTANT(78, 2);

  /** The arity of an operator whose next line counts its operands. */
  static final int LIST = -1;

  private static final Map<Integer, NlOperator> BY_CODE =
      Arrays.stream(values()).collect(Collectors.toMap(each -> each.code, each -> each));

  private final int code;
  private final int arity;

  NlOperator(int code) {
    this(code, LIST);
  }

  NlOperator(int code, int arity) {
    this.code = code;
    this.arity = arity;
  }

  /** Refuses any other code, by a reader's own function from cause and cure. */
  static NlOperator of(int code, BiFunction<String, String, Refusal> reader) {
    NlOperator operator = BY_CODE.get(code);
    if (operator != null) {
      return operator;
    }
    throw switch (code) {
      case 61, 65 -> Unsupported.STRINGS.by(reader);
      case 74, 75 -> Unsupported.ALL_DIFFERENT.by(reader);
      default ->
          reader.apply(
              "the operator o%s is unknown".formatted(code),
              "State the expression with arithmetic and the standard functions");
    };
  }

  int arity() {
    return arity;
  }

  Node apply(GraphBuilder builder, List<Node> operands) {
    if (this == SUM) {
      return WeightedSums.of(builder, operands);
    }
    Node a = operands.get(0);
    Node b = operands.get(operands.size() - 1);
    return switch (this) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES, SQUARE -> a.times(b);
      case OVER -> a.over(b);
      case NEGATION -> a.negated();
      case POWER, POWER_BY_CONSTANT, POWER_OF_CONSTANT -> NlLowerings.power(a, b);
      case EXCESS -> NlLowerings.positivePart(a.minus(b));
      case MIN -> NlLowerings.extreme(Op.MIN, operands);
      case MAX -> NlLowerings.extreme(Op.MAX, operands);
      case PIECEWISE -> NlLowerings.piecewise(operands);
      case REMAINDER -> NlLowerings.remainder(a, b);
      case QUOTIENT -> NlLowerings.wholePart(a.over(b));
      case CEILING -> NlLowerings.ceiling(a);
      case ROUND -> a.apply(Op.ROUND, b);
      case TRUNCATE -> b.is(0) ? NlLowerings.wholePart(a) : a.apply(Op.ROUND_DOWN, b);
      case PRECISION -> NlLowerings.significant(a, b);
      case FLOOR, ABS, SQRT, EXP, LOG10, SIN, COS, TAN, ASIN, ACOS, ATAN ->
          a.apply(Op.valueOf(name()));
      case LOG -> a.ln();
      case SINH -> a.exp().minus(a.negated().exp()).over(2);
      case COSH -> a.exp().plus(a.negated().exp()).over(2);
      case TANH -> NlLowerings.tanh(a);
      case ASINH -> NlLowerings.asinh(a);
      case ACOSH -> a.plus(a.plus(-1).sqrt().times(a.plus(1).sqrt())).ln();
      case ATANH -> a.plus(1).ln().minus(a.complement().ln()).over(2);
      case ATAN2 -> NlLowerings.angle(a, b);
      default -> logic(operands, a, b);
    };
  }

  /** Comparing a difference with 0 is exact, where comparing its sides would look at 15 digits. */
  private Node logic(List<Node> operands, Node a, Node b) {
    return switch (this) {
      case BELOW, COUNT_NOT_AT_MOST -> a.minus(b).below(0);
      case AT_MOST, COUNT_AT_LEAST -> a.minus(b).atMost(0);
      case AT_LEAST, COUNT_AT_MOST -> a.minus(b).atLeast(0);
      case ABOVE, COUNT_NOT_AT_LEAST -> a.minus(b).above(0);
      case EQUAL, COUNT_EXACTLY -> a.apply(Op.IDENTICAL, b);
      case UNEQUAL, COUNT_NOT_EXACTLY -> a.apply(Op.IDENTICAL, b).complement();
      case NOT -> a.select(0, 1);
      case AND, FOR_ALL -> NlLowerings.all(operands);
      case OR, EXISTS -> NlLowerings.any(operands);
      case IFF -> a.select(b.select(1, 0), b.select(0, 1));
      case IF, IMPLIES -> a.select(operands.get(1), b);
      case COUNT ->
          WeightedSums.of(a.builder(), operands.stream().map(each -> each.select(1, 0)).toList());
      case NUMBER_OF ->
          WeightedSums.of(
              a.builder(),
              operands.stream().skip(1).map(each -> each.apply(Op.IDENTICAL, a)).toList());
      default -> throw new IllegalStateException(this + " is no part of logic");
    };
  }
}
