package io.ulam.storage;

import io.ulam.value.Value;
import java.util.List;

/**
 * Reads and writes what a user names by a local path or a Hadoop URI. A location that is missing,
 * unreadable or malformed is refused with its cause and cure.
 */
public interface Storage {
  /** The whole file. */
  byte[] read(String location);

  /**
   * The location that {@code relative} means when the file at {@code base} names it. Every path
   * within a model comes through here, and one on a server that the user has not allowed is
   * refused.
   */
  String resolve(String base, String relative);

  /**
   * Columns of a CSV file, a workbook or a Parquet table, as rows of values without the header.
   *
   * @param columns the headers wanted, in the order wanted; all columns if empty
   */
  List<List<Value>> table(String location, List<String> columns);

  /**
   * The headers of the columns that {@link #table} gives when none are named; empty text for none.
   */
  List<String> headers(String location);

  /** Refuses a location that {@link #write} could not write, so that no run is wasted. */
  void checkWritable(String location);

  /** Replaces the file as a whole: a reader sees the old content or the new, never a part. */
  void write(String location, byte[] content);
}
