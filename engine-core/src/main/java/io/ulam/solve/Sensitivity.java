package io.ulam.solve;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.interval.Interval;
import io.ulam.problem.Problem;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.transform.Formulation;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How an optimum responds to the model's numbers. What is not known is NaN.
 *
 * @param duals for each row, the objective's change per unit of its right side
 * @param reducedCosts for each decision, the objective's change per unit of the bound that it is at
 * @param limits for each row, how far its right side can move with its dual unchanged
 * @param costs for each decision, how far its weight in the objective can move with the answer
 *     unchanged
 */
public record Sensitivity(
    double[] duals, double[] reducedCosts, Allowances limits, Allowances costs) {
  /** Distances, which are infinite where there is no end. */
  public record Allowances(double[] increase, double[] decrease) {}

  static Sensitivity of(
      ReducedProblem reduced,
      Formulation formulation,
      LinearSolution.Duals duals,
      Optional<LinearSolution.Ranging> ranging) {
    Problem problem = reduced.problem();
    int[] rows = Arrays.copyOf(formulation.rows(), problem.rows().size());
    int[] columns = columns(problem);
    return new Sensitivity(
        at(rows, Optional.of(duals.rows())),
        at(columns, Optional.of(duals.reducedCosts())),
        new Allowances(
            at(
                movable(reduced, rows, Interval::high),
                ranging.map(LinearSolution.Ranging::rowIncrease)),
            at(
                movable(reduced, rows, Interval::low),
                ranging.map(LinearSolution.Ranging::rowDecrease))),
        new Allowances(
            at(columns, ranging.map(LinearSolution.Ranging::costIncrease)),
            at(columns, ranging.map(LinearSolution.Ranging::costDecrease))));
  }

  /** Of a local method, which gives multipliers and no ranges. */
  static Sensitivity ofLocal(Problem problem, LinearSolution.Duals duals) {
    int[] rows = IntStream.range(0, problem.rows().size()).toArray();
    int[] columns = columns(problem);
    return new Sensitivity(
        at(rows, Optional.of(duals.rows())),
        at(columns, Optional.of(duals.reducedCosts())),
        new Allowances(at(rows, Optional.empty()), at(rows, Optional.empty())),
        new Allowances(at(columns, Optional.empty()), at(columns, Optional.empty())));
  }

  /** A fixed decision is a constant of the program, which so knows nothing of it. */
  private static int[] columns(Problem problem) {
    return IntStream.range(0, problem.unknowns().size())
        .map(index -> problem.unknowns().get(index).range().isPoint() ? -1 : index)
        .toArray();
  }

  /**
   * The program cannot tell how far a bound may be loosened that settled an IF, a MIN or the like.
   */
  private static int[] movable(ReducedProblem reduced, int[] rows, ToDoubleFunction<Interval> end) {
    return IntStream.range(0, rows.length)
        .map(
            row ->
                reduced.restsOn(row)
                        && Double.isFinite(end.applyAsDouble(reduced.rows().get(row).allowed()))
                    ? -1
                    : rows[row])
        .toArray();
  }

  private static double[] at(int[] positions, Optional<double[]> figures) {
    return Arrays.stream(positions)
        .mapToDouble(
            position -> position < 0 || figures.isEmpty() ? Double.NaN : figures.get()[position])
        .toArray();
  }
}
