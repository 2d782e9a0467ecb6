package io.ulam.spark.frame;

import io.ulam.kernel.Kernel;
import io.ulam.library.LibraryWriter;
import io.ulam.library.PartWriter;
import io.ulam.library.Provenance;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.simulate.Trials;
import io.ulam.sip.Certificate;
import io.ulam.spark.PartitionPass;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/**
 * Stores a DataFrame as a library. Spark sorts it once; one pass over the sorted partitions counts
 * and checks them, and a second writes each as a file. The driver sees only counts and checksums.
 */
public final class LibraryFrame {
  private static final String ORDER_CURE =
      "Order by a column that has a different value in every row";

  private final Dataset<Row> frame;
  private final StructField[] columns;
  private final int order;
  private final int[] sips;

  /** Checks the columns, and reads no row. */
  public LibraryFrame(Dataset<Row> frame, String orderColumn) {
    this.frame = Frames.aliased(frame);
    this.columns = frame.schema().fields();
    this.order = position(List.of(frame.columns()), orderColumn);
    this.sips = IntStream.range(0, columns.length).filter(column -> column != order).toArray();
    checkTypes();
  }

  private static int position(List<String> names, String name) {
    int[] found =
        IntStream.range(0, names.size())
            .filter(column -> names.get(column).equalsIgnoreCase(name))
            .toArray();
    if (found.length == 0) {
      throw new Refusal(
          Frames.where(name),
          "there is no such column",
          Spelling.cure(name, names, "Name the column that orders the rows"));
    }
    if (found.length > 1) {
      throw new Refusal(Frames.where(name), "several columns have that name", "Rename all but one");
    }
    return found[0];
  }

  private void checkTypes() {
    List<Fault> faults = new ArrayList<>();
    DataType type = columns[order].dataType();
    List<DataType> others =
        List.of(
            DataTypes.StringType,
            DataTypes.DateType,
            DataTypes.TimestampType,
            DataTypes.TimestampNTZType);
    if (!(type instanceof NumericType) && !others.contains(type)) {
      faults.add(
          Frames.wrongType(
              columns[order],
              "a number, plain text, a date or a time",
              "Cast it, or order by another column"));
    }
    for (int sip : sips) {
      if (!(columns[sip].dataType() instanceof NumericType)) {
        faults.add(Frames.wrongType(columns[sip], "a number", "Cast it to double, or drop it"));
      }
    }
    if (sips.length == 0) {
      faults.add(
          new Fault(
              Frames.WHERE,
              "it has no column but the one that orders it",
              "Select columns of numbers too"));
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  public LibraryWriter.Stored store(LibraryWriter library, Certificate certificate) {
    JavaRDD<Row> sorted = sorted();
    String where = Frames.where(columns[order].name());
    List<Span> spans = PartitionPass.run(sorted, (partition, rows) -> Span.of(rows, where));
    long[] before = new long[spans.size() + 1];
    Span all = Span.EMPTY;
    for (int partition = 0; partition < spans.size(); partition++) {
      all = all.then(spans.get(partition), where);
      before[partition + 1] = all.rows;
    }
    if (all.rows == 0) {
      throw new Refusal(Frames.WHERE, "it has no rows", "Give at least one");
    }
    return library.collect(
        all.rows,
        (writer, results) ->
            PartitionPass.run(
                    sorted,
                    (partition, rows) ->
                        write(writer, before[partition], before[partition + 1], rows))
                .forEach(results),
        new LibraryWriter.Labels(
            Arrays.stream(sips).mapToObj(sip -> columns[sip].name()).toList(),
            Collections.nCopies(sips.length, Map.of()),
            Provenance.ofDataFrame(certificate, columns[order].name())));
  }

  /** Each row is its place in the order, as text, and then its numbers. */
  private JavaRDD<Row> sorted() {
    return frame
        .orderBy(Frames.alias(order))
        .selectExpr(
            Stream.concat(
                    Stream.of(placeAsText()),
                    Arrays.stream(sips)
                        .mapToObj(sip -> "cast(%s as double)".formatted(Frames.alias(sip))))
                .toArray(String[]::new))
        .javaRDD();
  }

  /** Text that is equal exactly where the sort sees a tie. */
  private String placeAsText() {
    DataType type = columns[order].dataType();
    String place = Frames.alias(order);
    if (type.equals(DataTypes.TimestampType)) {
      // Local times repeat when the clocks go back.
      return "date_format(%s, 'yyyy-MM-dd HH:mm:ss.SSSSSSXXX')".formatted(place);
    }
    if (type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType)) {
      // A zero has no sign, and NaN is no place.
      return "cast(nanvl(%s + 0D, null) as string)".formatted(place);
    }
    return "cast(%s as string)".formatted(place);
  }

  /** Consecutive rows, with the places of the first and the last. A sort puts ties side by side. */
  private record Span(long rows, String first, String last) implements Serializable {
    static final Span EMPTY = new Span(0, "", "");

    static Span of(Iterator<Row> rows, String where) {
      Span span = EMPTY;
      while (rows.hasNext()) {
        String place = rows.next().getString(0);
        if (place == null) {
          throw new Refusal(
              where, "a row has no value in it, and so no place in the order", ORDER_CURE);
        }
        span = span.then(new Span(1, place, place), where);
      }
      return span;
    }

    /** Ties can lie in two partitions, since Spark does not sort by a constant. */
    Span then(Span next, String where) {
      if (rows == 0 || next.rows == 0) {
        return rows == 0 ? next : this;
      }
      if (last.equals(next.first)) {
        throw new Refusal(where, "more than one row has " + last, ORDER_CURE);
      }
      return new Span(rows + next.rows, first, next.last);
    }
  }

  private static PartWriter.Written write(
      PartWriter writer, long before, long end, Iterator<Row> rows) {
    PartWriter.Written written =
        writer.write(
            before,
            end - before,
            receiver -> copy(rows, writer.names().size(), before, end, receiver));
    if (rows.hasNext()) {
      throw changed();
    }
    return written;
  }

  private static void copy(
      Iterator<Row> rows, int sips, long before, long end, Trials.Receiver receiver) {
    double[][] block = new double[sips][Kernel.BLOCK];
    for (long first = before; first < end; first += Kernel.BLOCK) {
      int count = (int) Math.min(Kernel.BLOCK, end - first);
      for (int trial = 0; trial < count; trial++) {
        if (!rows.hasNext()) {
          throw changed();
        }
        Row row = rows.next();
        for (int sip = 0; sip < sips; sip++) {
          block[sip][trial] = row.isNullAt(sip + 1) ? Double.NaN : row.getDouble(sip + 1) + 0.0;
        }
      }
      receiver.take(first, block, count);
    }
  }

  private static Refusal changed() {
    return new Refusal(
        Frames.WHERE, "its rows changed while it was stored", "Save or checkpoint it first");
  }
}
