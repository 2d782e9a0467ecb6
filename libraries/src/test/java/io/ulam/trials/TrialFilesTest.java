package io.ulam.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.files.FileStorage;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.TrialSink;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads each format back with a reader that shares no code with its writer. */
class TrialFilesTest {
  private static final List<String> NAMES = List.of("Sheet 1!B4", "path[3]", "a.b");

  /** More than one Parquet page and one Arrow or CSV batch, and no multiple of eight. */
  private static final int TRIALS = 300_003;

  private final FileStorage storage = new FileStorage();
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"trials.parquet", "trials.arrow", "trials.CSV"})
  void everyValueReadsBackExactlyHoweverTheRunWasSplit(String name) throws IOException {
    double[][] columns = hardValues();
    Path file = save(name, NAMES, columns, 1000);
    assertThat(save("again-" + name, NAMES, columns, 77_777)).hasSameBinaryContentAs(file);

    List<double[]> rows = read(file);
    assertThat(rows).hasSize(TRIALS);
    for (int row = 0; row < TRIALS; row++) {
      double[] expected = {row + 1, columns[0][row], columns[1][row], columns[2][row]};
      Arrays.setAll(expected, i -> Double.isFinite(expected[i]) ? expected[i] : Double.NaN);
      if (!Arrays.equals(rows.get(row), expected)) {
        assertThat(rows.get(row)).containsExactly(expected);
      }
    }
  }

  /** Doubles of every size, a column with errors only early on, and one with nothing else. */
  private static double[][] hardValues() {
    Random random = new Random(1);
    double[][] columns = new double[3][TRIALS];
    Arrays.setAll(columns[0], row -> Double.longBitsToDouble(random.nextLong()));
    Arrays.setAll(columns[1], row -> row < 9 ? Double.POSITIVE_INFINITY : random.nextGaussian());
    Arrays.fill(columns[2], ExcelError.DIV0.encode());
    return columns;
  }

  @Test
  void thousandsOfColumnsGoInBoundedRowGroups() throws IOException {
    List<String> names = IntStream.range(0, 3000).mapToObj(i -> "x" + i).toList();
    double[][] columns = new double[names.size()][4000];
    columns[2999][3999] = 7;
    Path file = save("wide.parquet", names, columns, 1024);
    try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
      assertThat(reader.getRowGroups())
          .hasSizeGreaterThan(1)
          .allMatch(group -> group.getTotalByteSize() < 65 << 20);
    }
    assertThat(storage.table(file.toString(), List.of("trial", "x2999")))
        .last()
        .isEqualTo(List.of(Value.of(4000), Value.of(7)));
  }

  @Test
  void headingsAreDistinctAndNeverFormulas() throws IOException {
    List<String> names =
        List.of(
            "=1+1", " @x", "-y", "a;+b", "flow[2,1]", "say \"hi\"", "Trial", "trial_2", "x", "X");
    assertThat(Files.readAllLines(save("names.csv", names, new double[names.size()][0], 1)))
        .containsExactly(
            "trial,'=1+1,' @x,'-y,\"a;'+b\",\"flow[2,1]\",\"say \"\"hi\"\"\",Trial_3,trial_2,x,X_2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"trials.parquet", "trials.arrow", "trials.csv"})
  void aRunThatIsNotCommittedLeavesTheOldFileAlone(String name) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "old");
    try (TrialSink sink = TrialFiles.open(storage, file.toString(), NAMES)) {
      sink.write(1, hardValues(), TRIALS);
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly(name);
    assertThatThrownBy(() -> TrialFiles.open(storage, folder + "/absent/" + name, NAMES))
        .isInstanceOf(Refusal.class);
  }

  private Path save(String name, List<String> names, double[][] columns, int step) {
    Path file = folder.resolve(name);
    int trials = columns[0].length;
    double[][] reused = new double[columns.length][step];
    try (TrialSink sink = TrialFiles.open(storage, file.toString(), names)) {
      for (int first = 0; first < trials; first += step) {
        int count = Math.min(step, trials - first);
        for (int column = 0; column < columns.length; column++) {
          System.arraycopy(columns[column], first, reused[column], 0, count);
        }
        sink.write(first + 1L, reused, count);
      }
      sink.commit();
    }
    return file;
  }

  /** The rows, with NaN for null. */
  private List<double[]> read(Path file) throws IOException {
    if (file.toString().endsWith(".arrow")) {
      return readArrow(file);
    }
    if (file.toString().endsWith(".parquet")) {
      return storage
          .table(file.toString(), List.of("trial", "Sheet 1!B4", "path[3]", "a.b"))
          .stream()
          .map(row -> row.stream().mapToDouble(TrialFilesTest::number).toArray())
          .toList();
    }
    List<String> lines = Files.readAllLines(file);
    assertThat(lines.get(0)).isEqualTo("trial,Sheet 1!B4,path[3],a.b");
    return lines.stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",", -1)))
        .map(
            row -> row.mapToDouble(f -> f.isEmpty() ? Double.NaN : Double.parseDouble(f)).toArray())
        .toList();
  }

  private static double number(Value value) {
    return value.equals(Value.BLANK) ? Double.NaN : ((Value.Numeric) value).number();
  }

  private static List<double[]> readArrow(Path file) throws IOException {
    List<double[]> rows = new ArrayList<>();
    try (RootAllocator allocator = new RootAllocator();
        ArrowFileReader reader = new ArrowFileReader(Files.newByteChannel(file), allocator)) {
      VectorSchemaRoot batch = reader.getVectorSchemaRoot();
      assertThat(batch.getSchema().getFields().get(0)).hasToString("trial: Int(64, true) not null");
      while (reader.loadNextBatch()) {
        for (int row = 0; row < batch.getRowCount(); row++) {
          double[] values = new double[NAMES.size() + 1];
          for (int column = 0; column < values.length; column++) {
            FieldVector vector = batch.getVector(column);
            values[column] =
                vector.isNull(row) ? Double.NaN : ((Number) vector.getObject(row)).doubleValue();
          }
          rows.add(values);
        }
      }
    }
    return rows;
  }
}
