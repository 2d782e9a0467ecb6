package io.ulam.table;

import io.ulam.value.Value;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where a table lies among a grid's rows: below any title, and above any total or note.
 *
 * @param header empty of cells if the table has none
 */
record Layout(Grid grid, Row header, List<Row> body) {
  private static final int SEARCHED_ROWS = 100;
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(mean|average|avg|median|(min|max)(imum)?|count|variance|sd|st(andar)?d?\\.? ?dev(iation)?\\.?|std|p\\d\\d):?");
  private static final Pattern SPOILED = Pattern.compile("(?is).*\\p{N}.*|#.*[!?A]|-?inf(inity)?");
  private static final Pattern UNIT = Pattern.compile("[(\\[].*[)\\]]");
  private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

  /** The table under the first row that has all these headers, if there is such a row. */
  static Optional<Layout> withHeaders(Grid grid, List<String> wanted) {
    List<Row> rows = grid.rows();
    int guessed = guessFirstRow(rows);
    // The likely header comes first, because a title may repeat a column's name.
    return IntStream.concat(
            IntStream.of(guessed), IntStream.range(0, Math.min(rows.size(), SEARCHED_ROWS)))
        .filter(i -> wanted.stream().noneMatch(name -> matches(rows.get(i), name).isEmpty()))
        .mapToObj(i -> of(grid, rows.get(i), i + 1))
        .findFirst();
  }

  /** The table as its shape suggests. A first row of numbers is data, not a header. */
  static Layout guess(Grid grid) {
    List<Row> rows = grid.rows();
    int first = guessFirstRow(rows);
    return isHeader(rows, first)
        ? of(grid, rows.get(first), first + 1)
        : of(grid, new Row(rows.get(first).line(), List.of()), first);
  }

  /** The columns with this header: those spelled exactly so, or else in any case and spacing. */
  static List<Integer> matches(Row header, String name) {
    List<Integer> alike =
        IntStream.range(0, header.cells().size())
            .filter(column -> folded(header.text(column)).equals(folded(name)))
            .boxed()
            .toList();
    List<Integer> exact =
        alike.stream().filter(column -> header.text(column).equals(name)).toList();
    return exact.isEmpty() ? alike : exact;
  }

  /** Every column that has a header or a value. */
  List<Integer> usedColumns() {
    BitSet used = new BitSet();
    Stream.concat(Stream.of(header), body.stream())
        .forEach(
            row ->
                IntStream.range(0, row.cells().size())
                    .filter(column -> !(row.cell(column) instanceof Value.Blank))
                    .forEach(used::set));
    return used.stream().boxed().toList();
  }

  /** The lines of the empty rows between the header and the last row. */
  List<Integer> emptyLines() {
    int last = body.isEmpty() ? 0 : body.get(body.size() - 1).line();
    return grid.emptyLines().stream()
        .filter(line -> line > header.line() && line < last)
        .boxed()
        .toList();
  }

  /** The label of the last row, if it names a statistic such as the mean. */
  Optional<String> closingStatistic() {
    return body.stream()
        .skip(Math.max(1, body.size() - 1))
        .map(Layout::label)
        .filter(STATISTIC.asMatchPredicate())
        .findFirst();
  }

  private static String label(Row row) {
    return row.text((int) row.cells().stream().takeWhile(Value.Blank.class::isInstance).count());
  }

  private static String folded(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return SPACES.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  private static Layout of(Grid grid, Row header, int start) {
    List<Row> rows = grid.rows();
    int end = rows.size();
    int notes = end;
    while (notes > start + 1
        && rows.get(notes - 1).filled() == 1
        && !rows.get(notes - 1).hasNumber()) {
      notes--;
      Row above = rows.get(notes - 1);
      if (above.hasNumber() && rows.get(notes).line() > above.line() + 1) {
        end = notes;
      }
    }
    if (end > start + 1 && isTotal(rows.get(end - 1))) {
      end--;
    }
    boolean hasUnits =
        end > start + 1 && isUnits(rows.get(start)) && rows.get(start + 1).hasNumber();
    return new Layout(grid, header, rows.subList(hasUnits ? start + 1 : start, end));
  }

  /** Such as "(kg)" and "[m/s]" under the headers. */
  private static boolean isUnits(Row row) {
    return !row.hasNumber()
        && IntStream.range(0, row.cells().size())
            .mapToObj(row::text)
            .allMatch(text -> text.isEmpty() || UNIT.matcher(text).matches());
  }

  private static boolean isTotal(Row row) {
    return row.hasNumber() && TOTAL.matcher(label(row)).matches();
  }

  /** The header, or else the first row of data: the first row about as full as the usual one. */
  private static int guessFirstRow(List<Row> rows) {
    List<Row> sample = rows.subList(0, Math.min(rows.size(), SEARCHED_ROWS));
    int usual = sample.stream().mapToInt(Row::filled).sorted().toArray()[sample.size() / 2];
    int firstNumbers = (int) sample.stream().takeWhile(row -> !row.hasNumber()).count();
    if (usual == 1 && firstNumbers < sample.size() && sample.get(firstNumbers).filled() == 1) {
      return headerOfOneColumn(sample, Math.max(0, firstNumbers - 1));
    }
    for (int i = 0; i + 1 < sample.size(); i++) {
      Row row = sample.get(i);
      Row next = sample.get(i + 1);
      boolean lone = row.filled() == 1 && (usual > 1 || next.filled() > 1) && !row.hasNumber();
      // Such as "Exported, 2024-01-31", above a fuller row of headers.
      boolean preamble =
          row.filled() < usual
              && sample.stream()
                  .skip(i + 1L)
                  .dropWhile(below -> below.filled() < usual)
                  .limit(1)
                  .anyMatch(below -> !below.hasNumber());
      if (!lone && !preamble) {
        return i;
      }
    }
    return sample.size() - 1;
  }

  /** The last line of text above the numbers, but for those that look like spoiled values. */
  private static int headerOfOneColumn(List<Row> rows, int lastText) {
    int header = lastText;
    while (header > 0
        && rows.get(header - 1).line() == rows.get(header).line() - 1
        && (ColumnReader.isMissing(rows.get(header).text(0))
            || SPOILED.matcher(rows.get(header).text(0)).matches())) {
      header--;
    }
    return header;
  }

  /** Headers may be years, so a row with numbers is one if its words stand over numbers. */
  private static boolean isHeader(List<Row> rows, int index) {
    Row row = rows.get(index);
    List<Row> below = rows.subList(index + 1, Math.min(rows.size(), index + SEARCHED_ROWS));
    return !row.hasNumber()
        || (!below.isEmpty()
            && IntStream.range(0, row.cells().size())
                .anyMatch(
                    column ->
                        row.isWord(column)
                            ? !ColumnReader.isMissing(row.text(column))
                                && below.stream().allMatch(each -> each.isNumber(column))
                            : column == 0
                                && row.cell(0) instanceof Value.Blank
                                && below.stream().allMatch(each -> each.isWord(0))));
  }
}
