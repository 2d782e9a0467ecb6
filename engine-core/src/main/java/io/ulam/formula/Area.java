package io.ulam.formula;

/** A rectangle of cells, both ends included. Rows and columns count from 0. */
public record Area(int top, int left, int bottom, int right) {
  public static final int SHEET_ROWS = 1 << 20;
  public static final int SHEET_COLUMNS = 1 << 14;

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  public int rows() {
    return bottom - top + 1;
  }

  public int columns() {
    return right - left + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public boolean contains(int row, int column) {
    return top <= row && row <= bottom && left <= column && column <= right;
  }

  /** A cell's address without dollar signs, such as {@code B4}. */
  public static String address(int row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.append((char) ('A' + (rest - 1) % 26));
    }
    return letters.reverse().append(row + 1).toString();
  }

  /** Such as {@code B4:C9}, or {@code B4} for one cell. */
  @Override
  public String toString() {
    return size() == 1 ? address(top, left) : address(top, left) + ":" + address(bottom, right);
  }
}
