package io.ulam.table;

import io.ulam.text.Dates;
import java.math.BigDecimal;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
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

  /** Signs, a currency and a percent sign around the digits. Accountants bracket a loss. */
  private static final Pattern DRESSED =
      Pattern.compile(
          "(?<before>[-+−–(]?\\h?(?:\\p{Sc}\\h*)?[-+−–(]?)(?<digits>[\\d.,](?:.*[\\d.,])?)"
              + "(?<after>\\)?\\h?[%\\p{Sc}]?[-)]?)");

  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d{2})(?:,? (.+))?");
  private static final Pattern MONTH_NAMED =
      Pattern.compile(
          "(?i)(?:(\\d{1,2})[- ]([a-z]{3,9})|([a-z]{3,9}) (\\d{1,2})),?[- ](\\d{4}|\\d{2})");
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
    boolean ofDates = this == DAY_FIRST || this == MONTH_FIRST;
    int decimals = plainDecimals(text);
    // Nearly every value is a plain decimal or a word, and those need no pattern.
    if (decimals >= 0) {
      return ofDates ? OptionalDouble.empty() : plain(text, decimals);
    }
    if (text.isEmpty() || text.length() > LONGEST) {
      return OptionalDouble.empty();
    }
    if (Character.isLetter(text.charAt(0))) {
      return ofDates && text.contains(" ") ? withMonthName(text) : OptionalDouble.empty();
    }
    return ofDates ? date(text) : number(text);
  }

  private OptionalDouble plain(String text, int decimals) {
    if (this == DECIMAL_POINT || decimals == 0) {
      return OptionalDouble.of(Double.parseDouble(text));
    }
    int start = text.startsWith("-") ? 1 : 0;
    int leading = text.indexOf('.') - start;
    boolean grouped = decimals == 3 && leading >= 1 && leading <= 3 && text.charAt(start) != '0';
    return grouped
        ? OptionalDouble.of(Double.parseDouble(text.replace(".", "")))
        : OptionalDouble.empty();
  }

  /** How many decimals a number such as -12 or 0.25 has; -1 for any other text. */
  private static int plainDecimals(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf('.');
    for (int i = start; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return -1;
      }
    }
    if (text.length() == start || point == text.length() - 1) {
      return -1;
    }
    return point < 0 ? 0 : text.length() - point - 1;
  }

  private OptionalDouble number(String text) {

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
      OptionalDouble numeric = Dates.yearFirst(text);
      return numeric.isPresent() ? numeric : withMonthName(text);
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int year = year(date.group(4));
    if (this == DAY_FIRST) {
      return Dates.serial(year, second, first, date.group(5));
    }
    // Nobody who separates with dots puts the month first.
    return date.group(2).equals(".")
        ? OptionalDouble.empty()
        : Dates.serial(year, first, second, date.group(5));
  }

  /** Such as 31-Jan-24 or January 31, 2024. */
  private static OptionalDouble withMonthName(String text) {
    Matcher date = MONTH_NAMED.matcher(text);
    if (!date.matches()) {
      return OptionalDouble.empty();
    }
    boolean dayFirst = date.group(1) != null;
    String name = date.group(dayFirst ? 2 : 3).toUpperCase(Locale.ROOT);
    int month =
        Arrays.stream(Month.values())
            .filter(each -> each.name().startsWith(name))
            .mapToInt(Month::getValue)
            .findFirst()
            .orElse(0);
    return Dates.serial(
        year(date.group(5)), month, Integer.parseInt(date.group(dayFirst ? 1 : 4)), null);
  }

  /** Excel takes a two-digit year to lie from 1930 to 2029. */
  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 30 ? 2000 : 1900);
  }
}
