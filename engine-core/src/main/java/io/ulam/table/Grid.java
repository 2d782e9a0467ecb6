package io.ulam.table;

import java.util.List;

/**
 * A text file's or a sheet's rows, before the header is found.
 *
 * @param place what a line's number is put after in a message, such as {@code sales.csv:}
 * @param separator what stood between a text file's fields, or {@link #NO_SEPARATOR}
 * @param guessedEncoding whether the text was not Unicode
 */
record Grid(String place, List<Row> rows, char separator, boolean guessedEncoding) {
  static final char NO_SEPARATOR = '\0';

  String where(Row row) {
    return place + row.line();
  }
}
