package io.ulam.formula;

import io.ulam.refusal.Heap;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a formula by Excel's grammar (ECMA-376 part 1, 18.17) and its additions in Excel 365.
 *
 * <p>From tightest to loosest, the operators are: range, intersection, union, a leading minus,
 * percent, power, product, sum, join and comparison. All lean left, so {@code -2^2} is 4 and {@code
 * 2^3^2} is 64. A reference keeps its corners in the order of the text.
 */
public final class FormulaParser {
  /** The deepest that brackets, calls and signs may nest. Excel's own limit for calls is 64. */
  public static final int DEEPEST = 256;

  private static final Expr OMITTED = new Expr.Omitted();
  private static final Expr BROKEN_REFERENCE = new Expr.Literal(ExcelError.REF);
  private static final Expr LINK =
      new Expr.Unsupported(
          "the formula links to another workbook",
          "Copy what it needs into this workbook, or break the link in Excel (Data > Edit Links)");
  private static final Expr UNKNOWN_TABLE =
      new Expr.Unsupported("a table cannot be named here", "Refer to its cells by their address");

  private final Cursor in;
  private final boolean hasCells;
  private final Function<TableSelection, Expr> tables;
  private int depth;
  private int sites;
  private int operands;

  private FormulaParser(String text, boolean hasCells, Function<TableSelection, Expr> tables) {
    this.in = new Cursor(text, hasCells);
    this.hasCells = hasCells;
    this.tables = tables;
  }

  /**
   * A model file's formula, where {@code x1} is a name and there are no cells, sheets, unions or
   * intersections.
   *
   * @throws FormulaSyntaxException if it is malformed
   */
  public static Expr parseNamed(String text) {
    return new FormulaParser(text, false, selection -> UNKNOWN_TABLE).formula();
  }

  /**
   * The formula of a workbook's cell or defined name.
   *
   * @throws FormulaSyntaxException if it is malformed
   */
  public static Expr parseCells(String text) {
    return parseCells(text, selection -> UNKNOWN_TABLE);
  }

  /** As {@link #parseCells(String)}, with {@code tables} to give structured references cells. */
  public static Expr parseCells(String text, Function<TableSelection, Expr> tables) {
    return new FormulaParser(text, true, tables).formula();
  }

  private Expr formula() {
    in.skipSpace();
    in.take('=');
    Expr formula = union();
    if (in.peek() == ')') {
      throw in.fault("a bracket closes that was never opened", "Remove it, or add its '('");
    }
    if (!in.atEnd()) {
      throw in.unexpected("an operator", missingOperatorCure());
    }
    return formula;
  }

  private String missingOperatorCure() {
    return in.peek() == ','
        ? "Write decimals with a point, and thousands with no separator"
        : "Put an operator such as * between two values";
  }

  /** A whole expression where a comma does not separate arguments, and so joins references. */
  private Expr union() {
    Expr left = binary(1);
    while (hasCells && in.peek() == ',' && mayBeReference(left)) {
      in.next();
      left = new Expr.Binary(Operator.UNION, left, intersection());
      in.skipSpace();
    }
    return left;
  }

  /** Precedence climbing: a chain of equal operators is a loop, so its length costs no stack. */
  private Expr binary(int loosest) {
    Expr left = percent();
    for (Operator operator = peekOperator();
        operator != null && precedence(operator) >= loosest;
        operator = peekOperator()) {
      in.take(operator.symbol());
      left = new Expr.Binary(operator, left, binary(precedence(operator) + 1));
    }
    return left;
  }

  private @Nullable Operator peekOperator() {
    in.skipSpace();
    return switch (in.peek()) {
      case '^' -> Operator.POWER;
      case '*' -> Operator.MULTIPLY;
      case '/' -> Operator.DIVIDE;
      case '+' -> Operator.ADD;
      case '-' -> Operator.SUBTRACT;
      case '&' -> Operator.JOIN;
      case '=' -> Operator.EQUAL;
      case '>' -> in.peek(1) == '=' ? Operator.GREATER_OR_EQUAL : Operator.GREATER;
      case '<' ->
          switch (in.peek(1)) {
            case '=' -> Operator.LESS_OR_EQUAL;
            case '>' -> Operator.NOT_EQUAL;
            default -> Operator.LESS;
          };
      default -> null;
    };
  }

  private static int precedence(Operator operator) {
    return switch (operator) {
      case POWER -> 5;
      case MULTIPLY, DIVIDE -> 4;
      case ADD, SUBTRACT -> 3;
      case JOIN -> 2;
      default -> 1;
    };
  }

  private Expr percent() {
    int outside = depth;
    Expr operand = signed();
    for (in.skipSpace(); in.take('%'); in.skipSpace()) {
      descend();
      operand = new Expr.Percent(operand);
    }
    depth = outside;
    return operand;
  }

  private Expr signed() {
    do {
      in.skipSpace();
    } while (in.take('+'));
    if (in.take('-')) {
      descend();
      return new Expr.Negation(signed());
    }
    if (in.take('@')) {
      descend();
      int site = sites++;
      return new Expr.Call("SINGLE", List.of(signed()), site, false);
    }
    return intersection();
  }

  private Expr intersection() {
    Expr left = range();
    while (hasCells && mayBeReference(left) && in.skipSpace() && atReference()) {
      left = new Expr.Binary(Operator.INTERSECT, left, range());
    }
    return left;
  }

  private boolean atReference() {
    int start = in.position();
    boolean found =
        in.atNameStart()
            || "$'([#".indexOf(in.peek()) >= 0
            || Addresses.read(in, null, null) != null;
    in.moveTo(start);
    return found;
  }

