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
 * @param ranging present for an optimum that the simplex method found
 * @param ray for {@code UNBOUNDED}, a direction along which the objective improves without end
 * @param warnings sentences for the user, such as why nothing more was proved
 */
public record LinearSolution(
    Status status,
    Optional<Point> point,
    double bound,
    Optional<Duals> duals,
    Optional<Ranging> ranging,
    Optional<double[]> ray,
    List<String> warnings) {
  /** With no ranging and no ray. */
  public LinearSolution(
      Status status,
      Optional<Point> point,
      double bound,
      Optional<Duals> duals,
      List<String> warnings) {
    this(status, point, bound, duals, Optional.empty(), Optional.empty(), warnings);
  }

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

  /**
   * How far each cost can move with the point still optimal, and each row's limit with its dual
   * unchanged. All are distances, infinite where there is no end.
   */
  public record Ranging(
      double[] costIncrease, double[] costDecrease, double[] rowIncrease, double[] rowDecrease) {}

  /** Whether it is proved optimal, infeasible or unbounded. */
  public boolean isSettled() {
    return status != Status.FEASIBLE && status != Status.NO_SOLUTION;
  }

  /** A result with no bound and no duals. */
  public static LinearSolution of(LinearProgram program, Status status, Optional<Point> point) {
    double noBound = program.sense().sign() * Double.NEGATIVE_INFINITY;
    return new LinearSolution(status, point, noBound, Optional.empty(), List.of());
  }

  public static LinearSolution unbounded(LinearProgram program, Point point, double[] ray) {
    return new LinearSolution(
        Status.UNBOUNDED,
        Optional.of(point),
        program.sense().sign() * Double.NEGATIVE_INFINITY,
        Optional.empty(),
        Optional.empty(),
        Optional.of(ray),
        List.of());
  }

  LinearSolution withWarning(String warning) {
    return withWarnings(List.of(warning));
  }

  public LinearSolution withWarnings(List<String> more) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(more);
    return new LinearSolution(status, point, bound, duals, ranging, ray, List.copyOf(all));
  }
}
