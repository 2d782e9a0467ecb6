package io.ulam.solve.local;

import io.ulam.sparse.EliminationTree;
import io.ulam.sparse.Ldl;
import io.ulam.sparse.PivotRule;
import io.ulam.sparse.SymmetricPattern;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The matrix that every method solves with: [H + D + shift, Jᵀ; J, −E], for diagonal D and E. Its
 * pattern never changes. A variable is held, or a row left out, by an infinite entry of D or E.
 */
final class NewtonSystem {
  static final double OUT = Double.POSITIVE_INFINITY;

  /** The order of pivots is fixed, so these keep them off 0. Refinement takes them out again. */
  private static final double VARIABLE_FLOOR = 1e-9;

  private static final double ROW_FLOOR = 1e-11;

  /** A pivot under this share of its terms is lost in their rounding. */
  private static final double LOST = 1e-14;

  private static final double RESIDUAL = 1e-9;
  private static final int MOST_REFINEMENTS = 6;
  private static final double MOST_SHIFT = 1e20;

  /**
   * The pattern and its analysis. The entries are the diagonal, the Jacobian's, and the Hessian's.
   */
  record Structure(int variables, int rows, SymmetricPattern pattern, EliminationTree tree) {
    static Structure of(Differentiated nodes, Hessian hessian, Runnable checkpoint) {
      int n = nodes.variables.length;
      int m = nodes.rows();
      IntUnaryOperator place = index -> index < n ? index : index + m;
      IntStream jacobianRows =
          IntStream.range(0, m)
              .flatMap(
                  i ->
                      IntStream.range(nodes.jacobianStarts[i], nodes.jacobianStarts[i + 1])
                          .map(k -> n + i));
      SymmetricPattern pattern =
          new SymmetricPattern(
              hessian.pattern().size() + m,
              entries(n + m, jacobianRows, Arrays.stream(hessian.pattern().rows()).map(place)),
              entries(
                  n + m,
                  Arrays.stream(nodes.jacobianColumns),
                  Arrays.stream(hessian.pattern().columns()).map(place)));
      // An equation's pivot is 0 until one of its variables is gone, so variables go first if they
      // can.
      EliminationTree staged = tree(pattern, k -> k < n ? 0 : k < n + m ? 1 : 2, checkpoint);
      if (staged.operations() > 1e5 + 100.0 * pattern.entries()) {
        EliminationTree free = tree(pattern, k -> k < n + m ? 0 : 1, checkpoint);
        staged = 10 * free.operations() < staged.operations() ? free : staged;
      }
      return new Structure(n, m, pattern, staged);
    }

    private static int[] entries(int diagonal, IntStream jacobian, IntStream hessian) {
      return IntStream.concat(IntStream.range(0, diagonal), IntStream.concat(jacobian, hessian))
          .toArray();
    }

    private static EliminationTree tree(
        SymmetricPattern pattern, IntUnaryOperator stage, Runnable checkpoint) {
      return EliminationTree.of(
          pattern, IntStream.range(0, pattern.size()).map(stage).toArray(), checkpoint);
    }
  }

  final Hessian hessian;
  private final Structure structure;
  private final Meter meter;
  private final Runnable checkpoint;
  private final PivotRule rule = this::pivot;
  private final Ldl ldl;
  private final double[] values;
  private final boolean[] out;
  private final long factorWork;
  private final long solveWork;
  private int negatives;
  private double lastShift;

  NewtonSystem(Differentiated nodes, Hessian hessian, Meter meter) {
    this.hessian = hessian;
    this.meter = meter;
    checkpoint = meter::look;
    structure = nodes.structure(hessian, checkpoint);
    ldl = new Ldl(structure.tree, checkpoint);
    values = new double[structure.pattern.entries()];
    out = new boolean[structure.pattern.size()];
    factorWork = values.length + 10L * out.length + (long) (structure.tree.operations() / 8);
    solveWork = values.length + structure.tree.entries();
  }

  /** Forgets earlier iterates, so that a run does not depend on the one before it. */
  void reset() {
    hessian.reset();
    lastShift = 0;
  }

