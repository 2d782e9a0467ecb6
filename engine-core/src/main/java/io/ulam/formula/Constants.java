package io.ulam.formula;

import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The grammar of numbers, errors and array constants. */
final class Constants {
  private static final List<ExcelError> ERRORS = List.of(ExcelError.values());

  private Constants() {}

  static boolean atNumber(Cursor in) {
    return in.atDigit() || (in.peek() == '.' && in.peek(1) >= '0' && in.peek(1) <= '9');
  }

  static double number(Cursor in) {
    int start = in.position();
    skipDigits(in);
    if (in.take('.')) {
      skipDigits(in);
    }
    int beforeExponent = in.position();
    if (in.take("e")) {
      if (!in.take('+')) {
        in.take('-');
      }
      if (!in.atDigit()) {
        in.moveTo(beforeExponent);
      }
      skipDigits(in);
    }
    double number = Double.parseDouble(in.since(start));
    if (Double.isInfinite(number)) {
      throw in.faultAt(start, "a number is too large", "Keep numbers below 1.79E+308");
    }
    return number;
  }

  static ExcelError error(Cursor in) {
    for (ExcelError error : ERRORS) {
      if (in.take(error.text())) {
        return error;
      }
    }
    throw in.fault("'#' starts no error value", "Write an error as Excel shows it, such as #N/A");
  }

  /** TRUE or FALSE in any letter case, or null for any other word. */
  static @Nullable Value logical(String word) {
    boolean truth = word.equalsIgnoreCase("TRUE");
    return truth || word.equalsIgnoreCase("FALSE") ? Value.of(truth) : null;
  }

  /** An array constant, from its opening brace. */
  static Expr array(Cursor in) {
    in.next();
    List<Value> values = new ArrayList<>();
    int columns = row(in, values);
    int rows = 1;
    while (in.take(';')) {
      int start = in.position();
      int width = row(in, values);
      rows++;
      if (width != columns) {
        throw in.faultAt(
            start,
            "row %d of an array has %d values and row 1 has %d".formatted(rows, width, columns),
            "Give every row as many values, with commas between values and semicolons between rows");
      }
    }
    if (!in.take('}')) {
      throw in.unexpected("'}'", "Close the array, and put only constants in it");
    }
    return new Expr.ArrayLiteral(rows, columns, List.copyOf(values));
  }

  private static int row(Cursor in, List<Value> values) {
    int before = values.size();
    do {
      in.skipSpace();
      values.add(element(in));
      in.skipSpace();
    } while (in.take(','));
    return values.size() - before;
  }

  private static Value element(Cursor in) {
    int start = in.position();
    if (in.peek() == '"') {
      return Value.of(in.quoted());
    }
    if (in.peek() == '#') {
      return error(in);
    }
    boolean negative = in.take('-');
    boolean signed = negative || in.take('+');
    in.skipSpace();
    if (atNumber(in)) {
      return Value.of(negative ? -number(in) : number(in));
    }
    Value logical = signed ? null : logical(in.word());
    if (logical == null) {
      throw in.faultAt(
          start,
          "an array in braces holds only numbers, text, TRUE, FALSE and errors",
          "Build an array of names or formulas with VSTACK or HSTACK");
    }
    return logical;
  }

  private static void skipDigits(Cursor in) {
    while (in.atDigit()) {
      in.next();
    }
  }
}
