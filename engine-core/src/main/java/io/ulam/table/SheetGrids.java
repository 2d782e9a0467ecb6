package io.ulam.table;

import io.ulam.model.Cell;
import io.ulam.model.Sheet;
import io.ulam.model.workbook.WorkbookReader;
import io.ulam.refusal.Heap;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A workbook's sheets as rows of the values that were saved in them. */
final class SheetGrids {
  private SheetGrids() {}

  static List<Grid> read(String location, byte[] content) {
    return WorkbookReader.read(location, content).sheets().stream()
        .map(sheet -> grid(location, sheet))
        .toList();
  }

  private static Grid grid(String location, Sheet sheet) {
    List<Row> rows = new ArrayList<>();
    Set<Grid.Position> unsaved = new HashSet<>();
    List<Cell> cells = sheet.cells();
    for (int i = 0; i < cells.size(); ) {
      int row = cells.get(i).row();
      List<Value> values = new ArrayList<>();
      for (; i < cells.size() && cells.get(i).row() == row; i++) {
        Cell cell = cells.get(i);
        values.addAll(Collections.nCopies(cell.column() - values.size(), Value.BLANK));
        // A formula with no saved value holds its place, and is refused if its column is read.
        boolean isUnsaved = cell.saved() instanceof Value.Blank;
        values.add(isUnsaved ? ExcelError.NA : cell.saved());
        if (isUnsaved) {
          unsaved.add(new Grid.Position(row + 1, cell.column()));
        }
      }
      Heap.watch(rows.size());
      Row read = Row.of(row + 1, values);
      if (!read.cells().isEmpty()) {
        rows.add(read);
      }
    }
    BitSet emptyLines = new BitSet();
    emptyLines.set(1, rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line());
    rows.forEach(row -> emptyLines.clear(row.line()));
    return new Grid(
        location + ": " + sheet.name() + ", row ",
        rows,
        Grid.NO_SEPARATOR,
        false,
        unsaved,
        emptyLines);
  }
}
