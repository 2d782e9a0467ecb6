package io.ulam.function;

import io.ulam.formula.Area;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;

/** Functions of where cells are, and not of what they hold. */
final class ReferenceFunctions {
  private ReferenceFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.number("ROWS", "a", call -> call.constant(call.matrix(0).rows()));
    catalog.number("COLUMNS", "a", call -> call.constant(call.matrix(0).columns()));
    catalog.term("ROW", "?r", ReferenceFunctions::rowNumbers);
    catalog.term("COLUMN", "?r", ReferenceFunctions::columnNumbers);
    catalog.term("OFFSET", "rvv?vv", ReferenceFunctions::offset);
    catalog.term("SINGLE", "r", call -> call.context().intersect(call.term(0)));
    catalog.term(
        "ANCHORARRAY",
        "r",
        call -> {
          Range spill = call.context().spill(range(call));
          return spill == null ? call.error(ExcelError.REF) : spill;
        });
  }

  private static Range range(Call call) {
    Term term = call.has(0) ? call.term(0) : call.context().ownCells();
    if (term instanceof Range range) {
      return range;
    }
    if (term instanceof Scalar value && value.payload().isConstantError()) {
      throw new Call.Failed(ExcelError.decode(value.payload().value()));
    }
    throw Mistake.unsupported(
        call.name() + " needs cells at a fixed place in a workbook",
        "Use INDEX or SEQUENCE on an array");
  }

  private static Term rowNumbers(Call call) {
    Area area = range(call).area();
    return Grid.of(area.rows(), 1, (row, unused) -> call.terms().number(area.top() + row + 1));
  }

  private static Term columnNumbers(Call call) {
    Area area = range(call).area();
    return Grid.of(
        1, area.columns(), (unused, column) -> call.terms().number(area.left() + column + 1));
  }

  /** A negative height or width reaches up or to the left. */
  private static Term offset(Call call) {
    Range base = range(call);
    long top = (long) base.area().top() + call.fixed(1, 0);
    long left = (long) base.area().left() + call.fixed(2, 0);
    int height = call.fixed(3, base.rows());
    int width = call.fixed(4, base.columns());
    long otherRow = top + height - Integer.signum(height);
    long otherColumn = left + width - Integer.signum(width);
    call.require(
        height != 0 && Math.min(top, otherRow) >= 0 && Math.max(top, otherRow) < Area.SHEET_ROWS,
        ExcelError.REF);
    call.require(
        width != 0
            && Math.min(left, otherColumn) >= 0
            && Math.max(left, otherColumn) < Area.SHEET_COLUMNS,
        ExcelError.REF);
    return new Range(
        base.cells(),
        base.sheet(),
        new Area(
            (int) Math.min(top, otherRow),
            (int) Math.min(left, otherColumn),
            (int) Math.max(top, otherRow),
            (int) Math.max(left, otherColumn)));
  }
}
