package io.ulam.model;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.value.Value;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What to call a workbook's cell in front of people: its name, or else the text that stands by it.
 * Each sheet is indexed when it is first asked about, so an instance serves one thread.
 */
public final class Labels {
  /** Longer text is a remark, not a label. */
  private static final int LONGEST = 90;

  /** A label may run on over this many empty cells before its value. */
  private static final int WIDEST_OVERFLOW = 5;

  /** More empty cells than this, on a way that passes other values, lead into another table. */
  private static final int WIDEST_GAP = 1;

  private static final Pattern MACHINE_NAME =
      Pattern.compile("(?i)_.*|solver_.*|OpenSolver.*|Print_(Area|Titles)");
  private static final Pattern HAS_WORD = Pattern.compile("[\\p{L}\\p{N}]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v\\p{Cc}]+");
  private static final Pattern LEADER = Pattern.compile("[ :=>→-]+$");

  private final Workbook workbook;
  private final Map<SheetArea, String> names = new HashMap<>();
  private final Map<Integer, Index> indexes = new HashMap<>();

  public Labels(Workbook workbook) {
    this.workbook = workbook;
    NameTable table = new NameTable(workbook.sheets(), workbook.names());
    for (DefinedName name : workbook.names()) {
      if (!name.hidden()
          && !MACHINE_NAME.matcher(name.name()).matches()
          && name.formula() instanceof Expr.Reference reference
          && reference.first().fixedRow()
          && reference.first().fixedColumn()) {
        table.areas(reference, name.sheet()).forEach(area -> names.putIfAbsent(area, name.name()));
      }
    }
  }

  /**
   * The cell's visible name; or in a table its row's label and its column's header, as in "Chairs,
   * Profit"; or in a list the one label to its left or above it.
   */
  public Optional<String> of(int sheet, int row, int column) {
    String name = names.get(new SheetArea(sheet, Area.cell(row, column)));
    if (name != null) {
      return Optional.of(name);
    }
    Sheet cells = workbook.sheets().get(sheet);
    Index index = indexes.computeIfAbsent(sheet, key -> Index.of(cells));
    int left = index.rows().labelBefore(row, column, WIDEST_OVERFLOW);
    int above = index.columns().labelBefore(column, row, WIDEST_GAP);
    Optional<String> rowLabel = left < 0 ? Optional.empty() : label(cells.cell(row, left));
    Optional<String> header = above < 0 ? Optional.empty() : label(cells.cell(above, column));
    if (rowLabel.isEmpty() || header.isEmpty() || rowLabel.equals(header)) {
      return rowLabel.or(() -> header);
    }
    boolean inTable =
        isValue(cells.cell(row, column + 1)) || index.rows().filledBetween(row, left, column) > 0;
    if (inTable) {
      return Optional.of(rowLabel.get() + ", " + header.get());
    }
    return above == row - 1 && left < column - 1 - WIDEST_GAP ? header : rowLabel;
  }

  private static boolean isValue(@Nullable Cell cell) {
    return cell != null && !(cell.saved() instanceof Value.Text);
  }

  /** Text that labels: not a sign such as {@code <=}, a formula on show, or a computed verdict. */
  private static Optional<String> label(@Nullable Cell cell) {
    if (cell == null
        || !(cell.saved() instanceof Value.Text saved)
        || saved.text().length() > LONGEST
        || (cell.formula() != null && !repeatsText(cell.formula().expr()))) {
      return Optional.empty();
    }
    String text = SPACES.matcher(saved.text()).replaceAll(" ").strip();
    return HAS_WORD.matcher(text).find() && !text.startsWith("=") && !text.startsWith("<-")
        ? Optional.of(LEADER.matcher(text).replaceFirst(""))
        : Optional.empty();
  }

  private static boolean repeatsText(Expr formula) {
    return formula instanceof Expr.Reference
        || (formula instanceof Expr.Binary binary && binary.operator() == Operator.JOIN);
  }

  private record Index(Lines rows, Lines columns) {
    static Index of(Sheet sheet) {
      List<Cell> labels = sheet.cells().stream().filter(cell -> label(cell).isPresent()).toList();
      return new Index(
          new Lines(
              sorted(sheet.cells(), Cell::row, Cell::column),
              sorted(labels, Cell::row, Cell::column)),
          new Lines(
              sorted(sheet.cells(), Cell::column, Cell::row),
              sorted(labels, Cell::column, Cell::row)));
    }

    private static long[] sorted(
        List<Cell> cells, ToIntFunction<Cell> line, ToIntFunction<Cell> place) {
      return cells.stream()
          .mapToLong(c -> Lines.key(line.applyAsInt(c), place.applyAsInt(c)))
          .sorted()
          .toArray();
    }
  }

  /** All cells and all labels, sorted along rows or along columns, so that nothing is scanned. */
  private record Lines(long[] cells, long[] labels) {
    static long key(int line, int place) {
      return ((long) line << Integer.SIZE) | place;
    }

    /** The place of the nearest label before this one on its line, or -1 if none belongs to it. */
    int labelBefore(int line, int place, int mostEmpty) {
      int index = countBelow(labels, key(line, place)) - 1;
      if (index < 0 || labels[index] < key(line, 0)) {
        return -1;
      }
      int found = (int) labels[index];
      int filled = filledBetween(line, found, place);
      return place - found - 1 - filled <= (filled == 0 ? mostEmpty : WIDEST_GAP) ? found : -1;
    }

    int filledBetween(int line, int from, int to) {
      return countBelow(cells, key(line, to)) - countBelow(cells, key(line, from + 1));
    }

    private static int countBelow(long[] sorted, long key) {
      int index = Arrays.binarySearch(sorted, key);
      return index < 0 ? -index - 1 : index;
    }
  }
}
