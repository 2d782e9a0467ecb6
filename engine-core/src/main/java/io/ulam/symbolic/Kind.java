package io.ulam.symbolic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a value may turn out to be: a number, a logical, a blank, or one particular text.
 *
 * @param tag the number that stands for this kind in the graph
 * @param literal the text, if it is known when compiling
 * @param recipe how to make the text, if it is spelled out from values that vary
 */
public record Kind(int tag, @Nullable String literal, @Nullable Recipe recipe) {
  public static final Kind NUMBER = new Kind(0, null, null);
  public static final Kind LOGICAL = new Kind(1, null, null);
  public static final Kind BLANK = new Kind(2, null, null);
  static final int FIRST_TEXT = 3;

  /**
   * A function of values that gives text, such as {@code "<=" & B4}.
   *
   * @param depth how many recipes deep it is
   */
  public record Recipe(ValueFunction function, List<Matrix> arguments, int depth) {}

  public boolean isText() {
    return tag >= FIRST_TEXT;
  }

  /** The tag alone tells kinds apart, and a recipe can be large. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kind that && tag == that.tag;
  }

  @Override
  public int hashCode() {
    return tag;
  }
}
