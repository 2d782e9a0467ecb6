package io.ulam.formula;

import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.List;
import java.util.stream.Collectors;

/** A tree as text with every operation in square brackets, so that tests can see its shape. */
public final class Printed {
  private Printed() {}

  public static String of(Expr expr) {
    List<String> parts = Trees.children(expr).stream().map(Printed::of).toList();
    if (expr instanceof Expr.Literal literal) {
      return of(literal.value());
    } else if (expr instanceof Expr.ArrayLiteral array) {
      return array.values().stream()
          .map(Printed::of)
          .collect(Collectors.joining(",", array.rows() + "x" + array.columns() + "{", "}"));
    } else if (expr instanceof Expr.Reference r) {
      return sheet(r.sheet(), r.lastSheet())
          + of(r.first())
          + (r.first().equals(r.last()) ? "" : ":" + of(r.last()));
    } else if (expr instanceof Expr.Name name) {
      return sheet(name.sheet(), null) + "<" + name.name() + ">";
    } else if (expr instanceof Expr.Call call) {
      return (call.linked() ? "linked " : "") + call.name() + "(" + String.join(",", parts) + ")";
    } else if (expr instanceof Expr.Binary binary) {
      return "[" + String.join(binary.operator().symbol(), parts) + "]";
    } else if (expr instanceof Expr.Negation) {
      return "[-" + parts.get(0) + "]";
    } else if (expr instanceof Expr.Percent) {
      return "[" + parts.get(0) + "%]";
    } else if (expr instanceof Expr.Bracketed) {
      return "(" + parts.get(0) + ")";
    }
    return expr.getClass().getSimpleName() + (parts.isEmpty() ? "" : parts);
  }

  public static String of(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return Double.toString(numeric.number()).replaceAll("\\.0$", "");
    } else if (value instanceof Value.Text text) {
      return '"' + text.text() + '"';
    } else if (value instanceof Value.Logical logical) {
      return logical.truth() ? "TRUE" : "FALSE";
    }
    return value instanceof ExcelError error ? error.text() : "_";
  }

  private static String of(Expr.Corner corner) {
    return (corner.fixedColumn() ? "$" : "")
        + Area.address(0, corner.column()).replace("1", "")
        + (corner.fixedRow() ? "$" : "")
        + (corner.row() + 1);
  }

  private static String sheet(String first, String last) {
    return first == null ? "" : first + (last == null ? "" : ".." + last) + "!";
  }
}
