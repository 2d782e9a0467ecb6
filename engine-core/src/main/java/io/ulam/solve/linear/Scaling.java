package io.ulam.solve.linear;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Restates a program as a minimization in units that suit HiGHS, and turns its answer back.
 *
 * <p>HiGHS drops a coefficient of 1e-9 or less before it does any scaling of its own, and takes a
 * cost under 1e-7 for zero. Factors are powers of two, which lose no digit, and a matrix of
 * ordinary numbers is left as it is.
 */
final class Scaling {
  /** HiGHS drops coefficients up to this size, and has no setting that keeps smaller ones. */
  static final double ALWAYS_DROPPED = 1e-12;

  // A row holds to within 1e-7, which is too loose for small numbers and too tight for huge ones.
  private static final double SMALL_ROW = 0.1;
  private static final double HUGE_ROW = 1e4;

  private static final double SMALLEST_ORDINARY = 1e-7;
  private static final double LARGEST_ORDINARY = 1e12;

  /** A row is enlarged to keep its least coefficient, unless that is as small as rounding error. */
  private static final double ROUNDING_ERROR = 1e-15;

  private static final double SMALLEST_COST = 1e-4;
  private static final double LARGEST_COST = 1e7;

  /** Lets 2.9999999999 bound an integer at 3, as whoever computed it meant. */
  private static final double WHOLE_TOLERANCE = 1e-9;

  private final LinearProgram original;
  private final SparseRows hessian;
  private final double[] rowFactors;
  private final double[] columnUnits;
  private final double objectiveFactor;
  private final LinearProgram scaled;

  Scaling(LinearProgram original, SparseRows hessian) {
    this.original = original;
    this.hessian = hessian;
    rowFactors = new double[original.rows()];
    columnUnits = new double[original.columns()];
    Arrays.fill(rowFactors, 1);
    Arrays.fill(columnUnits, 1);
    scaleRows();
    if (Arrays.stream(original.matrix().values()).anyMatch(Scaling::isExtreme)) {
      scaleColumns();
      keepSmallCoefficients();
    }
    objectiveFactor = original.sense().sign() * (isQuadratic() ? curvatureFactor() : costFactor());
    scaled = restate();
  }

  static boolean isExtreme(double value) {
    return value != 0
        && (Math.abs(value) < SMALLEST_ORDINARY || Math.abs(value) > LARGEST_ORDINARY);
  }

  /** Rows of small numbers are enlarged; rows of huge ones shrink until their least is 1. */
  private void scaleRows() {
    for (int row = 0; row < original.rows(); row++) {
      DoubleSummaryStatistics sizes = sizesInRow(row);
      if (sizes.getCount() > 0 && sizes.getMax() < SMALL_ROW) {
        rowFactors[row] = powerOfTwo(1 / sizes.getMax());
      } else if (sizes.getCount() > 0 && sizes.getMin() > HUGE_ROW) {
        rowFactors[row] = powerOfTwo(1 / sizes.getMin());
      }
    }
  }

  /** A continuous column of small coefficients is counted in larger units. */
  private void scaleColumns() {
    SparseRows matrix = original.matrix();
    double[] largest = new double[original.columns()];
    for (int row = 0; row < original.rows(); row++) {
      for (int k = matrix.starts()[row]; k < matrix.starts()[row + 1]; k++) {
        int column = matrix.columns()[k];
        largest[column] = Math.max(largest[column], Math.abs(coefficient(row, k)));
      }
    }
    for (int column = 0; column < original.columns(); column++) {
      // Its range must stay above the solver's tolerance.
      double range = original.columnUpper()[column] - original.columnLower()[column];
      if (!original.integer()[column] && largest[column] > 0 && largest[column] < 1 && range > 1) {
        columnUnits[column] = powerOfTwo(Math.min(1 / largest[column], range));
      }
    }
  }

  private void keepSmallCoefficients() {
    for (int row = 0; row < original.rows(); row++) {
      DoubleSummaryStatistics sizes = sizesInRow(row);
      if (sizes.getMin() <= ALWAYS_DROPPED && sizes.getMin() > ROUNDING_ERROR * sizes.getMax()) {
        rowFactors[row] *= powerOfTwo(4 * ALWAYS_DROPPED / sizes.getMin());
      }
    }
  }

  /** Brings the costs toward the ordinary range, as far as one end can go without the other. */
  private double costFactor() {
    DoubleSummaryStatistics sizes =
        IntStream.range(0, original.columns())
            .mapToDouble(column -> Math.abs(original.costs()[column] * columnUnits[column]))
            .filter(size -> size > 0)
            .summaryStatistics();
    if (sizes.getCount() == 0) {
      return 1;
    }
    double least = SMALLEST_COST / sizes.getMin();
    double most = LARGEST_COST / sizes.getMax();
    return powerOfTwo(
        least > 1 ? Math.max(1, Math.min(least, most)) : Math.min(1, Math.max(least, most)));
  }

  boolean isQuadratic() {
    return hessian.values().length > 0;
  }

  /** The active set method's tolerances take a Hessian to be near 1. */
  private double curvatureFactor() {
    return powerOfTwo(1 / Arrays.stream(triangle(1).values()).map(Math::abs).max().orElse(1));
  }

  /**
   * The upper triangle by rows, which is the lower by columns. HiGHS misreads one whose diagonal
   * entries are not first.
   */
  SparseRows hessianTriangle() {
    return triangle(objectiveFactor);
  }

