package io.ulam.solve.interval;

import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.hipparchus.dfp.DfpMath;

/**
 * A random formula in x and y, and its value in 48 digits. That is NaN where the formula is an
 * error.
 */
record Expression(String text, BinaryOperator<Dfp> value) {
  static final DfpField FIELD = new DfpField(48);

  private static final Dfp ERROR = FIELD.newDfp("NaN");

  static Expression random(Random random, int depth) {
    if (depth == 0) {
      String number = Double.toString((random.nextInt(40) + 1) / 10.0);
      return switch (random.nextInt(5)) {
        case 0, 1 -> new Expression("x", (x, y) -> x);
        case 2, 3 -> new Expression("y", (x, y) -> y);
        default ->
            new Expression(
                "(x - " + number + "*y)", (x, y) -> x.subtract(y.multiply(FIELD.newDfp(number))));
      };
    }
    Expression a = random(random, depth - 1);
    Expression b = random(random, random.nextInt(depth));
    return switch (random.nextInt(22)) {
      case 0, 1 -> a.with("(%s + %s)", b, Dfp::add);
      case 2, 3 -> a.with("(%s - %s)", b, Dfp::subtract);
      case 4, 5 -> a.with("(%s*%s)", b, Dfp::multiply);
      case 6 -> a.with("(%s/%s)", b, Dfp::divide);
      case 7 -> a.with("MAX(%s, %s)", b, (p, q) -> p.greaterThan(q) ? p : q);
      case 8 -> a.with("MIN(%s, %s)", b, (p, q) -> p.lessThan(q) ? p : q);
      case 9 ->
          a.with("((1 + ABS(%s))^SIN(%s))", b, (p, q) -> DfpMath.pow(p.abs().add(1), q.sin()));
      case 10 -> a.then("(%s^2)", p -> p.multiply(p));
      case 11 -> a.then("(%s^3)", p -> p.multiply(p).multiply(p));
      case 12 -> a.then("(%s^-2)", p -> p.multiply(p).reciprocal());
      case 13 ->
          a.then(
              "(%s^1.3)", p -> p.strictlyPositive() ? DfpMath.pow(p, FIELD.newDfp("1.3")) : ERROR);
      case 14 -> a.then("SQRT(%s)", p -> p.strictlyPositive() ? p.sqrt() : ERROR);
      case 15 -> a.then("LN(%s)", p -> p.strictlyPositive() ? p.log() : ERROR);
      case 16 -> a.then("EXP(%s)", p -> p.abs().toDouble() < 20 ? p.exp() : ERROR);
      case 17 -> a.then("COS(%s)", Dfp::cos);
      case 18 -> a.then("TAN(%s)", Dfp::tan);
      case 19 -> a.then("ATAN(%s)", Dfp::atan);
      case 20 -> a.then("ACOS(%s)", p -> p.abs().toDouble() < 1 ? p.acos() : ERROR);
      default ->
          a.with(
              "IF(%1$s > 0.37, %1$s, 2*%2$s)",
              b, (p, q) -> p.toDouble() > 0.37 ? p : q.multiply(2));
    };
  }

  private Expression then(String format, UnaryOperator<Dfp> function) {
    return with(format, new Expression("", (x, y) -> x), (p, unused) -> function.apply(p));
  }

  private Expression with(String format, Expression other, BinaryOperator<Dfp> function) {
    return new Expression(
        format.formatted(text, other.text),
        (x, y) -> {
          Dfp p = value.apply(x, y);
          Dfp q = other.value.apply(x, y);
          return isNumber(p) && isNumber(q) ? function.apply(p, q) : ERROR;
        });
  }

  /** Huge values count as errors, as the reference's own functions lose digits there. */
  static boolean isNumber(Dfp value) {
    return !value.isNaN() && !value.isInfinite() && Math.abs(value.toDouble()) < 1e8;
  }

  Dfp at(double[] point) {
    return value.apply(exact(point[0]), exact(point[1]));
  }

  static Dfp exact(double number) {
    return FIELD.newDfp(new java.math.BigDecimal(number).toPlainString());
  }
}
