package io.ulam.symbolic;

import java.util.List;

/** A rectangle of values: one value, an array, or cells of a sheet. Positions count from 0. */
public sealed interface Matrix extends Term permits Scalar, Grid, Range, Slice {
  int rows();

  int columns();

  Scalar at(int row, int column);

  /** A rectangle inside this one. A part of a range is still a range. */
  default Matrix part(int top, int left, int rows, int columns) {
    return Grid.of(rows, columns, (row, column) -> at(top + row, left + column));
  }

  /** The rows from the first on, beyond which all is blank. */
  default int usedRows() {
    return rows();
  }

  /** The columns from the first on, beyond which all is blank. */
  default int usedColumns() {
    return columns();
  }

  /** Every value, row by row. */
  default List<Scalar> elements() {
    return Grid.of(rows(), columns(), this::at).elements();
  }

  /** The values row by row, with or without the blank ones, whichever is quicker. */
  default List<Scalar> occupied() {
    return elements();
  }

  default long size() {
    return (long) rows() * columns();
  }

  default boolean hasShapeOf(Matrix other) {
    return rows() == other.rows() && columns() == other.columns();
  }

  /** Its shape for messages, such as {@code 3 x 1}. */
  default String shape() {
    return rows() + " x " + columns();
  }
}
