package io.ulam.formula;

import org.jspecify.annotations.Nullable;

/** The grammar of A1 addresses: a cell, a rectangle, whole columns or whole rows. */
final class Addresses {
  private static final int ABSENT = -1;

  private Addresses() {}

  /** The reference that starts here, or null, without moving, if there is none. */
  static Expr.@Nullable Reference read(
      Cursor in, @Nullable String sheet, @Nullable String lastSheet) {
    int start = in.position();
    Expr.Corner first = corner(in);
    if (first != null) {
      int afterFirst = in.position();
      Expr.Corner last = in.take(':') ? corner(in) : null;
      if (last != null && sameKind(first, last)) {
        return new Expr.Reference(
            sheet,
            lastSheet,
            completed(first, 0, 0),
            completed(last, Area.SHEET_ROWS - 1, Area.SHEET_COLUMNS - 1));
      }
      if (first.row() != ABSENT && first.column() != ABSENT) {
        in.moveTo(afterFirst);
        return new Expr.Reference(sheet, lastSheet, first, first);
      }
    }
    in.moveTo(start);
    return null;
  }

  private static boolean sameKind(Expr.Corner a, Expr.Corner b) {
    return (a.row() == ABSENT) == (b.row() == ABSENT)
        && (a.column() == ABSENT) == (b.column() == ABSENT);
  }

  private static Expr.Corner completed(Expr.Corner corner, int edgeRow, int edgeColumn) {
    if (corner.row() == ABSENT) {
      return new Expr.Corner(edgeRow, true, corner.column(), corner.fixedColumn());
    }
    return corner.column() == ABSENT
        ? new Expr.Corner(corner.row(), corner.fixedRow(), edgeColumn, true)
        : corner;
  }

  /** A column, a row or both; null where they only begin a name, a function, a sheet or a table. */
  private static Expr.@Nullable Corner corner(Cursor in) {
    boolean leadingDollar = in.take('$');
    int column = 0;
    while (in.peek() < 0x80 && Character.isLetter(in.peek()) && column <= Area.SHEET_COLUMNS) {
      column = column * 26 + Character.toUpperCase(in.next()) - 'A' + 1;
    }
    boolean fixedRow = column == 0 ? leadingDollar : in.take('$');
    boolean hasRow = in.atDigit();
    int row = 0;
    while (in.atDigit() && row <= Area.SHEET_ROWS) {
      row = row * 10 + in.next() - '0';
    }
    boolean valid =
        column <= Area.SHEET_COLUMNS
            && (hasRow ? row >= 1 && row <= Area.SHEET_ROWS : column > 0 && !fixedRow)
            && !in.atNamePart()
            && "(![".indexOf(in.peek()) < 0;
    return valid ? new Expr.Corner(row - 1, fixedRow, column - 1, leadingDollar) : null;
  }
}
