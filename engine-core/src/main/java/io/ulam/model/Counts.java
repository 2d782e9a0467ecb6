package io.ulam.model;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** Whole numbers as people type them in options and model files. */
public final class Counts {
  private static final Pattern COUNT =
      Pattern.compile("\\+?\\d{1,40}(?:_\\d{1,40}){0,10}(?:\\.\\d{0,40})?(?:[eE]\\+?\\d{1,2})?");

  /** 1.000 is one in London and a thousand in Berlin. */
  private static final Pattern MAYBE_GROUPED = Pattern.compile("\\+?[1-9]\\d{0,2}\\.000");

  private Counts() {}

  /**
   * Reads {@code 1000000}, {@code 1_000_000} or {@code 1e6}; empty for anything that is not a whole
   * number from 0 to {@link Long#MAX_VALUE}.
   */
  public static OptionalLong parse(String text) {
    String typed = text.strip();
    if (!COUNT.matcher(typed).matches() || MAYBE_GROUPED.matcher(typed).matches()) {
      return OptionalLong.empty();
    }
    try {
      return OptionalLong.of(new BigDecimal(typed.replace("_", "")).longValueExact());
    } catch (ArithmeticException e) {
      return OptionalLong.empty();
    }
  }
}
