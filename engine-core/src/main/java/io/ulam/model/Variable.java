package io.ulam.model;

import java.util.List;

/**
 * A model file's decision variable: one number, or an array of them. Its start is the formula of
 * its {@link Definition}.
 *
 * @param lower one bound for each element, row by row, infinite where there is none. The bounds of
 *     binary and all-different variables already lie within 0 to 1 and 1 to n
 * @param upper likewise, and never below {@code lower}
 * @param namedLower the lower bounds that were taken from data, and must follow it if it is
 *     replaced
 * @param namedUpper likewise
 * @param started whether the file gives a start
 * @param recourse whether it is chosen after the uncertainty is known
 */
public record Variable(
    String name,
    int line,
    int rows,
    int columns,
    Type type,
    double[] lower,
    double[] upper,
    List<NamedBound> namedLower,
    List<NamedBound> namedUpper,
    boolean started,
    boolean recourse) {
  /**
   * Says that an element's bound is the value at a position of some data. Both count row by row.
   */
  public record NamedBound(int element, String data, int position, int dataSize) {}

  /** The values that a variable may take within its bounds. */
  public enum Type {
    CONTINUOUS,
    INTEGER,
    BINARY,
    /** Within its bounds, or 0. */
    SEMICONTINUOUS,
    /** The n elements are a permutation of 1 to n. */
    ALL_DIFFERENT
  }

  public int size() {
    return rows * columns;
  }
}
