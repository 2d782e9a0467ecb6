package io.ulam.compile;

import java.util.Comparator;

/** A cell of a workbook, or a name of a model file. {@link Sites} says what it is called. */
public record Site(int sheet, int row, int column) implements Comparable<Site> {
  private static final Comparator<Site> ORDER =
      Comparator.comparingInt(Site::sheet)
          .thenComparingInt(Site::row)
          .thenComparingInt(Site::column);

  /** The name at this position among a model file's definitions. */
  public static Site ofDefinition(int position) {
    return new Site(0, position, 0);
  }

  /** The order of the model: sheet by sheet and row by row. */
  @Override
  public int compareTo(Site other) {
    return ORDER.compare(this, other);
  }
}
