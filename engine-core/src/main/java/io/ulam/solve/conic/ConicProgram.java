package io.ulam.solve.conic;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import java.io.Serializable;
import java.util.List;

/**
 * A linear program with {@code x·hessian·x / 2} added to its objective, and with cones.
 *
 * @param hessian symmetric, with both triangles and a row for each column; positive semidefinite to
 *     minimize, and negative semidefinite to maximize
 */
public record ConicProgram(LinearProgram linear, SparseRows hessian, List<Cone> cones)
    implements Serializable {
  public static ConicProgram of(LinearProgram linear) {
    return new ConicProgram(linear, SparseRows.empty(linear.columns()), List.of());
  }

  /** See {@link LinearProgram#withIntegersAt}. */
  public ConicProgram withIntegersAt(double[] point) {
    return new ConicProgram(linear.withIntegersAt(point), hessian, cones);
  }

  public boolean isLinear() {
    return !isQuadratic() && cones.isEmpty();
  }

  public boolean isQuadratic() {
    return hessian.values().length > 0;
  }

  public double objective(double[] point) {
    double sum = linear.objective(point);
    for (int column = 0; column < hessian.rows(); column++) {
      sum += point[column] * hessian.activity(column, point) / 2;
    }
    return sum;
  }

  /** As {@link LinearProgram#violation}, with the cones. */
  public double violation(double[] point) {
    return cones.stream()
        .mapToDouble(cone -> cone.violation(point))
        .reduce(linear.violation(point), Math::max);
  }
}
