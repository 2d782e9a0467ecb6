package io.ulam.formula;

import java.util.Optional;

/** A rectangle of cells, both ends included. Rows and columns count from 0. */
public record Area(int top, int left, int bottom, int right) {
  public static final int SHEET_ROWS = 1 << 20;
  public static final int SHEET_COLUMNS = 1 << 14;

  public static Area cell(int row, int column) {
    return new Area(row, column, row, column);
  }

  /** The area at an address such as {@code B4}, {@code $B$4:C9} or {@code B:C}, with no sheet. */
  public static Optional<Area> parse(String address) {
    Cursor in = new Cursor(address, true);
    Expr.Reference reference = Addresses.read(in, null, null);
    return reference != null && in.atEnd() ? Optional.of(of(reference)) : Optional.empty();
  }

  /** The area between a reference's corners, whichever way round they are, with no shift. */
  public static Area of(Expr.Reference reference) {
    Expr.Corner a = reference.first();
    Expr.Corner b = reference.last();
    return new Area(
        Math.min(a.row(), b.row()),
        Math.min(a.column(), b.column()),
        Math.max(a.row(), b.row()),
        Math.max(a.column(), b.column()));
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
