package io.ulam.model.workbook;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.model.Cell;
import io.ulam.model.Formula;
import io.ulam.model.HiddenRows;
import io.ulam.model.PivotTable;
import io.ulam.model.Sheet;
import io.ulam.refusal.Heap;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet while it is being read. Formulas that cover many cells are given to them at the end. */
final class SheetDraft {
  private static final Comparator<Cell> ROW_BY_ROW =
      Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column);
  private static final Expr LOST_FORMULA =
      new Expr.Unsupported(
          "the cell shares a formula that the file does not hold",
          "Enter the formula again in Excel, and save the workbook");

  private record Cover(Area area, Formula formula) {}

  private record Shared(Expr expr, @Nullable String text, int row, int column) {}

  private record Follower(int index, String group) {}

  private final Draft workbook;
  private final String name;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Area> merged = new ArrayList<>();
  private final List<Cover> covers = new ArrayList<>();
  private final Map<String, Shared> shared = new HashMap<>();
  private final List<Follower> waiting = new ArrayList<>();
  private final Set<Integer> hiddenRows = new HashSet<>();
  private final List<PivotTable> pivotTables = new ArrayList<>();
  private boolean filtered;

  SheetDraft(Draft workbook, String name) {
    this.workbook = workbook;
    this.name = name;
  }

  /** Adds a constant, or the saved value of a cell that an array or a data table covers. */
  void value(int row, int column, Value saved) {
    if (!(saved instanceof Value.Blank)) {
      add(new Cell(row, column, saved, null));
    }
  }

  void formula(int row, int column, Value saved, Expr expr, @Nullable String text) {
    add(new Cell(row, column, saved, new Formula(expr, 0, 0, null, text, false)));
  }

  /** Defines a group's formula, as seen from this cell. */
  void share(String group, int row, int column, Expr expr, @Nullable String text) {
    shared.put(group, new Shared(expr, text, row, column));
  }

  /** Adds a cell that has a group's formula, which may be defined later. */
  void follower(int row, int column, Value saved, String group) {
    if (!shared.containsKey(group)) {
      waiting.add(new Follower(cells.size(), group));
    }
    add(following(row, column, saved, group));
  }

  void array(Area area, Expr expr, @Nullable String text, boolean inBraces) {
    cover(area, new Formula(expr, 0, 0, area, text, inBraces));
  }

  /**
   * Adds a data table, from what both formats save of one.
   *
   * @param alongRow for a one-way table, whether its values lie in the row above
   * @param inputs one cell, or the row's and the column's; empty if one has been deleted
   */
  void dataTable(Area area, boolean alongRow, List<Area> inputs) {
    Optional<Area> first = inputs.stream().findFirst();
    Expr table =
        inputs.isEmpty() || area.top() == 0 || area.left() == 0
            ? new Expr.Literal(ExcelError.REF)
            : inputs.size() == 2
                ? new Expr.DataTable(area, first, Optional.of(inputs.get(1)))
                : new Expr.DataTable(
                    area, first.filter(unused -> alongRow), first.filter(unused -> !alongRow));
    cover(area, new Formula(table, 0, 0, null));
  }

  void merge(Area area) {
    merged.add(area);
  }

  void hide(int row) {
    hiddenRows.add(row);
  }

  /** Notes that a filter is at work. */
  void filter() {
    filtered = true;
  }

  void pivot(PivotTable table) {
    pivotTables.add(table);
  }

  Sheet finish() {
    for (Follower follower : waiting) {
      Cell cell = cells.get(follower.index());
      cells.set(
          follower.index(), following(cell.row(), cell.column(), cell.saved(), follower.group()));
    }
    sortKeepingLast();
    List<Cell> unsaved = new ArrayList<>();
    covers.forEach(cover -> fill(cover, unsaved));
    if (cells.addAll(unsaved)) {
      sortKeepingLast();
    }
    return new Sheet(
        name, cells, merged, new HiddenRows(Set.copyOf(hiddenRows), filtered), pivotTables);
  }

  private Cell following(int row, int column, Value saved, String group) {
    Shared first = shared.get(group);
    Formula formula =
        first == null
            ? new Formula(LOST_FORMULA, 0, 0, null)
            : new Formula(
                first.expr(),
                row - first.row(),
                column - first.column(),
                null,
                first.text(),
                false);
    return new Cell(row, column, saved, formula);
  }

  private void add(Cell cell) {
    workbook.reserve(1);
    Heap.watch(cells.size());
    cells.add(cell);
  }

  private void cover(Area area, Formula formula) {
    workbook.reserve(area.size());
    covers.add(new Cover(area, formula));
  }

  private void fill(Cover cover, List<Cell> unsaved) {
    Area area = cover.area();
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        Cell blank = new Cell(row, column, Value.BLANK, cover.formula());
        int index = Collections.binarySearch(cells, blank, ROW_BY_ROW);
        if (index < 0) {
          Heap.watch(unsaved.size());
          unsaved.add(blank);
        } else {
          cells.set(index, new Cell(row, column, cells.get(index).saved(), cover.formula()));
        }
      }
    }
  }

  /** Some writers save cells out of order, or twice. */
  private void sortKeepingLast() {
    cells.sort(ROW_BY_ROW);
    int kept = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (i + 1 == cells.size() || ROW_BY_ROW.compare(cells.get(i), cells.get(i + 1)) != 0) {
        cells.set(kept++, cells.get(i));
      }
    }
    cells.subList(kept, cells.size()).clear();
  }
}
