package io.ulam.symbolic;

import io.ulam.value.Value;
import java.io.Serializable;
import java.util.List;

/** An argument of a {@link ValueFunction}: a rectangle of known values, row by row. */
public record Values(int rows, int columns, List<Value> elements) implements Serializable {
  static Values ofConstants(Matrix matrix) {
    return new Values(
        matrix.rows(), matrix.columns(), matrix.elements().stream().map(Scalar::value).toList());
  }

  /** The only value of an argument that is one value. */
  public Value first() {
    return elements.get(0);
  }
}
