package io.ulam.value;

import java.io.Serializable;

/** What one cell holds: a number, text, TRUE or FALSE, an error, or nothing. */
public sealed interface Value extends Serializable
    permits Value.Numeric, Value.Text, Value.Logical, Value.Blank, ExcelError {
  Value BLANK = new Blank();

  /** A number, or the error that a value which is not finite stands for. Excel has no -0. */
  static Value of(double number) {
    return Double.isFinite(number) ? new Numeric(number + 0.0) : ExcelError.decode(number);
  }

  static Value of(String text) {
    return new Text(text);
  }

  static Value of(boolean truth) {
    return new Logical(truth);
  }

  /** A finite number. Dates are numbers too. */
  record Numeric(double number) implements Value {}

  /** Text, possibly empty. */
  record Text(String text) implements Value {}

  /** TRUE or FALSE. */
  record Logical(boolean truth) implements Value {}

  /** An empty cell. */
  record Blank() implements Value {}
}
