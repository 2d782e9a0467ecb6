package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;

/**
 * One step of interval Newton, as a preconditioned Gauss-Seidel sweep: Hansen and Sengupta's
 * operator. See Neumaier, <i>Interval Methods for Systems of Equations</i> (1990), theorem 5.1.8.
 */
final class Newton {
  private static final double SINGULAR = 1e-300;

  /** What a step shows of the zeros in a box. It loses none. */
  enum Finding {
    NONE,
    EXACTLY_ONE,
    UNKNOWN
  }

  private Newton() {}

  /**
   * Narrows some sides of a box.
   *
   * @param jacobian over the box, by those decisions
   * @param residuals with those decisions at their centres
   */
  static Finding narrow(
      Interval[][] jacobian, Interval[] residuals, int[] variables, Interval[] box) {
    Optional<double[][]> inverse = inverseOfCentre(jacobian);
    if (inverse.isEmpty()) {
      return Finding.UNKNOWN;
    }
    Interval[] centres =
        Arrays.stream(variables)
            .mapToObj(j -> Interval.of(box[j].centre()))
            .toArray(Interval[]::new);
    boolean inside = true;
    for (int i = 0; i < variables.length; i++) {
      double[] weights = inverse.get()[i];
      Interval rest = combined(weights, row -> residuals[row]);
      Interval diagonal = Interval.ALL;
      for (int k = 0; k < variables.length; k++) {
        int column = k;
        Interval entry = combined(weights, row -> jacobian[row][column]);
        if (k == i) {
          diagonal = entry;
        } else {
          rest = rest.plus(entry.times(box[variables[k]].minus(centres[k])));
        }
      }
      Interval image = centres[i].minus(rest.factor(diagonal));
      inside &= image.isInside(box[variables[i]]);
      box[variables[i]] = box[variables[i]].intersection(image);
      if (box[variables[i]].isEmpty()) {
        return Finding.NONE;
      }
    }
    return inside ? Finding.EXACTLY_ONE : Finding.UNKNOWN;
  }

  private static Interval combined(double[] weights, IntFunction<Interval> entries) {
    Interval sum = Operation.ZERO;
    for (int row = 0; row < weights.length; row++) {
      sum = sum.plus(entries.apply(row).times(weights[row]));
    }
    return sum;
  }

  /** Any matrix of numbers would do, so its rounding does not matter. */
  private static Optional<double[][]> inverseOfCentre(Interval[][] matrix) {
    if (!Arrays.stream(matrix).allMatch(Boxes::isBounded)) {
      return Optional.empty();
    }
    double[][] centre = Arrays.stream(matrix).map(Boxes::centre).toArray(double[][]::new);
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(centre, false), SINGULAR).getSolver();
    return solver.isNonSingular()
        ? Optional.of(solver.getInverse().getData())
            .filter(
                inverse ->
                    Arrays.stream(inverse)
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(Double::isFinite))
        : Optional.empty();
  }
}
