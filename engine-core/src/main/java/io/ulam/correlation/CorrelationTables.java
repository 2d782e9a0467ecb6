package io.ulam.correlation;

import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.value.Coercion;
import io.ulam.value.TextOrder;
import io.ulam.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads matrices, weights and data from tables, with or without labels along their edges. */
public record CorrelationTables(Storage storage) {
  /** The weight of an entry by how far it may move. */
  private static final Map<String, Double> WEIGHTS =
      Map.of("little", 100.0, "moderately", 10.0, "most", 1.0);

  private static final int FEWEST_ROWS = 3;

  public CorrelationMatrix matrix(String location) {
    try {
      return CorrelationMatrix.of(withoutRowLabels(storage.table(location, List.of())));
    } catch (CorrelationMatrix.Malformed e) {
      throw new Refusal(location, "the matrix " + e.reason(), e.cure());
    }
  }

  /** A matrix of numbers above 0, or of the words for them. A blank may move most. */
  public double[][] weights(String location, int size) {
    List<List<Value>> rows = withoutRowLabels(storage.table(location, List.of()));
    if (rows.size() != size) {
      throw new Refusal(
          location,
          "it has %d rows of weights, and the matrix has %d".formatted(rows.size(), size),
          "Give a weight for each entry, under a row of headers");
    }
    try {
      double[][] weights =
          CorrelationMatrix.symmetric(
              rows.stream()
                  .map(row -> row.stream().map(CorrelationTables::weight).toList())
                  .toList(),
              1);
      for (int i = 0; i < size; i++) {
        weights[i][i] = 1;
        if (Arrays.stream(weights[i]).anyMatch(weight -> weight < 1e-3 || weight > 1e3)) {
          throw new Refusal(
              location,
              "row %d has a weight outside 0.001 to 1000".formatted(i + 1),
              "Give little, moderately, most, or a number in that range");
        }
      }
      return weights;
    } catch (CorrelationMatrix.Malformed e) {
      throw new Refusal(location, "the matrix of weights " + e.reason(), e.cure());
    }
  }

  /** A column of data, under its header or else its number. */
  public record Column(String name, double[] numbers) {}

  /** What the variables of a matrix are called: by its headers, or else by their numbers. */
  public List<String> names(String location, int size) {
    List<String> headers = storage.headers(location);
    return IntStream.range(0, size)
        .mapToObj(k -> nameOf(headers, headers.size() - size + k, k))
        .toList();
  }

  private static String nameOf(List<String> headers, int column, int position) {
    return column < 0 || column >= headers.size() || headers.get(column).isBlank()
        ? "variable " + (position + 1)
        : headers.get(column);
  }

  /**
   * The data that an estimate rests on: the rows that have a number in all the columns. Taking the
   * same rows for every pair keeps the matrix valid.
   */
  public List<Column> columns(String location, List<String> names, Consumer<String> warnings) {
    List<List<Value>> rows = storage.table(location, names);
    int width = rows.isEmpty() ? 0 : rows.get(0).size();
    int[] used =
        IntStream.range(0, width)
            .filter(
                column ->
                    !names.isEmpty()
                        || rows.stream().anyMatch(row -> row.get(column) instanceof Value.Numeric))
            .toArray();
    List<List<Value>> whole =
        rows.stream()
            .filter(
                row ->
                    Arrays.stream(used)
                        .allMatch(column -> row.get(column) instanceof Value.Numeric))
            .toList();
    if (used.length < 2 || used.length > CorrelationMatrix.LARGEST || whole.size() < FEWEST_ROWS) {
      throw new Refusal(
          location,
          "it has %d columns of numbers, and %d rows with a number in each"
              .formatted(used.length, whole.size()),
          "Give 2 to %d columns and at least %d rows"
              .formatted(CorrelationMatrix.LARGEST, FEWEST_ROWS));
    }
    if (used.length < width) {
      warnings.accept(
          "%d of the %d columns hold no numbers, and are left out."
              .formatted(width - used.length, width));
    }
    if (whole.size() < rows.size()) {
      warnings.accept(
          "%d of the %d rows lack a number in some column, and are left out."
              .formatted(rows.size() - whole.size(), rows.size()));
    }
    List<String> headers = names.isEmpty() ? storage.headers(location) : names;
    return Arrays.stream(used)
        .mapToObj(
            column -> new Column(nameOf(headers, column, column), varying(location, whole, column)))
        .toList();
  }

  private static double[] varying(String location, List<List<Value>> rows, int column) {
    double[] values = rows.stream().mapToDouble(row -> Coercion.number(row.get(column))).toArray();
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new Refusal(
          location,
          "column %d is the same in every row, so it has no correlation".formatted(column + 1),
          "Choose the others with --column");
    }
    return values;
  }

  private static Value weight(Value cell) {
    Double weight = WEIGHTS.get(TextOrder.key(Coercion.text(cell).strip()));
    return weight == null ? cell : Value.of(weight);
  }

  private static List<List<Value>> withoutRowLabels(List<List<Value>> rows) {
    boolean labelled =
        !rows.isEmpty()
            && rows.get(0).size() == rows.size() + 1
            && rows.stream().allMatch(row -> weight(row.get(0)) instanceof Value.Text);
    return labelled ? rows.stream().map(row -> row.subList(1, row.size())).toList() : rows;
  }
}
