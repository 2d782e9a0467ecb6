package io.ulam.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A structured reference, such as {@code Sales[[#This Row],[Price]]}, before it is given cells.
 *
 * @param table empty for the table that the formula stands in
 * @param parts never empty
 * @param columns none for every column, one, or the two ends of a run
 */
public record TableSelection(String table, Set<Part> parts, List<String> columns) {
  /** The rows of a table that a reference can ask for. */
  public enum Part {
    ALL,
    HEADERS,
    DATA,
    TOTALS,
    THIS_ROW
  }

  /** Reads from the opening square bracket. */
  static TableSelection read(Cursor in, String table) {
    Set<Part> parts = new HashSet<>();
    List<String> columns = new ArrayList<>();
    in.next();
    if (in.take('@')) {
      parts.add(Part.THIS_ROW);
    }
    int start = in.position();
    in.skipSpace();
    if (in.peek() == '[') {
      while (in.take('[')) {
        item(in, parts, columns);
        in.skipSpace();
        if (in.take(',') || in.take(':')) {
          in.skipSpace();
        }
      }
      if (columns.size() > 2 || !in.take(']')) {
        throw malformed(in);
      }
    } else {
      in.moveTo(start);
      item(in, parts, columns);
    }
    return new TableSelection(
        table, parts.isEmpty() ? Set.of(Part.DATA) : Set.copyOf(parts), List.copyOf(columns));
  }

  private static void item(Cursor in, Set<Part> parts, List<String> columns) {
    boolean keyword = in.take('#');
    StringBuilder text = new StringBuilder();
    while (!in.take(']')) {
      // An apostrophe takes the special meaning from the character after it.
      in.take('\'');
      if (in.atEnd()) {
        throw malformed(in);
      }
      text.append(in.next());
    }
    if (keyword) {
      String wanted = text.toString().strip().replace(' ', '_');
      parts.add(
          Arrays.stream(Part.values())
              .filter(part -> part.name().equalsIgnoreCase(wanted))
              .findFirst()
              .orElseThrow(() -> malformed(in)));
    } else if (!text.isEmpty()) {
      columns.add(text.toString());
    }
  }

  private static FormulaSyntaxException malformed(Cursor in) {
    return in.fault("a reference to a table is malformed", "Write it as Table[Column]");
  }
}