  private SparseRows triangle(double factor) {
    int[] starts = new int[hessian.rows() + 1];
    int[] columns = new int[hessian.values().length];
    double[] values = new double[columns.length];
    int count = 0;
    for (int row = 0; row < hessian.rows(); row++) {
      Map<Integer, Double> ascending = new TreeMap<>();
      for (int k = hessian.starts()[row]; k < hessian.starts()[row + 1]; k++) {
        if (hessian.columns()[k] >= row) {
          ascending.put(hessian.columns()[k], hessian.values()[k]);
        }
      }
      for (Map.Entry<Integer, Double> entry : ascending.entrySet()) {
        columns[count] = entry.getKey();
        values[count++] =
            factor * entry.getValue() * columnUnits[row] * columnUnits[entry.getKey()];
      }
      starts[row + 1] = count;
    }
    return new SparseRows(starts, Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  private DoubleSummaryStatistics sizesInRow(int row) {
    int[] starts = original.matrix().starts();
    return IntStream.range(starts[row], starts[row + 1])
        .mapToDouble(k -> Math.abs(coefficient(row, k)))
        .filter(size -> size > 0)
        .summaryStatistics();
  }

  private double coefficient(int row, int entry) {
    SparseRows matrix = original.matrix();
    return matrix.values()[entry] * rowFactors[row] * columnUnits[matrix.columns()[entry]];
  }

  /** The power of two at or below a factor, kept far from overflow. */
  private static double powerOfTwo(double factor) {
    return Math.scalb(1.0, Math.max(-300, Math.min(300, Math.getExponent(factor))));
  }

  private LinearProgram restate() {
    SparseRows matrix = original.matrix();
    double[] values = new double[matrix.values().length];
    double[] rowLower = new double[original.rows()];
    double[] rowUpper = new double[original.rows()];
    for (int row = 0; row < original.rows(); row++) {
      rowLower[row] = original.rowLower()[row] * rowFactors[row];
      rowUpper[row] = original.rowUpper()[row] * rowFactors[row];
      for (int k = matrix.starts()[row]; k < matrix.starts()[row + 1]; k++) {
        values[k] = coefficient(row, k);
      }
    }
    double[] costs = new double[original.columns()];
    double[] lower = new double[original.columns()];
    double[] upper = new double[original.columns()];
    for (int column = 0; column < original.columns(); column++) {
      costs[column] = original.costs()[column] * columnUnits[column] * objectiveFactor;
      lower[column] = original.columnLower()[column] / columnUnits[column];
      upper[column] = original.columnUpper()[column] / columnUnits[column];
      if (original.integer()[column]) {
        lower[column] = Math.ceil(lower[column] - WHOLE_TOLERANCE);
        upper[column] = Math.floor(upper[column] + WHOLE_TOLERANCE);
      }
    }
    return new LinearProgram(
        LinearProgram.Sense.MINIMIZE,
        costs,
        original.offset() * objectiveFactor,
        lower,
        upper,
        original.integer(),
        rowLower,
        rowUpper,
        new SparseRows(matrix.starts(), matrix.columns(), values));
  }

  LinearProgram scaled() {
    return scaled;
  }

  /** Whether HiGHS will drop a coefficient whose column can be large enough for it to count. */
  boolean losesCoefficients() {
    SparseRows matrix = scaled.matrix();
    for (int k = 0; k < matrix.values().length; k++) {
      double size = Math.abs(matrix.values()[k]);
      int column = matrix.columns()[k];
      double reach = Math.max(-scaled.columnLower()[column], scaled.columnUpper()[column]);
      if (size > 0 && size <= ALWAYS_DROPPED && size * reach > SMALLEST_ORDINARY) {
        return true;
      }
    }
    return false;
  }

  /** One unit of the original objective, in the scaled one's. */
  double objectiveUnit() {
    return Math.abs(objectiveFactor);
  }

  // Adding zero turns -0, which people should not see, into 0.

  double objective(double scaledObjective) {
    return scaledObjective / objectiveFactor + 0.0;
  }

  double scaledObjective(double objective) {
    return objective * objectiveFactor;
  }

  /** The point in the original units, with its integers rounded. */
  double[] point(double[] scaledPoint) {
    double[] point = new double[original.columns()];
    Arrays.setAll(
        point,
        j ->
            (original.integer()[j] ? Math.rint(scaledPoint[j]) : scaledPoint[j] * columnUnits[j])
                + 0.0);
    return point;
  }

  LinearSolution.Duals duals(double[] scaledRows, double[] scaledColumns) {
    double[] rows = new double[original.rows()];
    double[] columns = new double[original.columns()];
    Arrays.setAll(rows, row -> objective(scaledRows[row] * rowFactors[row]));
    Arrays.setAll(columns, column -> objective(scaledColumns[column] / columnUnits[column]));
    return new LinearSolution.Duals(rows, columns);
  }

  LinearSolution.Ranging ranging(LinearSolution.Ranging scaledRanges) {
    UnaryOperator<double[]> costs =
        moves ->
            IntStream.range(0, moves.length)
                .mapToDouble(column -> moves[column] / objectiveUnit() / columnUnits[column])
                .toArray();
    UnaryOperator<double[]> limits =
        moves ->
            IntStream.range(0, moves.length)
                .mapToDouble(row -> moves[row] / rowFactors[row])
                .toArray();
    double[] up = costs.apply(scaledRanges.costIncrease());
    double[] down = costs.apply(scaledRanges.costDecrease());
    return new LinearSolution.Ranging(
        objectiveFactor > 0 ? up : down,
        objectiveFactor > 0 ? down : up,
        limits.apply(scaledRanges.rowIncrease()),
        limits.apply(scaledRanges.rowDecrease()));
  }
}