  private Expr range() {
    Expr left = postfix();
    while (mayBeReference(left)) {
      int end = in.position();
      in.skipSpace();
      if (!in.take(':')) {
        in.moveTo(end);
        break;
      }
      left = new Expr.Binary(Operator.RANGE, left, postfix());
    }
    return left;
  }

  private static boolean mayBeReference(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      Operator operator = binary.operator();
      return operator == Operator.RANGE
          || operator == Operator.INTERSECT
          || operator == Operator.UNION;
    }
    return expr instanceof Expr.Literal literal
        ? literal.value() instanceof ExcelError
        : !(expr instanceof Expr.ArrayLiteral
            || expr instanceof Expr.Negation
            || expr instanceof Expr.Percent);
  }

  private Expr postfix() {
    Expr operand = primary();
    if ((operand instanceof Expr.Reference || operand instanceof Expr.Name) && in.take('#')) {
      return new Expr.Call("ANCHORARRAY", List.of(operand), sites++, false);
    }
    int outside = depth;
    while (in.peek() == '(' && mayBeFunction(operand)) {
      descend();
      operand = new Expr.Invocation(operand, arguments(false));
    }
    depth = outside;
    return operand;
  }

  private static boolean mayBeFunction(Expr expr) {
    return expr instanceof Expr.Bracketed bracketed
        ? mayBeFunction(bracketed.inner())
        : expr instanceof Expr.Call || expr instanceof Expr.Invocation || expr instanceof Expr.Name;
  }

  private Expr primary() {
    Heap.watch(operands++);
    in.skipSpace();
    return switch (in.peek()) {
      case '(' -> bracketed();
      case '{' -> Constants.array(in);
      case '"' -> new Expr.Literal(Value.of(in.quoted()));
      case '#' -> error();
      default -> {
        Qualifier qualifier = hasCells ? Qualifier.read(in) : null;
        yield qualifier == null ? unqualified() : qualified(qualifier);
      }
    };
  }

  private Expr bracketed() {
    int opening = in.position();
    in.next();
    descend();
    Expr inner = union();
    close(opening);
    return new Expr.Bracketed(inner);
  }

  private Expr error() {
    ExcelError error = Constants.error(in);
    // A deleted sheet leaves #REF!A1, or #REF!#REF!.
    if (hasCells
        && error == ExcelError.REF
        && !in.take(error.text())
        && Addresses.read(in, null, null) == null) {
      in.word();
    }
    return new Expr.Literal(error);
  }

  private Expr unqualified() {
    Expr reference = hasCells ? Addresses.read(in, null, null) : null;
    if (reference != null) {
      return reference;
    }
    return Constants.atNumber(in)
        ? new Expr.Literal(Value.of(Constants.number(in)))
        : named(Qualifier.NONE);
  }

  private Expr qualified(Qualifier qualifier) {
    if (in.take(ExcelError.REF.text())) {
      return BROKEN_REFERENCE;
    }
    Expr reference = Addresses.read(in, qualifier.sheet(), qualifier.lastSheet());
    if (reference == null) {
      return named(qualifier);
    }
    return qualifier.external() && qualifier.sheet() == null ? LINK : reference;
  }

  /** What starts with a word: a call, a table, TRUE, FALSE or a name. */
  private Expr named(Qualifier qualifier) {
    if (!in.atNameStart() && !(hasCells && in.peek() == '[')) {
      throw in.unexpected("a value", "Complete the formula with a number, a name or a function");
    }
    String name = Names.withoutPrefixes(in.word());
    if (!hasCells) {
      in.skipSpace();
    } else if (in.peek() == '[') {
      TableSelection selection = TableSelection.read(in, name);
      return qualifier.external() ? LINK : tables.apply(selection);
    }
    if (in.peek() == '(' && (qualifier.sheet() == null || qualifier.namesFile())) {
      int site = sites++;
      List<Expr> arguments = arguments(name.equalsIgnoreCase("LAMBDA"));
      return new Expr.Call(name, arguments, site, qualifier.namesFile());
    }
    if (qualifier.external() && qualifier.sheet() == null) {
      return LINK;
    }
    Value logical = Constants.logical(name);
    return logical == null ? new Expr.Name(qualifier.sheet(), name) : new Expr.Literal(logical);
  }

  private List<Expr> arguments(boolean ofLambda) {
    int opening = in.position();
    in.next();
    descend();
    List<Expr> arguments = new ArrayList<>();
    in.skipSpace();
    if (in.peek() != ')') {
      do {
        arguments.add(argument(ofLambda));
      } while (in.take(','));
    }
    close(opening);
    return List.copyOf(arguments);
  }

  private Expr argument(boolean ofLambda) {
    in.skipSpace();
    if (in.peek() == ',' || in.peek() == ')' || in.atEnd()) {
      return OMITTED;
    }
    int start = in.position();
    // An optional parameter, as in LAMBDA(x, [y], ...). Excel saves it with a prefix instead.
    if (ofLambda && !hasCells && in.take('[') && in.atNameStart()) {
      String name = in.word();
      if (in.take(']')) {
        in.skipSpace();
        return new Expr.Name(null, name);
      }
    }
    in.moveTo(start);
    return binary(1);
  }

  private void close(int opening) {
    if (in.atEnd()) {
      throw in.faultAt(opening, "a bracket is never closed", "Add the missing ')'");
    }
    if (!in.take(')')) {
      throw in.unexpected("an operator or ')'", missingOperatorCure());
    }
    depth--;
  }

  private void descend() {
    if (++depth > DEEPEST) {
      throw in.fault(
          "the formula nests more than %d levels deep".formatted(DEEPEST),
          "Split it into several formulas");
    }
  }
}
