package io.ulam.table;

import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of a table that is not empty. Text has no space at either end, and is never empty.
 *
 * @param line its line in a text file or its row on a sheet, counted from 1
 * @param cells from the first column to the last one that holds something
 */
record Row(int line, List<Value> cells) {
  static Row of(int line, List<Value> values) {
    List<Value> cells = new ArrayList<>(values);
    cells.replaceAll(Row::trimmed);
    while (!cells.isEmpty() && cells.get(cells.size() - 1) instanceof Value.Blank) {
      cells.remove(cells.size() - 1);
    }
    return new Row(line, List.copyOf(cells));
  }

  Value cell(int column) {
    return column < cells.size() ? cells.get(column) : Value.BLANK;
  }

  /** How many cells hold something. */
  int filled() {
    return (int) cells.stream().filter(cell -> !(cell instanceof Value.Blank)).count();
  }

  /** A cell as a person would type it. */
  String text(int column) {
    Value value = cell(column);
    if (value instanceof Value.Text text) {
      return text.text();
    } else if (value instanceof Value.Numeric numeric) {
      return BigDecimal.valueOf(numeric.number()).stripTrailingZeros().toPlainString();
    } else if (value instanceof Value.Logical logical) {
      return logical.truth() ? "TRUE" : "FALSE";
    }
    return value instanceof ExcelError error ? error.text() : "";
  }

  /** Whether a cell holds text that is not a number or a date in any spelling. */
  boolean isWord(int column) {
    return cell(column) instanceof Value.Text text && !Notation.anyReads(text.text());
  }

  boolean isNumber(int column) {
    return cell(column) instanceof Value.Numeric
        || (cell(column) instanceof Value.Text && !isWord(column));
  }

  boolean hasNumber() {
    return IntStream.range(0, cells.size()).anyMatch(this::isNumber);
  }

  private static Value trimmed(Value value) {
    if (!(value instanceof Value.Text text)) {
      return value;
    }
    String written = text.text();
    int start = 0;
    int end = written.length();
    while (start < end && isPadding(written.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(written.charAt(end - 1))) {
      end--;
    }
    return start == end ? Value.BLANK : Value.of(written.substring(start, end));
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || Character.getType(c) == Character.FORMAT;
  }
}
