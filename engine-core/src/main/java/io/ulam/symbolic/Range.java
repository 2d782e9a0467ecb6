package io.ulam.symbolic;

import io.ulam.formula.Area;
import java.util.List;

/**
 * Cells of one sheet. A cell is compiled only when it is read, so a lookup needs just what it
 * finds.
 */
public record Range(Cells cells, int sheet, Area area) implements Matrix {
  @Override
  public int rows() {
    return area.rows();
  }

  @Override
  public int columns() {
    return area.columns();
  }

  @Override
  public Scalar at(int row, int column) {
    return cells.read(sheet, area.top() + row, area.left() + column);
  }

  /** May reach outside this range. */
  @Override
  public Range part(int top, int left, int rows, int columns) {
    int first = area.top() + top;
    int leftmost = area.left() + left;
    return new Range(
        cells, sheet, new Area(first, leftmost, first + rows - 1, leftmost + columns - 1));
  }

  @Override
  public int usedRows() {
    return Math.max(1, Math.min(rows(), cells.extent(sheet).bottom() - area.top() + 1));
  }

  @Override
  public int usedColumns() {
    return Math.max(1, Math.min(columns(), cells.extent(sheet).right() - area.left() + 1));
  }

  @Override
  public List<Scalar> occupied() {
    return cells.occupied(sheet, area);
  }
}
