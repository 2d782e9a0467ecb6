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

  private static Value character(double code) {
    return code >= 1 && code <= 255
        ? Value.of(new String(new byte[] {(byte) (int) code}, Charset.forName("windows-1252")))
        : ExcelError.VALUE;
  }
}
