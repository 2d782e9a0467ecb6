package io.ulam.model.yaml;

import io.ulam.formula.Expr;
import io.ulam.refusal.Heap;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Values row by row. In a model file a list is a column, and a list of lists is a matrix. */
record Matrix<T>(int rows, int columns, List<T> values) {
  /** Reads one value, a list or a list of lists. */
  static <T> Matrix<T> read(Entry entry, Function<Entry, T> element) {
    List<Entry> rows = entry.isList() ? entry.items() : List.of(entry);
    boolean nested = !rows.isEmpty() && rows.get(0).isList();
    int columns = nested ? rows.get(0).items().size() : 1;
    if (rows.isEmpty() || columns == 0) {
      throw entry.refusal("the list is empty", "Give it at least one value");
    }
    entry.findings().reserve(entry, (long) rows.size() * columns);
    warnOfCommasInNumbers(entry, rows);
    List<T> values = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Heap.watch(i);
      Entry row = rows.get(i);
      List<Entry> items = row.isList() ? row.items() : List.of(row);
      if (row.isList() != nested || items.size() != columns) {
        throw row.refusal(
            "row %d is %s and row 1 is %s".formatted(i + 1, describe(row), describe(rows.get(0))),
            "Give every row the same number of values");
      }
      warnOfCommasInNumbers(row, items);
      items.forEach(item -> values.add(element.apply(item)));
    }
    return new Matrix<>(rows.size(), columns, List.copyOf(values));
  }

  private static String describe(Entry row) {
    return row.isList() ? "a list of " + row.items().size() : "a single value";
  }

  /** {@code [1,500, 2,250]} is four numbers; the uneven spacing shows that two were meant. */
  private static void warnOfCommasInNumbers(Entry list, List<Entry> items) {
    String joined = null;
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      Entry before = items.get(i - 1);
      Entry after = items.get(i);
      if (before.isPlain() && after.isPlain() && before.line() == after.line()) {
        int gap =
            after.value().getStartMark().map(Mark::getIndex).orElse(0)
                - before.value().getEndMark().map(Mark::getIndex).orElse(0);
        spaced |= gap > 1;
        if (gap == 1 && joined == null) {
          String pair = before.text() + "," + after.text();
          joined = pair.matches("-?\\d+,\\d+(\\.\\d+)?") ? pair : null;
        }
      }
    }
    if (spaced && joined != null) {
      list.warn(
          joined
              + " is read as two numbers. If it is one, write it with a decimal point and no"
              + " thousands separator.");
    }
  }

  /** Such as "3 by 2". */
  String shape() {
    return rows + " by " + columns;
  }

  /** A literal of these values: a plain one for a single value. */
  static Expr literal(Matrix<Value> matrix) {
    return matrix.values.size() == 1
        ? new Expr.Literal(matrix.values.get(0))
        : new Expr.ArrayLiteral(matrix.rows, matrix.columns, matrix.values);
  }
}
