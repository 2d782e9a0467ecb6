package io.ulam.symbolic;

import io.ulam.refusal.Heap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An array of values, row by row. */
public record Grid(int rows, int columns, List<Scalar> elements) implements Matrix {
  /** The most values in one array: four whole columns of a sheet. */
  public static final int LARGEST = 4 << 20;

  /** Gives the value at a position. */
  @FunctionalInterface
  public interface Filler {
    Scalar at(int row, int column);
  }

  public static Grid of(int rows, int columns, Filler filler) {
    if ((long) rows * columns > LARGEST) {
      throw Mistake.of(
          "an array of %d x %d is past the limit of %d values".formatted(rows, columns, LARGEST),
          "Use a smaller range or array");
    }
    List<Scalar> elements = new ArrayList<>(rows * columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        Heap.watch(elements.size());
        elements.add(filler.at(row, column));
      }
    }
    return new Grid(rows, columns, elements);
  }

  /**
   * Applies a function element by element. A single row or column repeats to fit the others, as in
   * Excel; any other difference of shape is a mistake, where Excel would pad with #N/A.
   */
  public static Matrix broadcast(List<Matrix> operands, Function<List<Scalar>, Scalar> function) {
    int rows = 1;
    int columns = 1;
    for (Matrix operand : operands) {
      if (clash(rows, operand.rows()) || clash(columns, operand.columns())) {
        throw Mistake.unlikeShapes(rows + " x " + columns, operand.shape());
      }
      rows = Math.max(rows, operand.rows());
      columns = Math.max(columns, operand.columns());
    }
    Filler filler =
        (row, column) -> {
          List<Scalar> elements = new ArrayList<>(operands.size());
          for (Matrix operand : operands) {
            elements.add(
                operand.at(operand.rows() == 1 ? 0 : row, operand.columns() == 1 ? 0 : column));
          }
          return function.apply(elements);
        };
    return rows == 1 && columns == 1 ? filler.at(0, 0) : of(rows, columns, filler);
  }

  private static boolean clash(int a, int b) {
    return a != b && a != 1 && b != 1;
  }

  @Override
  public Scalar at(int row, int column) {
    return elements.get(row * columns + column);
  }
}
