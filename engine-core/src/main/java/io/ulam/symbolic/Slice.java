package io.ulam.symbolic;

/**
 * A row or a column of a range, picked by a position that varies. An ordinary formula intersects it
 * as it does any range.
 *
 * @param within the range that it is picked from
 */
public record Slice(Grid values, Range within, Node position) implements Matrix {
  /** The values, as a slice if they are several cells of a range. */
  public static Matrix of(Grid values, Matrix from, Node position) {
    return values.size() > 1 && from instanceof Range range
        ? new Slice(values, range, position)
        : values;
  }

  @Override
  public int rows() {
    return values.rows();
  }

  @Override
  public int columns() {
    return values.columns();
  }

  @Override
  public Scalar at(int row, int column) {
    return values.at(row, column);
  }
}
