package io.ulam.compile;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.model.Link;
import io.ulam.model.Sheet;
import io.ulam.refusal.Spelling;
import io.ulam.symbolic.Areas;
import io.ulam.symbolic.Cells;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import io.ulam.value.TextOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as ranges read them, and the operators on references. */
final class References implements Cells {
  private final Compiler compiler;
  private final List<Sheet> sheets;
  private final Map<String, Integer> sheetsByName = new HashMap<>();
  private final Map<Integer, Area> extents = new HashMap<>();

  References(Compiler compiler) {
    this.compiler = compiler;
    this.sheets = compiler.sites() instanceof WorkbookSites cells ? cells.sheets() : List.of();
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      sheetsByName.putIfAbsent(TextOrder.key(sheets.get(sheet).name()), sheet);
    }
  }

  boolean hasSheet(String name) {
    return sheetsByName.containsKey(TextOrder.key(name));
  }

  /**
   * The cells that a reference means from a sheet, once it is shifted. Shifts wrap, as in names.
   */
  Term resolve(Expr.Reference reference, int ownSheet, int rowShift, int columnShift) {
    int firstRow = row(reference.first(), rowShift);
    int lastRow = row(reference.last(), rowShift);
    int firstColumn = column(reference.first(), columnShift);
    int lastColumn = column(reference.last(), columnShift);
    Area area =
        new Area(
            Math.min(firstRow, lastRow),
            Math.min(firstColumn, lastColumn),
            Math.max(firstRow, lastRow),
            Math.max(firstColumn, lastColumn));
    int first = reference.sheet() == null ? ownSheet : sheet(reference.sheet());
    if (reference.lastSheet() == null) {
      return new Range(this, first, area);
    }
    int last = sheet(reference.lastSheet());
    return new Areas(
        IntStream.rangeClosed(Math.min(first, last), Math.max(first, last))
            .mapToObj(sheet -> new Range(this, sheet, area))
            .toList());
  }

  /** The range, intersection or union of two references. */
  Term combine(Operator operator, Term left, Term right) {
    for (Term side : List.of(left, right)) {
      if (side instanceof Scalar value && value.payload().isConstantError()) {
        return side;
      }
    }
    if (operator == Operator.UNION) {
      return new Areas(Stream.concat(ranges(left).stream(), ranges(right).stream()).toList());
    }
    Range a = ranges(left).get(0);
    Range b = ranges(right).get(0);
    if (a.sheet() != b.sheet() || left instanceof Areas || right instanceof Areas) {
      throw Mistake.unsupported(
          "these references are not two ranges of one sheet", "Refer to one range");
    }
    IntBinaryOperator start = operator == Operator.RANGE ? Math::min : Math::max;
    IntBinaryOperator end = operator == Operator.RANGE ? Math::max : Math::min;
    Area area =
        new Area(
            start.applyAsInt(a.area().top(), b.area().top()),
            start.applyAsInt(a.area().left(), b.area().left()),
            end.applyAsInt(a.area().bottom(), b.area().bottom()),
            end.applyAsInt(a.area().right(), b.area().right()));
    return area.rows() > 0 && area.columns() > 0
        ? new Range(this, a.sheet(), area)
        : compiler.terms().of(ExcelError.NULL);
  }

  /** The sites of a range that hold something. */
  List<Site> occupiedSites(int sheet, Area area) {
    if (area.size() == 1) {
      return List.of(new Site(sheet, area.top(), area.left()));
    }
    Stream<Site> saved =
        sheets.get(sheet).cellsIn(area).stream()
            .map(cell -> new Site(sheet, cell.row(), cell.column()));
    List<Site> filled = compiler.overrides().filledBlanks(sheet, area);
    return filled.isEmpty()
        ? saved.toList()
        : Stream.concat(saved, filled.stream()).sorted().toList();
  }

  @Override
  public Scalar read(int sheet, int row, int column) {
    return ((Matrix) compiler.read(new Site(sheet, row, column))).at(0, 0);
  }

  @Override
  public List<Scalar> occupied(int sheet, Area area) {
    List<Scalar> values = new ArrayList<>();
    for (Site site : occupiedSites(sheet, area)) {
      values.add(read(sheet, site.row(), site.column()));
    }
    return values;
  }

  @Override
  public Area extent(int sheet) {
    return extents.computeIfAbsent(
        sheet,
        unused -> {
          List<Site> all =
              occupiedSites(sheet, new Area(0, 0, Area.SHEET_ROWS - 1, Area.SHEET_COLUMNS - 1));
          return new Area(
              0,
              0,
              all.stream().mapToInt(Site::row).max().orElse(0),
              all.stream().mapToInt(Site::column).max().orElse(0));
        });
  }

  @Override
  public <T> @Nullable T recall(Object key, Class<T> type) {
    WhatIf.Memo memo = compiler.whatIf().memos.get(key);
    if (memo == null) {
      return null;
    }
    compiler.current().supposed |= memo.supposed();
    return type.cast(memo.value());
  }

  @Override
  public void remember(Object key, Object value) {
    if (compiler.current().isSound()) {
      compiler.whatIf().memos.put(key, new WhatIf.Memo(value, compiler.current().supposed));
    }
  }

  private static List<Range> ranges(Term term) {
    if (term instanceof Range range) {
      return List.of(range);
    }
    if (term instanceof Areas areas) {
      return areas.ranges();
    }
    throw Mistake.unsupported(
        "a range here is built from something that is not a fixed reference",
        "Use the whole range, with a condition on each of its cells");
  }

  private int sheet(String name) {
    Integer sheet = sheetsByName.get(TextOrder.key(name));
    if (Link.isMeantBy(name)) {
      Link link = ((WorkbookSites) compiler.sites()).link(name);
      if (sheet == null) {
        throw notSaved(link.file());
      }
      if (!link.opened()) {
        compiler
            .notes()
            .warn(
                List.of(Link.class, link.file()),
                "Values from %s are those saved with this workbook, and may be out of date."
                    .formatted(link.file()));
      }
    }
    if (sheet == null) {
      throw Mistake.of(
          "there is no sheet '%s'".formatted(name),
          Spelling.cure(
              name,
              sheets.stream().map(Sheet::name).toList(),
              "Refer to a sheet of this workbook"));
    }
    return sheet;
  }

  static Mistake notSaved(String file) {
    return Mistake.unsupported(
        "the formula links to %s, and the values that it needs are not saved here".formatted(file),
        (file.equals(Link.UNKNOWN.file())
                ? "Update"
                : "Name that workbook with --library, or update")
            + " the link in Excel (Data > Edit Links) and save");
  }

  private static int row(Expr.Corner corner, int shift) {
    return corner.fixedRow() ? corner.row() : Math.floorMod(corner.row() + shift, Area.SHEET_ROWS);
  }

  private static int column(Expr.Corner corner, int shift) {
    return corner.fixedColumn()
        ? corner.column()
        : Math.floorMod(corner.column() + shift, Area.SHEET_COLUMNS);
  }
}
