package io.ulam.solve.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a solver found and proved.
 *
 * @param point a feasible point, with its integers exactly whole; absent for {@code INFEASIBLE} and
 *     {@code NO_SOLUTION}
 * @param bound no feasible point has a better objective than this; infinite if none is known
 * @param duals present for the optimum of a program without integers
 * @param warnings sentences for the user, such as why nothing more was proved
 */
public record LinearSolution(
    Status status,
    Optional<Point> point,
    double bound,
    Optional<Duals> duals,
    List<String> warnings) {

  /** How much is known. */
  public enum Status {
    /** The point is within the gap of the bound. */
    OPTIMAL,
    /** The point is the best found, before a limit or numerical trouble ended the search. */
    FEASIBLE,
    /** No point satisfies the constraints. */
    INFEASIBLE,
    /** From the point, the objective improves without end along a direction that was found. */
    UNBOUNDED,
    /** No point was found, and nothing was proved. */
    NO_SOLUTION
  }

  /** A value for each column, and the objective there. */
  public record Point(double[] values, double objective) {}

  /**
   * The objective's change for each unit by which a binding bound is raised, in either sense.
   *
   * @param rows for each row
   * @param reducedCosts for each column
   */
  public record Duals(double[] rows, double[] reducedCosts) {}

  /** A result with no bound and no duals. */
  static LinearSolution of(LinearProgram program, Status status, Optional<Point> point) {
    double noBound = program.sense().sign() * Double.NEGATIVE_INFINITY;
    return new LinearSolution(status, point, noBound, Optional.empty(), List.of());
  }

  LinearSolution withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new LinearSolution(status, point, bound, duals, List.copyOf(all));
  }
}
