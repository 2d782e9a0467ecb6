package io.ulam.model.yaml;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.value.Value;
import java.util.List;

/** Reads an entry of {@code data}: values written in place, or columns of a file. */
final class DataReader {
  private DataReader() {}

  static Matrix<Value> read(Entry entry, Storage storage) {
    if (entry.isMapping()) {
      return fromFile(entry, storage);
    }
    Matrix<Value> matrix = Matrix.read(entry, Scalars::value);
    if (matrix.values().stream().allMatch(DataReader::isQuotedNumber)) {
      entry.warn(
          "a number in quotes is text, which SUM and its kin skip. Remove the quotes unless it is a code.");
    }
    return matrix;
  }

  private static boolean isQuotedNumber(Value value) {
    return value instanceof Value.Text text && Scalars.number(text.text()).isPresent();
  }

  private static Matrix<Value> fromFile(Entry entry, Storage storage) {
    if (entry.named().stream().allMatch(Entry::isEmpty)) {
      throw entry.refusal(
          "YAML reads braces as a mapping, not as an array",
          "Write a column as [1, 2], a matrix as [[1, 2], [3, 4]], or a table as {file: sales.csv}");
    }
    Fields fields = entry.fields("file", "columns");
    Entry file = fields.require("file", "Name the table, as in {file: sales.csv}");
    if (file.isEmpty()) {
      throw file.refusal("'file' is empty", "Name the table, as in {file: sales.csv}");
    }
    List<String> columns =
        fields.get("columns").stream().flatMap(c -> c.items().stream()).map(Entry::text).toList();
    List<List<Value>> rows = table(file, file.text(), columns, storage);
    if (rows.isEmpty() || rows.get(0).isEmpty()) {
      throw file.refusal(file.shown() + " has no rows of data", "Add rows below its header");
    }
    int width = rows.get(0).size();
    entry.findings().reserve(entry, (long) rows.size() * width);
    return new Matrix<>(rows.size(), width, rows.stream().flatMap(List::stream).toList());
  }

  private static List<List<Value>> table(
      Entry entry, String file, List<String> columns, Storage storage) {
    try {
      return storage.table(storage.resolve(entry.findings().source(), file), columns);
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.faults().stream()
              .map(f -> new Fault(entry.where() + ": " + f.where(), f.cause(), f.cure()))
              .toList());
    }
  }
}