  /**
   * Factors, and says whether the matrix is that of a minimum: whether H + D + shift is positive
   * definite along the rows.
   *
   * @param diagonal D and then E
   * @param curved false to leave H out
   */
  boolean factor(Jacobian jacobian, double[] diagonal, double shift, boolean curved) {
    int expected = hessian.auxiliaryNegatives();
    for (int k = 0; k < diagonal.length; k++) {
      out[k] = diagonal[k] == OUT;
      boolean isRow = k >= structure.variables;
      values[k] = out[k] ? 0 : isRow ? -diagonal[k] : diagonal[k] + shift;
      expected += isRow && !out[k] ? 1 : 0;
    }
    System.arraycopy(jacobian.values(), 0, values, diagonal.length, jacobian.values().length);
    int first = diagonal.length + jacobian.values().length;
    Arrays.fill(out, diagonal.length, out.length, !curved);
    if (curved) {
      System.arraycopy(hessian.values(), 0, values, first, hessian.values().length);
    } else {
      Arrays.fill(values, first, values.length, 0);
      expected -= hessian.auxiliaryNegatives();
    }
    negatives = 0;
    meter.spend(factorWork);
    ldl.factor(values, rule, checkpoint);
    return negatives == expected;
  }

  /**
   * Factors with about the least shift that makes the matrix that of a minimum, and gives it:
   * inertia correction (Wächter and Biegler, Math. Program. 106, 2006, section 3.1).
   */
  double factorAsMinimum(Jacobian jacobian, double[] diagonal, double leastShift) {
    if (factor(jacobian, diagonal, leastShift, true)) {
      return leastShift;
    }
    double first = lastShift > 0 ? lastShift / 3 : 1e-2 * Vectors.largest(hessian.values());
    double shift = Math.max(Math.max(first, 4 * leastShift), VARIABLE_FLOOR);
    while (!factor(jacobian, diagonal, shift, true) && shift < MOST_SHIFT) {
      shift *= 6;
    }
    lastShift = shift;
    return shift;
  }

  private double pivot(int index, double value, double gross) {
    if (out[index]) {
      return Double.POSITIVE_INFINITY;
    }
    boolean isRow = index >= structure.variables && index < structure.variables + structure.rows;
    double floor = isRow ? -ROW_FLOOR : VARIABLE_FLOOR;
    double pivot = value + floor;
    if (!(Math.abs(pivot) > LOST * gross)) {
      pivot = floor + Math.copySign(10 * LOST * gross, floor);
    }
    negatives += pivot < 0 ? 1 : 0;
    return pivot;
  }

  /** The solution, over the variables and the rows, which is 0 for those that are out. */
  double[] solve(double[] right) {
    double[] wanted = Arrays.copyOf(right, out.length);
    leaveOut(wanted);
    double enough = RESIDUAL * Vectors.largest(wanted);
    double[] solution = wanted.clone();
    ldl.solve(solution);
    double[] residual = residual(wanted, solution);
    double error = Vectors.largest(residual);
    for (int round = 0; round < MOST_REFINEMENTS && error > enough; round++) {
      ldl.solve(residual);
      double[] refined = Vectors.plus(solution, 1, residual);
      residual = residual(wanted, refined);
      double left = Vectors.largest(residual);
      if (!(left < error / 2)) {
        break;
      }
      solution = refined;
      error = left;
    }
    return solution.length == right.length ? solution : Arrays.copyOf(solution, right.length);
  }

  private double[] residual(double[] wanted, double[] solution) {
    meter.spend(solveWork);
    double[] residual = new double[wanted.length];
    structure.pattern.multiply(values, solution, residual);
    for (int k = 0; k < residual.length; k++) {
      residual[k] = out[k] ? 0 : wanted[k] - residual[k];
    }
    return residual;
  }

  private void leaveOut(double[] vector) {
    for (int k = 0; k < vector.length; k++) {
      vector[k] = out[k] ? 0 : vector[k];
    }
  }
}
