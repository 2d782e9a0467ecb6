package io.ulam.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as Excel counts them: days from the start of 1900, with the time as a fraction. */
public final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[T ](.+?)Z?)?");
  private static final Pattern TIME =
      Pattern.compile("(?i)(\\d{1,2}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))? ?(?:([AP])M)?");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

  /** Excel counts a 29 February 1900, so days before March 1900 are numbered one lower. */
  private static final int FIRST_OF_MARCH_1900 = 61;

  private Dates() {}

  /** A date written year first, such as {@code 2024-01-31} or {@code 2024-01-31T18:00:00}. */
  public static OptionalDouble yearFirst(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    return date.matches()
        ? serial(
            Integer.parseInt(date.group(1)),
            Integer.parseInt(date.group(2)),
            Integer.parseInt(date.group(3)),
            date.group(4))
        : OptionalDouble.empty();
  }

  /** The number of a day and an optional time of day; empty if there is no such date. */
  public static OptionalDouble serial(int year, int month, int day, @Nullable String time) {
    OptionalDouble fraction = time == null ? OptionalDouble.of(0) : timeOfDay(time);
    if (fraction.isEmpty()) {
      return fraction;
    }
    try {
      long days = ChronoUnit.DAYS.between(DAY_ZERO, LocalDate.of(year, month, day));
      long counted = days > 0 && days < FIRST_OF_MARCH_1900 ? days - 1 : days;
      return days < 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(counted + fraction.getAsDouble());
    } catch (DateTimeException e) {
      return OptionalDouble.empty();
    }
  }

  /** A time such as {@code 18:30} or {@code 6:30:15 PM}, as a fraction of a day. */
  public static OptionalDouble timeOfDay(String text) {
    Matcher time = TIME.matcher(text);
    if (!time.matches()) {
      return OptionalDouble.empty();
    }
    int hours = Integer.parseInt(time.group(1));
    if (time.group(4) != null) {
      hours = hours % 12 + (time.group(4).equalsIgnoreCase("P") ? 12 : 0);
    }
    double seconds = time.group(3) == null ? 0 : Double.parseDouble(time.group(3));
    return OptionalDouble.of(
        (hours * 3600 + Integer.parseInt(time.group(2)) * 60 + seconds) / 86_400);
  }
}
