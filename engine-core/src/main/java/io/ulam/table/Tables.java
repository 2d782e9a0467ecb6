package io.ulam.table;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.text.Signature;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads columns of a CSV file, a TSV file or a workbook. */
public final class Tables {
  private static final int MOST_HEADERS_LISTED = 20;

  /** A reference in its column, and one in its row. */
  private static final long LEAST_BYTES_PER_CELL = 8;

  private Tables() {}

  /**
   * A table's rows, and what was passed over among them.
   *
   * @param emptyLines where empty rows stood, as lines of the file or rows of the sheet
   * @param closingStatistic the last row's label, if that suggests a summary of the rows above
   */
  public record Table(
      List<List<Value>> rows, List<Integer> emptyLines, Optional<String> closingStatistic) {}

  /**
   * The rows of a table, without its header, title or empty rows. All have the same length.
   *
   * @param location the file's path or URI, for messages
   * @param columns the headers wanted, in the order wanted; all columns if empty
   */
  public static List<List<Value>> read(String location, byte[] content, List<String> columns) {
    return table(location, content, columns).rows();
  }

  /** The same, for a reader to whom a row's position matters. */
  public static Table table(String location, byte[] content, List<String> columns) {
    return Heap.guard(location, () -> table(filledGrids(location, content), columns));
  }

  private static Table table(List<Grid> grids, List<String> columns) {
    Layout layout = columns.isEmpty() ? firstTable(grids) : tableWith(columns, grids);
    checkWidths(layout);
    List<Integer> positions =
        columns.isEmpty()
            ? layout.usedColumns()
            : columns.stream().map(name -> position(layout, name)).toList();
    // Short rows are filled with blanks, so a small file can hold a vast table.
    Heap.require(LEAST_BYTES_PER_CELL * layout.body().size() * positions.size());
    List<List<Value>> values = readColumns(layout, positions);
    return new Table(
        IntStream.range(0, layout.body().size())
            .mapToObj(row -> values.stream().map(column -> column.get(row)).toList())
            .toList(),
        layout.emptyLines(),
        layout.closingStatistic());
  }

  /** Whether some table in the file has all these headers. */
  public static boolean hasColumns(String location, byte[] content, List<String> columns) {
    return filledGrids(location, content).stream()
        .anyMatch(grid -> Layout.withHeaders(grid, columns).isPresent());
  }

  /** The headers of all the columns, with empty text for a column that has none. */
  public static List<String> headers(String location, byte[] content) {
    Layout layout = firstTable(filledGrids(location, content));
    return layout.usedColumns().stream().map(layout.header()::text).toList();
  }

  private static List<Grid> filledGrids(String location, byte[] content) {
    List<Grid> grids =
        Heap.guard(
            location,
            () ->
                Signature.suggestsWorkbook(location, content)
                    ? SheetGrids.read(location, content)
                    : List.of(DelimitedText.read(location, content)));
    List<Grid> filled = grids.stream().filter(grid -> !grid.rows().isEmpty()).toList();
    if (filled.isEmpty()) {
      throw new Refusal(location, "the file holds no table", "Give it a header and rows of data");
    }
    return filled;
  }

  /** The first table with numbers in it, so that a sheet of notes is passed over. */
  private static Layout firstTable(List<Grid> grids) {
    return grids.stream()
        .map(Layout::guess)
        .filter(layout -> layout.body().stream().anyMatch(Row::hasNumber))
        .findFirst()
        .orElseGet(() -> Layout.guess(grids.get(0)));
  }

  private static Layout tableWith(List<String> columns, List<Grid> grids) {
    return grids.stream()
        .flatMap(grid -> Layout.withHeaders(grid, columns).stream())
        .findFirst()
        .orElseThrow(() -> missingColumns(columns, grids));
  }

  private static Refusal missingColumns(List<String> columns, List<Grid> grids) {
    Layout nearest =
        columns.stream()
            .flatMap(
                name -> grids.stream().flatMap(g -> Layout.withHeaders(g, List.of(name)).stream()))
            .findFirst()
            .orElseGet(() -> firstTable(grids));
    Row header = nearest.header();
    List<String> known =
        IntStream.range(0, header.cells().size())
            .mapToObj(header::text)
            .filter(h -> !h.isEmpty())
            .toList();
    String otherwise =
        known.isEmpty()
            ? "Give the table a row of headers"
            : known.stream()
                .limit(MOST_HEADERS_LISTED)
                .collect(Collectors.joining("', '", "Choose among '", "'"));
    String encoding = nearest.grid().guessedEncoding() ? ", or save the file as CSV UTF-8" : "";
    return new Refusal(
        columns.stream()
            .filter(name -> Layout.matches(header, name).isEmpty())
            .map(
                name ->
                    new Fault(
                        nearest.grid().where(header),
                        "there is no column '%s'".formatted(name),
                        Spelling.cure(name, known, otherwise) + encoding))
            .toList());
  }

  private static int position(Layout layout, String name) {
    List<Integer> found = Layout.matches(layout.header(), name);
    if (found.size() > 1) {
      throw new Refusal(
          layout.grid().where(layout.header()),
          "%d columns are named '%s'".formatted(found.size(), name),
          "Give each a header of its own");
    }
    return found.get(0);
  }

  /** A separator inside an unquoted value moves the rest of its row into the wrong columns. */
  private static void checkWidths(Layout layout) {
    int width = layout.header().cells().size();
    char separator = layout.grid().separator();
    for (Row row : layout.body()) {
      if (separator != Grid.NO_SEPARATOR && width > 0 && row.cells().size() > width) {
        throw new Refusal(
            layout.grid().where(row),
            "the row has %d values, the last '%.60s', and the header has %d"
                .formatted(row.cells().size(), row.text(row.cells().size() - 1), width),
            "Put quotes around a value that holds '%s', or add the missing header"
                .formatted(separator));
      }
    }
  }

  private static List<List<Value>> readColumns(Layout layout, List<Integer> positions) {
    ColumnReader reader = new ColumnReader(layout);
    List<List<Value>> columns = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int position : positions) {
      try {
        columns.add(reader.read(position));
      } catch (Refusal refusal) {
        faults.addAll(refusal.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return columns;
  }
}
