package io.ulam.compile;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.graph.Dependence;
import io.ulam.model.Cell;
import io.ulam.model.Sheet;
import io.ulam.model.Workbook;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Repetition;
import io.ulam.symbolic.Scalar;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Excel's data tables. A cell is the table's formula with the values at the table's edges put in
 * the input cells, and Excel draws RAND anew for each. The add-ins' distributions keep the trial's
 * draw, unless the formula never reads an input cell: such a table is there only to repeat the
 * model.
 */
final class DataTables {
  private final Compiler compiler;
  private final Map<Site, Long> inputBits = new HashMap<>();
  private final Map<Repeated, Repetition> repetitions = new HashMap<>();
  private final BitSet excelsDraws = new BitSet();

  private record Repeated(Scalar value, boolean allDraws) {}

  /**
   * What one cell of a table computes.
   *
   * @param edges for each input cell, the cell that holds its value
   * @param calculation tells apart the recalculations; the formulas of a one-way table share one
   */
  private record Entry(Site formula, Map<Site, Site> edges, int calculation) {}

  DataTables(Compiler compiler) {
    this.compiler = compiler;
    List<Sheet> sheets =
        compiler.model() instanceof Workbook workbook ? workbook.sheets() : List.of();
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      for (Cell cell : sheets.get(sheet).cells()) {
        if (cell.formula() != null && cell.formula().expr() instanceof Expr.DataTable table) {
          for (Site input :
              entry(table, new Site(sheet, cell.row(), cell.column())).edges().keySet()) {
            inputBits.putIfAbsent(
                input,
                1L
                    << (WhatIf.FIRST_INPUT_BIT
                        + inputBits.size() % (Long.SIZE - WhatIf.FIRST_INPUT_BIT)));
          }
        }
      }
    }
  }

  Set<Site> inputs() {
    return inputBits.keySet();
  }

  /** The bit of an input cell; 0 for any other. */
  long bitOf(Site site) {
    return inputBits.isEmpty() ? 0 : inputBits.getOrDefault(site, 0L);
  }

  void noteExcelsDraw(Node draw) {
    excelsDraws.set(draw.id());
  }

  Scalar cell(Expr.DataTable table, Site site) {
    Entry entry = entry(table, site);
    Map<Site, Scalar> used = new HashMap<>();
    Compiler.Reading result;
    int known;
    // One input's value may open the branch that reads the other.
    do {
      known = used.size();
      long bits = used.keySet().stream().mapToLong(this::bitOf).reduce(0, (a, b) -> a | b);
      result =
          compiler.readUnder(compiler.whatIf().withInputs(Map.copyOf(used), bits), entry.formula());
      for (Map.Entry<Site, Site> edge : entry.edges().entrySet()) {
        if ((result.supposed() & bitOf(edge.getKey())) != 0) {
          used.put(edge.getKey(), (Scalar) compiler.read(edge.getValue()));
        }
      }
    } while (used.size() > known);
    Scalar value = compiler.take(result).withBlankAsZero();
    return value.dependsOn(Dependence.UNCERTAINTY)
        ? redrawn(value, used.size() < entry.edges().size(), table, site, entry)
        : value;
  }

  private Scalar redrawn(
      Scalar value, boolean allDraws, Expr.DataTable table, Site site, Entry entry) {
    Repetition repetition =
        repetitions.computeIfAbsent(
            new Repeated(value, allDraws),
            unused -> new Repetition(value, allDraws ? node -> true : excelsDraws::get));
    String corner =
        compiler.sites().key(new Site(site.sheet(), table.area().top(), table.area().left()));
    Node draw = compiler.draws().ofGroup("TABLE " + corner, entry.calculation());
    noteExcelsDraw(draw);
    return repetition.again(draw);
  }

  private static Entry entry(Expr.DataTable table, Site site) {
    Area area = table.area();
    Site above = new Site(site.sheet(), area.top() - 1, site.column());
    Site beside = new Site(site.sheet(), site.row(), area.left() - 1);
    Map<Site, Site> edges = new LinkedHashMap<>();
    table
        .rowInput()
        .ifPresent(cell -> edges.put(new Site(site.sheet(), cell.top(), cell.left()), above));
    table
        .columnInput()
        .ifPresent(cell -> edges.put(new Site(site.sheet(), cell.top(), cell.left()), beside));
    int down = site.row() - area.top();
    int across = site.column() - area.left();
    if (table.rowInput().isEmpty()) {
      return new Entry(above, edges, down);
    }
    return table.columnInput().isEmpty()
        ? new Entry(beside, edges, across)
        : new Entry(
            new Site(site.sheet(), above.row(), beside.column()),
            edges,
            down * area.columns() + across);
  }
}
