package io.ulam.solve.file;

import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import java.util.List;
import java.util.stream.IntStream;

/**
 * AMPL's functions from our primitives, where those have Excel's meaning or are missing. A smooth
 * function is built from smooth primitives alone, so that the diagnosis sees what it is.
 */
final class NlLowerings {
  /** Far past where tanh rounds to 1, and far short of where exp overflows. */
  private static final double SATURATED = 50;

  /** Keeps a divisor from 0, and is lost in any other. */
  private static final double TINY = 1e-150;

  private NlLowerings() {}

  /** As C has it: x^0 is 1, and a negative number has no roots. */
  static Node power(Node base, Node exponent) {
    if (exponent.is(0)) {
      return base.times(0).plus(1);
    } else if (exponent.is(2)) {
      return base.squared();
    } else if (base.is(0)) {
      return exponent.select(base.power(exponent), base.constant(1));
    } else if (!exponent.isConstant() || (base.isConstant() && base.value() > 0)) {
      return base.power(exponent);
    }
    // The primitive takes odd roots of negative numbers, but not by the next exponent.
    double by = exponent.value();
    while (Math.abs(by) < 1 && Math.abs(1 / by) % 2 == 1) {
      by = Math.nextUp(by);
    }
    return base.power(exponent.isConstantError() ? exponent : base.constant(by));
  }

  static Node positivePart(Node x) {
    return x.apply(Op.MAX, x.constant(0));
  }

  static Node extreme(Op op, List<Node> operands) {
    return operands.stream().reduce((a, b) -> a.apply(op, b)).orElseThrow();
  }

  static Node ceiling(Node x) {
    return x.negated().apply(Op.FLOOR).negated();
  }

  static Node wholePart(Node x) {
    return x.below(0).select(ceiling(x), x.apply(Op.FLOOR));
  }

  /** With the sign of the number, where the primitive has the divisor's. */
  static Node remainder(Node number, Node divisor) {
    Node size = number.abs().apply(Op.MODULO, divisor.abs());
    return number.below(0).select(size.negated(), size);
  }

  /** Rounded to some significant digits. No digits mean all of them. */
  static Node significant(Node x, Node digits) {
    Node places = digits.plus(-1).minus(x.abs().apply(Op.LOG10).apply(Op.FLOOR));
    return x.select(digits.below(1).select(x, x.apply(Op.ROUND, places)), x);
  }

  /** Stops at the first that is false, so that a later one may be undefined there. */
  static Node all(List<Node> tests) {
    Node result = tests.get(tests.size() - 1).select(1, 0);
    for (int k = tests.size() - 2; k >= 0; k--) {
      result = tests.get(k).select(result, result.constant(0));
    }
    return result;
  }

  /** Stops at the first that is true. */
  static Node any(List<Node> tests) {
    Node result = tests.get(tests.size() - 1).select(1, 0);
    for (int k = tests.size() - 2; k >= 0; k--) {
      result = tests.get(k).select(result.constant(1), result);
    }
    return result;
  }

  /**
   * A steep tanh is the usual smooth step, so exp must not overflow. Its argument is bent smoothly
   * toward a limit, by less than shows in the result.
   */
  static Node tanh(Node x) {
    Node excess = x.over(SATURATED).power(x.constant(16)).plus(1).power(x.constant(1.0 / 16));
    return x.constant(2).over(x.over(excess).times(2).exp().plus(1)).complement();
  }

  /** The inverse Gudermannian of atan(x), since x + sqrt(x^2 + 1) cancels for x far below 0. */
  static Node asinh(Node x) {
    return x.apply(Op.ATAN).over(2).plus(Math.PI / 4).apply(Op.TAN).ln();
  }

  /**
   * By the tangent of the half angle, which is one formula everywhere but on the negative x axis.
   * Where bounds keep that axis out, the choices fall away.
   */
  static Node angle(Node y, Node x) {
    Node radius = x.squared().plus(y.squared()).sqrt();
    Node angle = y.over(radius.plus(x).plus(TINY)).apply(Op.ATAN).times(2);
    return y.select(angle, x.below(0).select(x.constant(Math.PI), angle));
  }

  /** Whether these are slopes with rising breakpoints between them, and then an argument. */
  static boolean isPiecewise(List<Node> operands) {
    List<Node> numbers = operands.subList(0, operands.size() - 1);
    return numbers.stream().allMatch(each -> each.isConstant() && !each.isConstantError())
        && IntStream.iterate(3, k -> k < numbers.size(), k -> k + 2)
            .allMatch(k -> numbers.get(k - 2).value() <= numbers.get(k).value());
  }

  /** It is 0 at 0: the line through there, and a hinge that opens outward at each breakpoint. */
  static Node piecewise(List<Node> operands) {
    int slopes = operands.size() / 2;
    Node x = operands.get(operands.size() - 1);
    int[] terms = new int[slopes];
    double[] weights = new double[slopes];
    terms[0] = x.id();
    weights[0] = operands.get(0).value();
    for (int k = 1; k < slopes; k++) {
      Node breakpoint = operands.get(2 * k - 1);
      double slope = operands.get(2 * k).value();
      boolean left = breakpoint.value() < 0;
      terms[k] = positivePart(left ? breakpoint.minus(x) : x.minus(breakpoint)).id();
      weights[k] = slope - operands.get(2 * k - 2).value();
      weights[0] = left ? slope : weights[0];
    }
    return WeightedSums.of(x.builder(), terms, weights);
  }
}
