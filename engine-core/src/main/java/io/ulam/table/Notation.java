package io.ulam.table;

import io.ulam.text.Dates;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways of writing numbers and dates. Some text, such as 1,234 or 01/02/2024, fits two. */
enum Notation {
  DECIMAL_POINT,
  DECIMAL_COMMA,
  DAY_FIRST,
  MONTH_FIRST;

  private static final int LONGEST = 400;
  private static final String EXPONENT = "(?:[eE][-+]?\\d{1,3})?";
  private static final Pattern POINT_DIGITS = digits(",", "\\.");
  private static final Pattern COMMA_DIGITS = digits("\\.", ",");
  private static final Pattern PLAIN = Pattern.compile("-?(?:0\\.\\d++|\\d++)" + EXPONENT);

  /** Signs, a currency and a percent sign around the digits. Accountants bracket a loss. */
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<before>[-+−–(]?\\h?(?:\\p{Sc}\\h*)?[-+−–(]?)(?<digits>[\\d.,](?:.*[\\d.,])?)"
              + "(?<after>\\)?\\h?[%\\p{Sc}]?[-)]?)");

  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})(?:,? (.+))?");
  private static final Pattern NOT_DIGITS = Pattern.compile("[^-+\\deE.]");

  private static Pattern digits(String group, String decimal) {
    String grouped = "[1-9]\\d{0,2}(?:" + group + "\\d{2,3})*" + group + "\\d{3}";
    String spaced = "[1-9]\\d{0,2}(?:[\\h'’]\\d{3})+";
    return Pattern.compile(
        "(?:(?:%s|%s|\\d+)(?:%s\\d*)?|%3$s\\d+)%s".formatted(grouped, spaced, decimal, EXPONENT));
  }

  static boolean anyReads(String text) {
    return Arrays.stream(values()).anyMatch(notation -> notation.read(text).isPresent());
  }

  /** The other way to read the same kind of text. */
  Notation rival() {
    return switch (this) {
      case DECIMAL_POINT -> DECIMAL_COMMA;
      case DECIMAL_COMMA -> DECIMAL_POINT;
      case DAY_FIRST -> MONTH_FIRST;
      case MONTH_FIRST -> DAY_FIRST;
    };
  }

  /** The number, or the date's number, that the text is in this notation. */
  OptionalDouble read(String text) {
    if (text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    return this == DAY_FIRST || this == MONTH_FIRST ? date(text) : number(text);
  }

  private OptionalDouble number(String text) {
    if (this == DECIMAL_POINT && PLAIN.matcher(text).matches()) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    Matcher parts = DRESSED.matcher(text);
    Pattern form = this == DECIMAL_POINT ? POINT_DIGITS : COMMA_DIGITS;
    if (!parts.matches() || !form.matcher(parts.group("digits")).matches()) {
      return OptionalDouble.empty();
    }
    String dress = parts.group("before") + parts.group("after");
    long minuses = dress.chars().filter(c -> "-−–(".indexOf(c) >= 0).count();
    if (minuses > 1 || dress.contains("(") != dress.contains(")")) {
      return OptionalDouble.empty();
    }
    String digits = parts.group("digits");
    String pointed = this == DECIMAL_POINT ? digits : digits.replace(".", "").replace(',', '.');
    String bare = NOT_DIGITS.matcher(pointed).replaceAll("");
    double size =
        dress.contains("%")
            ? new BigDecimal(bare).scaleByPowerOfTen(-2).doubleValue()
            : Double.parseDouble(bare);
    return OptionalDouble.of(minuses == 1 ? -size : size);
  }

  private OptionalDouble date(String text) {
    Matcher date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return Dates.yearFirst(text);
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int year = Integer.parseInt(date.group(4));
    if (date.group(4).length() == 2) {
      // Excel's window for two-digit years.
      year += year < 30 ? 2000 : 1900;
    }
    if (this == DAY_FIRST) {
      return Dates.serial(year, second, first, date.group(5));
    }
    // Nobody who separates with dots puts the month first.
    return date.group(2).equals(".")
        ? OptionalDouble.empty()
        : Dates.serial(year, first, second, date.group(5));
  }
}
