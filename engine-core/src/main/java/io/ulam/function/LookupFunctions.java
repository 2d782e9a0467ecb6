package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.symbolic.Areas;
import io.ulam.symbolic.Branches;
import io.ulam.symbolic.Choices;
import io.ulam.symbolic.Filtered;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Slice;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.List;

/** Finding a key, and taking a value by its position. Keys and positions may vary with a draw. */
final class LookupFunctions {
  private LookupFunctions() {}

  static void addTo(Catalog catalog) {
    catalog.term("INDEX", "av?vv", LookupFunctions::index);
    catalog.number("MATCH", "vr?v", LookupFunctions::match);
    catalog.number("XMATCH", "va?vv", call -> modernPosition(call, 2));
    catalog.term("VLOOKUP", "vrv?v", call -> tableLookup(call, true));
    catalog.term("HLOOKUP", "vrv?v", call -> tableLookup(call, false));
    catalog.term("LOOKUP", "va?a", LookupFunctions::lookup);
    catalog.term("XLOOKUP", "vaa?lvv", LookupFunctions::modernLookup);
  }

  private static Term index(Call call) {
    if (call.term(0) instanceof Filtered filtered
        && (filtered.rows().columns() == 1 || call.has(2))) {
      return kept(call, filtered);
    }
    // A range that holds an error is still a range, while an error in place of one is passed on.
    if (call.term(0) instanceof Scalar value && value.payload().isConstantError()) {
      return value;
    }
    Matrix table = area(call);
    boolean alongRow = call.size() == 2 && table.rows() == 1;
    Node row = alongRow ? call.constant(1) : call.number(1).truncated();
    Node column = alongRow ? call.number(1).truncated() : call.number(2, 0).truncated();
    return at(call, table, offset(row, table.rows()), offset(column, table.columns()));
  }

  /** One value of an array whose size varies. */
  private static Scalar kept(Call call, Filtered filtered) {
    int along = filtered.across() && call.has(2) ? 2 : 1;
    Node position = call.number(along).truncated();
    int column = call.has(2) ? call.fixed(3 - along, 1) : 1;
    if (position.is(0) || column == 0) {
      throw Mistake.unsupported(
          "INDEX takes a whole row or column of an array whose size varies",
          "Give it both positions");
    }
    call.require(column >= 1 && column <= filtered.rows().columns(), ExcelError.REF);
    return filtered.pick(position, column - 1);
  }

  /** A position given to INDEX. Where there is only one row or column, 0 takes that one. */
  private static Node offset(Node position, int length) {
    Node checked = position.provided(position.atLeast(0), ExcelError.VALUE);
    return length == 1 ? checked.apply(Op.MAX, position.constant(1)) : checked;
  }

  private static Matrix area(Call call) {
    int wanted = call.fixed(3, 1);
    List<? extends Matrix> areas =
        call.term(0) instanceof Areas union ? union.ranges() : List.of(call.matrix(0));
    call.require(wanted >= 1 && wanted <= areas.size(), ExcelError.REF);
    return areas.get(wanted - 1);
  }

  /** What lies at whole-numbered positions from 1. A constant 0 takes all rows, or all columns. */
  private static Matrix at(Call call, Matrix table, Node row, Node column) {
    Matrix part = narrow(call, narrow(call, table, row, true), column, false);
    if (row.isConstant() && column.isConstant()) {
      return part;
    }
    if (row.isConstant()) {
      return Slice.of(
          Grid.of(part.rows(), 1, (r, unused) -> pick(call, line(part, r, false), column)),
          part,
          column);
    }
    Grid picks = Grid.of(1, part.columns(), (unused, c) -> pick(call, line(part, c, true), row));
    return column.isConstant()
        ? Slice.of(picks, part, row)
        : new Grid(1, 1, List.of(new Choices(picks.elements()).pick(column)));
  }

  /** One row or column of a table, if a constant names it; otherwise the whole table. */
  private static Matrix narrow(Call call, Matrix table, Node position, boolean isRow) {
    if (!position.isConstant() || position.is(0)) {
      return table;
    }
    call.require(!position.isConstantError(), ExcelError.decode(position.value()));
    call.require(position.value() > 0, ExcelError.VALUE);
    call.require(position.value() <= (isRow ? table.rows() : table.columns()), ExcelError.REF);
    return line(table, (int) position.value() - 1, !isRow);
  }

