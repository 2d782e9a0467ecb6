package io.ulam.table;

import io.ulam.formula.Area;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Gives the text of a table's columns its meaning. Text that fits two notations takes the one that
 * other values in its column prove, or else the one that the rest of the table proves.
 */
final class ColumnReader {
  private static final Pattern MISSING = Pattern.compile("(?i)n/?a|n\\.a\\.|nan|null|none|[-–—.?]");

  /** Western words seldom have three accented letters in a row; other scripts read as 1252 do. */
  private static final Pattern GARBLED = Pattern.compile("[^\\x00-\\x7f]{3}|\\x{fffd}");

  private final Layout layout;
  private final Map<Integer, Set<Notation>> proofs = new HashMap<>();
  private @Nullable Set<Notation> provedAnywhere;

  ColumnReader(Layout layout) {
    this.layout = layout;
  }

  static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  List<Value> read(int column) {
    List<Value> values = new ArrayList<>(layout.body().size());
    for (Row row : layout.body()) {
      Heap.watch(values.size());
      if (layout.grid().unsaved().contains(new Grid.Position(row.line(), column))) {
        throw new Refusal(
            layout.grid().where(row),
            "the formula in %s has no saved value".formatted(Area.address(row.line() - 1, column)),
            "Open the workbook in Excel and save it");
      }
      values.add(row.cell(column) instanceof Value.Text ? meaning(row, column) : row.cell(column));
    }
    long numbers = values.stream().filter(Value.Numeric.class::isInstance).count();
    long words =
        values.stream().filter(v -> v instanceof Value.Text t && !isMissing(t.text())).count();
    for (int i = 0; i < values.size(); i++) {
      if (values.get(i) instanceof Value.Text text && numbers > 0 && numbers >= words) {
        if (!isMissing(text.text())) {
          throw refusal(
              layout.body().get(i),
              column,
              "is not a number, as the rest of its column is",
              "Correct it, or leave it empty");
        }
        values.set(i, ExcelError.NA);
      }
    }
    return values;
  }

  private Value meaning(Row row, int column) {
    String text = row.text(column);
    for (Notation notation : List.of(Notation.DECIMAL_POINT, Notation.DAY_FIRST)) {
      OptionalDouble one = notation.read(text);
      OptionalDouble other = notation.rival().read(text);
      if (one.isPresent() || other.isPresent()) {
        boolean first = one.equals(other) || choose(notation, row, column) == notation;
        double number = (first ? one : other).orElseThrow(() -> mixed(row, column));
        if (Double.isInfinite(number)) {
          throw refusal(row, column, "is too large", "Keep numbers below 1.79E+308");
        }
        return Value.of(number);
      }
    }
    if (text.equalsIgnoreCase("TRUE") || text.equalsIgnoreCase("FALSE")) {
      return Value.of(text.equalsIgnoreCase("TRUE"));
    }
    if (layout.grid().guessedEncoding() && GARBLED.matcher(text).find()) {
      throw refusal(row, column, "is in an unknown encoding", "Save the file as CSV UTF-8");
    }
    Optional<ExcelError> error = ExcelError.parse(text);
    return error.isPresent() ? error.get() : row.cell(column);
  }

  /** Picks between a notation and its rival, for a value that is not the same in both. */
  private Notation choose(Notation notation, Row row, int column) {
    Notation rival = notation.rival();
    Set<Notation> proved = proved(column);
    if (!proved.contains(notation) && !proved.contains(rival)) {
      proved = provedAnywhere();
    } else if (proved.contains(notation) && proved.contains(rival)) {
      if (rival.read(row.text(column)).isEmpty()) {
        return notation;
      }
      throw mixed(row, column);
    }
    if (proved.contains(notation) != proved.contains(rival)) {
      return proved.contains(notation) ? notation : rival;
    }
    if (notation == Notation.DAY_FIRST) {
      throw refusal(
          row,
          column,
          "could have the day or the month first",
          "Write dates as 2024-01-31, or leave this column out with 'columns'");
    }
    // Programs write decimal points, except that spreadsheets that write commas use semicolons.
    char separator = layout.grid().separator();
    if (separator == ',' || (separator != ';' && !row.text(column).contains(","))) {
      return Notation.DECIMAL_POINT;
    }
    throw refusal(
        row,
        column,
        "could have a decimal mark or a thousands separator",
        "Save the numbers with no thousands separator, or with other than three decimals");
  }

  private Set<Notation> provedAnywhere() {
    if (provedAnywhere == null) {
      provedAnywhere =
          layout.usedColumns().stream()
              .flatMap(column -> proved(column).stream())
              .collect(Collectors.toSet());
    }
    return provedAnywhere;
  }

  /** The notations that read some value of the column which their rivals cannot. */
  private Set<Notation> proved(int column) {
    return proofs.computeIfAbsent(
        column,
        key ->
            Arrays.stream(Notation.values())
                .filter(
                    notation -> layout.body().stream().anyMatch(r -> proves(r.cell(key), notation)))
                .collect(Collectors.toSet()));
  }

  private static boolean proves(Value value, Notation notation) {
    return value instanceof Value.Text text
        && notation.read(text.text()).isPresent()
        && notation.rival().read(text.text()).isEmpty();
  }

  private Refusal mixed(Row row, int column) {
    return refusal(
        row,
        column,
        "is among numbers or dates that are written in two different ways",
        "Write the whole column one way");
  }

  private Refusal refusal(Row row, int column, String cause, String cure) {
    String header = layout.header().text(column);
    return new Refusal(
        layout.grid().where(row),
        "'%.60s' in column %s %s"
            .formatted(row.text(column), header.isEmpty() ? column + 1 : "'" + header + "'", cause),
        cure);
  }
}
