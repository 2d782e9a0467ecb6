package io.ulam.function;

import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Operators;
import io.ulam.symbolic.TrialByTrial;
import io.ulam.symbolic.ValueFunction;
import io.ulam.symbolic.Values;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Functions of text. Where the text varies they run trial by trial. */
final class TextFunctions {
  private TextFunctions() {}

  /** A function of single values, none of which is an error. */
  private interface OfValues extends Serializable {
    Value apply(List<Value> arguments);
  }

  static void addTo(Catalog catalog) {
    catalog.term("CONCATENATE", "v*v", call -> call.terms().text(Operators.JOIN, arguments(call)));
    catalog.term("CONCAT", "r*r", call -> call.terms().text(Operators.JOIN, arguments(call)));
    catalog.number("LEN", "v", call -> number(call, x -> Value.of(text(x, 0).length())));
    catalog.logical(
        "EXACT", "vv", call -> number(call, x -> Value.of(text(x, 0).equals(text(x, 1)))));
    catalog.number(
        "VALUE",
        "v",
        call ->
            call.scalar(0)
                .cases(
                    one ->
                        one.isAlways(Kind.LOGICAL)
                            ? one.payload().error(ExcelError.VALUE)
                            : one.asNumber()));
    text(catalog, "UPPER", "v", x -> Value.of(text(x, 0).toUpperCase(Locale.ROOT)));
    text(catalog, "LOWER", "v", x -> Value.of(text(x, 0).toLowerCase(Locale.ROOT)));
    text(
        catalog,
        "TRIM",
        "v",
        x -> Value.of(text(x, 0).replaceAll(" +", " ").replaceAll("^ | $", "")));
    text(catalog, "LEFT", "v?v", x -> middle(text(x, 0), 1, count(x, 1)));
    text(catalog, "MID", "vvv", x -> middle(text(x, 0), count(x, 1), count(x, 2)));
    text(
        catalog,
        "RIGHT",
        "v?v",
        x -> middle(text(x, 0), Math.max(1, text(x, 0).length() - count(x, 1) + 1), count(x, 1)));
    text(catalog, "SUBSTITUTE", "vvv?v", TextFunctions::substitute);
    text(catalog, "REPLACE", "vvvv", TextFunctions::replace);
    text(
        catalog,
        "REPT",
        "vv",
        x ->
            count(x, 1) >= 0 && count(x, 1) * text(x, 0).length() <= Operators.LONGEST_TEXT
                ? Value.of(text(x, 0).repeat((int) count(x, 1)))
                : ExcelError.VALUE);
    catalog.number(
        "FIND",
        "vv?v",
        call -> number(call, x -> find(x, (sought, rest) -> rest.startsWith(sought))));
    catalog.number(
        "SEARCH",
        "vv?v",
        call -> number(call, x -> find(x, (sought, rest) -> Wildcards.match(sought + "*", rest))));
    text(catalog, "CHAR", "v", x -> character(count(x, 0)));
  }

  private static void text(Catalog catalog, String name, String parameters, OfValues function) {
    catalog.term(
        name, parameters, call -> call.terms().text(passingErrors(function), arguments(call)));
  }

  private static String text(List<Value> arguments, int position) {
    return Coercion.text(arguments.get(position));
  }

  private static Node number(Call call, OfValues function) {
    return TrialByTrial.number(passingErrors(function), arguments(call));
  }

  private static List<Matrix> arguments(Call call) {
    return IntStream.range(0, call.size()).mapToObj(call::matrix).toList();
  }

  private static ValueFunction passingErrors(OfValues function) {
    return arguments -> {
      List<Value> values = arguments.stream().map(Values::first).toList();
      return values.stream()
          .filter(ExcelError.class::isInstance)
          .findFirst()
          .orElseGet(() -> function.apply(values));
    };
  }

  /** A count that is 1 if left out, and NaN if it is not a number. */
  private static double count(List<Value> arguments, int position) {
    return position < arguments.size() ? Math.floor(Coercion.number(arguments.get(position))) : 1;
  }

  private static Value middle(String text, double start, double length) {
    if (!(start >= 1 && length >= 0)) {
      return ExcelError.VALUE;
    }
    return Value.of(
        text.substring(
            (int) Math.min(text.length(), start - 1),
            (int) Math.min(text.length(), start - 1 + length)));
  }

  /**
   * The first position, from the third argument on, where what is left of the text begins as
   * sought.
   */
  private static Value find(List<Value> arguments, BiPredicate<String, String> begins) {
    String text = text(arguments, 1);
    for (double start = count(arguments, 2); start >= 1 && start <= text.length() + 1; start++) {
      if (begins.test(text(arguments, 0), text.substring((int) start - 1))) {
        return Value.of(start);
      }
    }
    return ExcelError.VALUE;
  }

  private static Value replace(List<Value> arguments) {
    String text = text(arguments, 0);
    double start = count(arguments, 1) - 1;
    double end = start + count(arguments, 2);
    if (!(start >= 0 && end >= start)) {
      return ExcelError.VALUE;
    }
    return Value.of(
        text.substring(0, (int) Math.min(start, text.length()))
            + text(arguments, 3)
            + text.substring((int) Math.min(end, text.length())));
  }

  /** Every occurrence, or only the one that a fourth argument counts to. */
  private static Value substitute(List<Value> arguments) {
    String old = text(arguments, 1);
    double only = count(arguments, 3);
    if (!(only >= 1)) {
      return ExcelError.VALUE;
    }
    String[] pieces =
        old.isEmpty()
            ? new String[] {text(arguments, 0)}
            : text(arguments, 0).split(Pattern.quote(old), -1);
    StringBuilder result = new StringBuilder(pieces[0]);
    for (int k = 1; k < pieces.length && result.length() <= Operators.LONGEST_TEXT; k++) {
      result.append(arguments.size() < 4 || k == only ? text(arguments, 2) : old).append(pieces[k]);
    }
    return result.length() <= Operators.LONGEST_TEXT
        ? Value.of(result.toString())
        : ExcelError.VALUE;
  }

  private static Value character(double code) {
    return code >= 1 && code <= 255
        ? Value.of(new String(new byte[] {(byte) (int) code}, Charset.forName("windows-1252")))
        : ExcelError.VALUE;
  }
}
