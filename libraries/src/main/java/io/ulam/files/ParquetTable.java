package io.ulam.files;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.value.Value;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;

/**
 * Reads columns of a Parquet file, or of a folder of them as Spark writes it: files in the order of
 * their names, and a subfolder named {@code year=2024} as a column.
 */
final class ParquetTable {
  /** About what a value costs on the heap, with its share of its row. */
  private static final int BYTES_PER_VALUE = 64;

  private final String where;
  private final List<List<Value>> rows = new ArrayList<>();
  private List<String> wanted;

  private ParquetTable(String where, List<String> wanted) {
    this.where = where;
    this.wanted = wanted;
  }

  static ParquetTable read(String where, Location location, List<String> columns)
      throws IOException {
    ParquetTable table = new ParquetTable(where, columns);
    for (ParquetFile file : ParquetFile.all(where, location)) {
      table.readFile(file.in(location), file.partition());
    }
    return table;
  }

  List<List<Value>> rows() {
    return rows;
  }

  List<String> headers() {
    return wanted;
  }

  private void readFile(Location file, Map<String, Value> partition) throws IOException {
    try (ParquetFileReader reader = ParquetColumns.reader(file)) {
      readRows(file, reader, partition);
    } catch (OutOfMemoryError e) {
      throw Heap.refusal(file.toString());
    } catch (AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      throw ParquetColumns.unreadable(file.toString(), e);
    }
  }

  private void readRows(Location file, ParquetFileReader reader, Map<String, Value> partition)
      throws IOException {
    MessageType stored = reader.getFileMetaData().getSchema();
    List<String> names =
        chosen(
            file,
            Stream.concat(
                    stored.getFields().stream().map(Type::getName), partition.keySet().stream())
                .distinct()
                .toList());
    checkSize(reader.getRecordCount());
    List<Function<Group, Value>> columns =
        names.stream().map(name -> column(file, stored, partition, name)).toList();
    MessageType needed =
        new MessageType(
            stored.getName(),
            stored.getFields().stream().filter(field -> names.contains(field.getName())).toList());
    reader.setRequestedSchema(needed);
    for (PageReadStore pages; (pages = reader.readNextRowGroup()) != null; ) {
      RecordReader<Group> records =
          new ColumnIOFactory()
              .getColumnIO(needed, stored)
              .getRecordReader(pages, new GroupRecordConverter(needed));
      for (long left = pages.getRowCount(); left > 0; left--) {
        Heap.watch(rows.size());
        Group row = records.read();
        rows.add(columns.stream().map(column -> column.apply(row)).toList());
      }
    }
  }

  /** The wanted columns, as this file spells them. */
  private List<String> chosen(Location file, List<String> present) {
    if (wanted.isEmpty()) {
      wanted = present;
    }
    List<String> chosen = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (String name : wanted) {
      List<String> alike =
          present.contains(name)
              ? List.of(name)
              : present.stream().filter(one -> one.strip().equalsIgnoreCase(name.strip())).toList();
      if (alike.size() == 1) {
        chosen.add(alike.get(0));
      } else {
        String some = String.join("', '", present.subList(0, Math.min(20, present.size())));
        faults.add(
            new Fault(
                file.toString(),
                "there is no column '%s'".formatted(name),
                Spelling.cure(name, present, "Choose among '" + some + "'")));
      }
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return chosen;
  }

  private static Function<Group, Value> column(
      Location file, MessageType stored, Map<String, Value> partition, String name) {
    if (!stored.containsField(name)) {
      Value constant = partition.getOrDefault(name, Value.BLANK);
      return row -> constant;
    }
    return ParquetValues.reader(stored.getType(name))
        .orElseThrow(
            () ->
                new Refusal(
                    file.toString(),
                    "column '%s' holds neither numbers nor text".formatted(name),
                    "List only the columns that the model needs"));
  }

  private void checkSize(long moreRows) {
    long most = Runtime.getRuntime().maxMemory() / BYTES_PER_VALUE / 2;
    if ((double) (rows.size() + moreRows) * wanted.size() > (double) most) {
      throw new Refusal(
          where,
          "the table has more than the %d values that fit in memory".formatted(most),
          "List fewer columns, or give Java more memory, as with ULAM_JAVA_OPTS=-Xmx8g");
    }
  }
}
