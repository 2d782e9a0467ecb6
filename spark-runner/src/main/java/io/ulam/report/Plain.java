package io.ulam.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps users' text from acting on a terminal. */
public final class Plain {
  private Plain() {}

  /**
   * The text with a space for each control character, and for each that turns the writing round.
   */
  public static String text(@Nullable String text) {
    StringBuilder plain = new StringBuilder(Objects.toString(text, ""));
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        plain.setCharAt(i, ' ');
      }
    }
    return plain.toString();
  }
}
