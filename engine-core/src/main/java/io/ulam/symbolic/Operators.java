package io.ulam.symbolic;

import io.ulam.formula.Operator;
import io.ulam.graph.Op;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.List;

/** Excel's operators on single values. */
public final class Operators {
  /** Joins all the values of all its arguments as text. */
  public static final ValueFunction JOIN = Operators::join;

  /** The longest text that a cell holds. */
  public static final int LONGEST_TEXT = 32_767;

  /** Up to this many pairs of kinds, an operation on two values is worked out for each pair. */
  private static final int MOST_PAIRS = 4096;

  private Operators() {}

  /** Any operator but those on references. */
  public static Scalar apply(Terms terms, Operator operator, Scalar a, Scalar b) {
    return switch (operator) {
      case ADD -> arithmetic(Op.ADD, a, b);
      case SUBTRACT -> arithmetic(Op.SUBTRACT, a, b);
      case MULTIPLY -> arithmetic(Op.MULTIPLY, a, b);
      case DIVIDE -> arithmetic(Op.DIVIDE, a, b);
      case POWER -> arithmetic(Op.POWER, a, b);
      case JOIN -> terms.text(JOIN, List.of(a, b));
      default -> Scalar.logical(compare(operator, a, b));
    };
  }

  public static Scalar arithmetic(Op op, Scalar a, Scalar b) {
    return Scalar.number(a.asNumber().apply(op, b.asNumber()));
  }

  /** 1 or 0, for any kinds of value. */
  public static Node compare(Operator relation, Scalar a, Scalar b) {
    if (a.isAlways(Kind.NUMBER) && b.isAlways(Kind.NUMBER)) {
      return compareNumbers(relation, a.payload(), b.payload());
    }
    if ((long) a.kinds().size() * b.kinds().size() > MOST_PAIRS) {
      return compareValues(relation, a, b);
    }
    return a.cases(left -> b.cases(right -> compareKinds(relation, left, right)));
  }

  public static Node compareNumbers(Operator relation, Node a, Node b) {
    return switch (relation) {
      case EQUAL -> a.apply(Op.EQUAL, b);
      case NOT_EQUAL -> a.apply(Op.EQUAL, b).complement();
      case LESS -> a.below(b);
      case LESS_OR_EQUAL -> a.atMost(b);
      case GREATER -> b.below(a);
      case GREATER_OR_EQUAL -> b.atMost(a);
      default -> throw new IllegalArgumentException(relation + " is no comparison");
    };
  }

  /** Whether a relation holds between values whose difference has this sign. */
  public static boolean holds(Operator relation, int sign) {
    return switch (relation) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case LESS_OR_EQUAL -> sign <= 0;
      case GREATER -> sign > 0;
      case GREATER_OR_EQUAL -> sign >= 0;
      default -> throw new IllegalArgumentException(relation + " is no comparison");
    };
  }

  /** Compares two values that have one kind each. */
  private static Node compareKinds(Operator relation, Scalar a, Scalar b) {
    boolean eitherBlank = a.isAlways(Kind.BLANK) || b.isAlways(Kind.BLANK);
    if (!eitherBlank && rank(a) != rank(b)) {
      return a.payload().constant(holds(relation, rank(a) - rank(b)) ? 1 : 0);
    }
    return a.mayBeText() || b.mayBeText()
        ? compareValues(relation, a, b)
        : compareNumbers(relation, a.payload(), b.payload());
  }

  private static int rank(Scalar value) {
    return value.isAlways(Kind.LOGICAL) ? 2 : value.mayBeText() ? 1 : 0;
  }

  private static Node compareValues(Operator relation, Scalar a, Scalar b) {
    return TrialByTrial.number(
        values -> {
          Value left = values.get(0).first();
          Value right = values.get(1).first();
          return left instanceof ExcelError
              ? left
              : right instanceof ExcelError
                  ? right
                  : Value.of(holds(relation, Coercion.compare(left, right)));
        },
        List.of(a, b));
  }

  private static Value join(List<Values> arguments) {
    StringBuilder joined = new StringBuilder();
    for (Values argument : arguments) {
      for (Value value : argument.elements()) {
        if (value instanceof ExcelError) {
          return value;
        }
        if (joined.append(Coercion.text(value)).length() > LONGEST_TEXT) {
          return ExcelError.VALUE;
        }
      }
    }
    return Value.of(joined.toString());
  }
}
