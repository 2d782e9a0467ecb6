package io.ulam.symbolic;

import io.ulam.formula.Area;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook's cells, as a {@link Range} reads them. */
public interface Cells {
  Scalar read(int sheet, int row, int column);

  /** The cells of an area that hold something, row by row. */
  List<Scalar> occupied(int sheet, Area area);

  /** An area from A1 that holds all of a sheet's cells. */
  Area extent(int sheet);

  /** What {@link #remember} kept under this key, if anything. */
  <T> @Nullable T recall(Object key, Class<T> type);

  /**
   * Keeps something worked out from cells, so that a formula filled down 10,000 rows does not read
   * its table 10,000 times. Nothing is kept if one of those cells could not be compiled.
   */
  void remember(Object key, Object value);
}
