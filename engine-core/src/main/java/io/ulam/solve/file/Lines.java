package io.ulam.solve.file;

import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import java.util.Arrays;
import java.util.Locale;

/** A cursor over the lines of a text that are not blank, each split into fields. */
final class Lines {
  private static final int LONGEST_QUOTE = 60;

  private final String source;
  private final String text;
  private int number;
  private int start;
  private int end = -1;
  private int[] spans = new int[16];
  private int count;

  Lines(String source, String text) {
    this.source = source;
    this.text = text;
  }

  static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && Character.isSpaceChar(c));
  }

  /** A user's word as a message shows it. */
  static String quote(String word) {
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  /** Moves on to the next line, and splits it at blanks. False at the end of the text. */
  boolean advance() {
    count = 0;
    while (count == 0 && end + 1 < text.length()) {
      Heap.watch(number++);
      start = end + 1;
      int feed = text.indexOf('\n', start);
      end = feed < 0 ? text.length() : feed;
      for (int at = start; at < end; at++) {
        if (!isBlank(text.charAt(at))) {
          int first = at;
          while (at < end && !isBlank(text.charAt(at))) {
            at++;
          }
          addField(first, at);
        }
      }
    }
    return count > 0;
  }

  /**
   * Splits the line again, by position, unless it has text between the fields.
   *
   * @param layout the start and the end of each field, counted from 0
   */
  void splitAt(int[] layout) {
    for (int k = 0; k < layout.length; k += 2) {
      for (int at = start + (k == 0 ? 0 : layout[k - 1]); at < start + layout[k]; at++) {
        if (at < end && !isBlank(text.charAt(at))) {
          return;
        }
      }
    }
    int after = start + layout[layout.length - 1];
    if (after < end && !isBlank(text.charAt(after))) {
      return;
    }
    count = 0;
    for (int k = 0; k < layout.length; k += 2) {
      int first = start + layout[k];
      int last = Math.min(end, start + layout[k + 1]);
      while (first < last && isBlank(text.charAt(first))) {
        first++;
      }
      while (first < last && isBlank(text.charAt(last - 1))) {
        last--;
      }
      if (first < last) {
        addField(first, last);
      }
    }
  }

  private void addField(int first, int last) {
    if (2 * count == spans.length) {
      spans = Arrays.copyOf(spans, 2 * spans.length);
    }
    spans[2 * count] = first;
    spans[2 * count++ + 1] = last;
  }

  int lineNumber() {
    return number;
  }

  int count() {
    return count;
  }

  /** Drops the fields from this one on. */
  void cut(int field) {
    count = field;
  }

  /** Drops the line from a mark on, and gives what followed the mark. Empty if there is none. */
  String cutComment(char mark) {
    for (int field = 0; field < count; field++) {
      for (int at = spans[2 * field]; at < spans[2 * field + 1]; at++) {
        if (text.charAt(at) == mark) {
          count = at == spans[2 * field] ? field : field + 1;
          spans[2 * field + 1] = at;
          return text.substring(at + 1, end).strip();
        }
      }
    }
    return "";
  }

  /** How many characters stand before the first field. */
  int indent() {
    return spans[0] - start;
  }

  char initial(int field) {
    return text.charAt(spans[2 * field]);
  }

  String field(int field) {
    return text.substring(spans[2 * field], spans[2 * field + 1]);
  }

  /** The line from this field to its end. */
  String rest(int field) {
    return text.substring(spans[2 * field], spans[2 * count - 1]);
  }

  String keyword(int field) {
    return field(field).toUpperCase(Locale.ROOT);
  }

  boolean is(int field, String word) {
    return spans[2 * field + 1] - spans[2 * field] == word.length()
        && text.regionMatches(true, spans[2 * field], word, 0, word.length());
  }

  /** A number, which may be infinite. */
  double number(int field) {
    return number(field, 0);
  }

  /** The same, after the first characters of the field. */
  double number(int field, int skipped) {
    double value = Decimals.parse(text, spans[2 * field] + skipped, spans[2 * field + 1]);
    if (Double.isNaN(value)) {
      throw refusal(quote(field(field)) + " is not a number", "Write it like 12, -0.5 or 1.5e6");
    }
    return value;
  }

  double finite(int field) {
    return finite(field, 0);
  }

  double finite(int field, int skipped) {
    double value = number(field, skipped);
    if (Double.isInfinite(value)) {
      throw refusal(quote(field(field)) + " is not finite", "Give a finite number");
    }
    return value;
  }

  /** Refuses the line unless its fields are as many as those of the form that is described. */
  void require(boolean fits, String form) {
    if (!fits) {
      String written = count == 0 ? text.substring(start, end).strip() : rest(0);
      throw refusal(
          "the line %s has %s %s".formatted(quote(written), count, count == 1 ? "field" : "fields"),
          "Write " + form);
    }
  }

  Refusal refusal(String cause, String cure) {
    return refusalAt(number, cause, cure);
  }

  Refusal refusalAt(int line, String cause, String cure) {
    return new Refusal(source + ": line " + line, cause, cure);
  }
}
