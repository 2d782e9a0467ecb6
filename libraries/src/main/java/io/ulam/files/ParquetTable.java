package io.ulam.files;

import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.value.Value;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.LocalInputFile;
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

  private static final int DEEPEST_FOLDER = 32;
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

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
    if (table.readAll(location, Map.of(), 0) == 0) {
      throw new Refusal(where, "this folder holds no Parquet file", "Name a file of data");
    }
    return table;
  }

  List<List<Value>> rows() {
    return rows;
  }

  List<String> headers() {
    return wanted;
  }

  /** Returns the number of files read. */
  private int readAll(Location location, Map<String, Value> partition, int depth)
      throws IOException {
    if (location.kind() != Location.Kind.FOLDER) {
      readFile(location, partition);
      return 1;
    }
    int files = 0;
    for (Location child : sorted(location.children())) {
      String name = child.name();
      if (name.equals("_delta_log") || name.equals(".hoodie")) {
        // Its files include rows that were deleted or replaced.
        throw new Refusal(
            where, "this is a Delta or Hudi table", "Export it as plain Parquet, and name that");
      }
      if (!name.startsWith("_") && !name.startsWith(".")) {
        boolean folder = child.kind() == Location.Kind.FOLDER;
        files += readAll(child, folder ? within(partition, child, depth) : partition, depth + 1);
      }
    }
    return files;
  }

  private static List<Location> sorted(List<Location> children) {
    return children.stream().sorted(Comparator.comparing(Location::name)).toList();
  }

  private Map<String, Value> within(Map<String, Value> outer, Location folder, int depth) {
    String[] parts = folder.name().split("=", 2);
    if (parts.length < 2 || depth >= DEEPEST_FOLDER) {
      throw new Refusal(
          where,
          "the folder '%s' inside it is no part of a Parquet table".formatted(folder.name()),
          "Name a file, or the folder that holds one table's files");
    }
    String text = Location.unescape(parts[1]);
    Map<String, Value> inner = new LinkedHashMap<>(outer);
    inner.put(
        Location.unescape(parts[0]),
        text.matches("-?\\d+(\\.\\d+)?")
            ? Value.of(Double.parseDouble(text))
            : text.equals(NULL_PARTITION) ? Value.BLANK : Value.of(text));
    return inner;
  }

  private void readFile(Location file, Map<String, Value> partition) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .usePageChecksumVerification()
            .build();
    // Says "no permission" where Parquet's own way in would say "not found".
    file.openStream().close();
    try (ParquetFileReader reader = ParquetFileReader.open(input(file), options)) {
      readRows(file, reader, partition);
    } catch (Refusal | AccessDeniedException e) {
      throw e;
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      throw new Refusal(
          file.toString(),
          "it cannot be read as Parquet (" + FileFaults.reason(e) + ")",
          "Write it again, unencrypted and compressed by Snappy, gzip, zstd or not at all");
    }
  }

  private static InputFile input(Location file) throws IOException {
    return file instanceof HadoopLocation remote
        ? HadoopInputFile.fromPath(remote.path(), remote.files().getConf())
        : new LocalInputFile(((LocalLocation) file).path());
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
