package io.ulam.solve.conic;

import io.ulam.solve.linear.SparseRows;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A second-order cone over affine members, {@code m = terms·x + constants}. A plain one asks for
 * {@code m0 >= |m1, m2, ...|}; a rotated one for {@code 2 m0 m1 >= |m2, ...|^2} with {@code m0} and
 * {@code m1} not negative.
 */
public record Cone(SparseRows terms, double[] constants, boolean rotated) implements Serializable {
  public Cone {
    if (terms.rows() != constants.length || constants.length < (rotated ? 2 : 1)) {
      throw new IllegalArgumentException("A cone needs its head, and a constant for each member");
    }
  }

  public int size() {
    return constants.length;
  }

  /**
   * How far the members from one position up to another are outside a cone, against the sizes of
   * their terms. A rotated cone's is divided by its slope, as the larger of its two heads would
   * hide any breach.
   */
  public static double breach(
      double[] members, int head, int end, boolean rotated, IntToDoubleFunction sizes) {
    int tailStart = head + (rotated ? 2 : 1);
    double tail = Vectors.norm(members, tailStart, end);
    double tailSize = Double.MIN_NORMAL;
    for (int row = tailStart; row < end; row++) {
      tailSize = Math.max(tailSize, sizes.applyAsDouble(row));
    }
    double firstSize = Math.max(Double.MIN_NORMAL, sizes.applyAsDouble(head));
    if (!rotated) {
      return Math.max(0, tail - members[head]) / Math.max(firstSize, tailSize);
    }
    double secondSize = Math.max(Double.MIN_NORMAL, sizes.applyAsDouble(head + 1));
    double first = Math.max(0, members[head]);
    double second = Math.max(0, members[head + 1]);
    double excess = tail * tail - 2 * first * second;
    double slope = 2 * (first * secondSize + second * firstSize) + tail * tailSize;
    return Math.max(
        excess <= 0 ? 0 : excess / slope,
        Math.max(-members[head] / firstSize, -members[head + 1] / secondSize));
  }

  /** The {@link #breach} at a point, where no size is under 1. */
  public double violation(double[] point) {
    double[] members =
        IntStream.range(0, size())
            .mapToDouble(k -> terms.activity(k, point) + constants[k])
            .toArray();
    return breach(
        members,
        0,
        size(),
        rotated,
        k -> Math.max(1, Math.max(terms.largestTerm(k, point), Math.abs(constants[k]))));
  }
}
