package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import io.ulam.value.ExcelError;

/** Rounding to digits and to multiples, all at Excel's 15 digits. */
final class RoundingFunctions {
  private RoundingFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.primitive("INT", "v", Op.INT);
    catalog.primitive("ROUND", "vv", Op.ROUND);
    catalog.primitive("ROUNDUP", "vv", Op.ROUND_UP);
    catalog.primitive("ROUNDDOWN", "vv", Op.ROUND_DOWN);
    catalog.number("TRUNC", "v?v", call -> call.number(0).apply(Op.ROUND_DOWN, call.number(1, 0)));
    catalog.number("EVEN", "v", call -> awayFromZero(call.number(0).over(2)).times(2));
    catalog.number("ODD", "v", call -> odd(call.number(0)));
    catalog.number("MROUND", "vv", call -> nearestMultiple(call.number(0), call.number(1)));
    catalog.number("FLOOR", "vv", call -> floor(call.number(0), call.number(1)));
    catalog.number("CEILING", "vv", call -> ceiling(call.number(0), call.number(1)));
    catalog.number("FLOOR.MATH", "v?vv", call -> toMultiple(call, 1));
    catalog.number("FLOOR.PRECISE", "v?v", call -> toMultiple(call, 1));
    catalog.number("CEILING.MATH", "v?vv", call -> toMultiple(call, -1));
    catalog.number("CEILING.PRECISE ISO.CEILING", "v?v", call -> toMultiple(call, -1));
  }

  private static Node awayFromZero(Node x) {
    return x.apply(Op.ROUND_UP, x.constant(0));
  }

  private static Node odd(Node x) {
    return awayFromZero(x.abs().plus(1).over(2)).times(2).plus(-1).times(x.below(0).select(-1, 1));
  }

  private static Node nearestMultiple(Node x, Node step) {
    Node steps = x.over(step);
    return zeroIfNoStep(
        x,
        step,
        steps
            .apply(Op.ROUND, x.constant(0))
            .times(step)
            .provided(steps.atLeast(0), ExcelError.NUM));
  }

  private static Node floor(Node x, Node step) {
    Node multiple =
        x.over(step).apply(Op.INT).times(step).provided(signsAgree(x, step), ExcelError.NUM);
    return step.select(multiple, x.select(x.error(ExcelError.DIV0), x));
  }

  private static Node ceiling(Node x, Node step) {
    Node multiple = x.negated().over(step).apply(Op.INT).times(step.negated());
    return zeroIfNoStep(x, step, multiple.provided(signsAgree(x, step), ExcelError.NUM));
  }

  /** Only a positive number with a negative step is refused. */
  private static Node signsAgree(Node x, Node step) {
    return step.below(0).select(x.atMost(0), x.constant(1));
  }

  /** Down for a direction of 1 and up for -1. A third argument turns that round below zero. */
  private static Node toMultiple(Call call, double direction) {
    Node x = call.number(0);
    Node step = call.number(1, 1).abs();
    Node side =
        call.number(2, 0).select(x.below(0).select(-direction, direction), x.constant(direction));
    return zeroIfNoStep(x, step, x.times(side).over(step).apply(Op.INT).times(step.times(side)));
  }

  private static Node zeroIfNoStep(Node x, Node step, Node multiple) {
    return step.select(multiple, x.times(0));
  }
}