  private static Matrix line(Matrix table, int index, boolean isColumn) {
    if (isColumn ? table.columns() == 1 : table.rows() == 1) {
      return table;
    }
    return isColumn
        ? table.part(0, index, table.rows(), 1)
        : table.part(index, 0, 1, table.columns());
  }

  /** An entry of a row or column, by a position that varies. */
  private static Scalar pick(Call call, Matrix line, Node position) {
    Scalar picked = LookupList.remembered(line, Choices.class, Choices::new).pick(position);
    long used = (long) line.usedRows() * line.usedColumns();
    if (used == line.size()) {
      return picked;
    }
    return Scalar.select(
        position.above((double) used).and(position.atMost((double) line.size())),
        call.terms().of(Value.BLANK),
        picked);
  }

  private static LookupList list(Call call, Matrix line, ExcelError ifNoLine) {
    call.require(line.rows() == 1 || line.columns() == 1, ifNoLine);
    return LookupList.of(line);
  }

  private static Node match(Call call) {
    int type = call.size() > 2 ? call.fixed(2, 0) : 1;
    Match match = type == 0 ? Match.PATTERN : type > 0 ? Match.ASCENDING : Match.DESCENDING;
    return list(call, call.matrix(1), ExcelError.NA).position(call.scalar(0), match);
  }

  private static Term tableLookup(Call call, boolean vertical) {
    Matrix table = call.matrix(1);
    boolean sorted = call.size() < 4 || call.fixedTest(3);
    Node found =
        LookupList.of(line(table, 0, vertical))
            .position(call.scalar(0), sorted ? Match.ASCENDING : Match.PATTERN);
    Node wanted = call.number(2).truncated();
    Node offset =
        wanted
            .provided(wanted.atLeast(1), ExcelError.VALUE)
            .provided(wanted.atMost(vertical ? table.columns() : table.rows()), ExcelError.REF);
    // A key that is not found is the first thing wrong.
    if (!offset.isConstant() || offset.isConstantError() || found.isConstantError()) {
      offset = offset.unlessError(found);
    }
    return (vertical ? at(call, table, found, offset) : at(call, table, offset, found)).at(0, 0);
  }

  private static Term lookup(Call call) {
    Matrix table = call.matrix(1);
    boolean vertical = table.rows() >= table.columns();
    Node found = LookupList.of(line(table, 0, vertical)).position(call.scalar(0), Match.ASCENDING);
    Matrix results =
        call.has(2)
            ? call.matrix(2)
            : line(table, (vertical ? table.columns() : table.rows()) - 1, vertical);
    Node first = call.constant(1);
    return (results.columns() == 1
            ? at(call, results, found, first)
            : at(call, results, first, found))
        .at(0, 0);
  }

  private static Term modernLookup(Call call) {
    Matrix keys = call.matrix(1);
    Matrix results = call.matrix(2);
    boolean vertical = keys.columns() == 1 && (keys.rows() > 1 || results.rows() == 1);
    if (vertical ? keys.rows() != results.rows() : keys.columns() != results.columns()) {
      throw Mistake.unlikeShapes(keys.shape(), results.shape());
    }
    Node found = modernPosition(call, 4);
    Node missing =
        call.has(3) ? found.isError().minus(call.scalar(0).payload().isError()) : call.constant(0);
    if (missing.is(1)) {
      return call.term(3);
    }
    Node all = call.constant(0);
    Matrix result = vertical ? at(call, results, found, all) : at(call, results, all, found);
    return missing.is(0) ? result : Branches.of(missing, call.term(3), result);
  }

  /** The search of XMATCH and XLOOKUP, whose match mode and search mode begin at {@code modes}. */
  private static Node modernPosition(Call call, int modes) {
    Match match =
        switch (call.fixed(modes, 0)) {
          case 0 -> Match.EXACT;
          case -1 -> Match.NEXT_SMALLER;
          case 1 -> Match.NEXT_LARGER;
          case 2 -> Match.PATTERN;
          default ->
              throw Mistake.unsupported(
                  "Ulam does not have that match mode of " + call.name(), "Use 0, -1, 1 or 2");
        };
    LookupList list = list(call, call.matrix(1), ExcelError.VALUE);
    return call.fixed(modes + 1, 1) == -1
        ? call.constant(list.size() + 1).minus(list.reversed().position(call.scalar(0), match))
        : list.position(call.scalar(0), match);
  }
}
