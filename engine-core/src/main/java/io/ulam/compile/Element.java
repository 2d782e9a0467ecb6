package io.ulam.compile;

import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Scalar;
import java.util.ArrayList;
import java.util.List;

/**
 * One value of a cell or name.
 *
 * @param key as in JSON: {@code profit}, {@code path[3]}, {@code flow[2,1]} or {@code Sheet1!B4}
 */
public record Element(String key, Site site, Scalar value) {
  /** Each value of something compiled, row by row. */
  public static List<Element> of(Compiled compiled, Sites sites) {
    if (!compiled.hasValue()) {
      return List.of();
    }
    String key = sites.key(compiled.site());
    Matrix matrix = compiled.value();
    List<Element> elements = new ArrayList<>();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        elements.add(
            new Element(
                key + suffix(matrix, row, column), compiled.site(), matrix.at(row, column)));
      }
    }
    return elements;
  }

  /** What follows an array's name in the key of one element. */
  public static String suffix(Matrix matrix, int row, int column) {
    if (matrix.size() == 1) {
      return "";
    }
    return matrix.rows() == 1 || matrix.columns() == 1
        ? "[" + (row + column + 1) + "]"
        : "[" + (row + 1) + "," + (column + 1) + "]";
  }

  /** The position, row by row from 0, that a user's indexes mean, or a refusal. */
  public static int position(Matrix matrix, List<Integer> indexes, String option) {
    boolean line = matrix.rows() == 1 || matrix.columns() == 1;
    int first = indexes.get(0);
    if (indexes.size() == 1 && line && first >= 1 && first <= matrix.size()) {
      return first - 1;
    }
    if (indexes.size() == 2
        && first >= 1
        && first <= matrix.rows()
        && indexes.get(1) >= 1
        && indexes.get(1) <= matrix.columns()) {
      return (first - 1) * matrix.columns() + indexes.get(1) - 1;
    }
    throw new Refusal(
        option,
        "an array of %s has no such element".formatted(matrix.shape()),
        line
            ? "Count from 1, as in name[1]"
            : "Give the row and the column, from 1, as in name[1,2]");
  }
}
