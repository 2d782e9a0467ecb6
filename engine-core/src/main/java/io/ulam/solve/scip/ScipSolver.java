package io.ulam.solve.scip;

import io.ulam.solve.conic.Barrier;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Point;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.linear.SparseRows;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Solves a conic program with integers. SCIP meets a cone only as closely as its tangents do, so
 * the barrier method then solves for the other columns, with the integers held.
 */
public final class ScipSolver {
  private static final double FEASIBLE = 1e-6;

  private static final double SECONDS_TO_POLISH = 2;

  /**
   * SCIP's bound is lower by what its tolerance lets it gain, so a tighter one follows if the gap
   * stays open.
   */
  private static final double[] TOLERANCES = {1e-7, 1e-9};

  public LinearSolution solve(ConicProgram program, LinearSolver.Limits limits) {
    Clock clock = Clock.start(limits);
    int sign = program.linear().sense().sign();
    Optional<Point> best = Optional.empty();
    double bound = sign * Double.NEGATIVE_INFINITY;
    for (int attempt = 0;
        attempt < TOLERANCES.length && (attempt == 0 || !clock.isOver());
        attempt++) {
      ScipRun.Answer answer = ScipRun.solve(program, clock.left(), TOLERANCES[attempt]);
      if (answer.infeasible() && attempt == 0) {
        return LinearSolution.of(program.linear(), Status.INFEASIBLE, Optional.empty());
      }
      // Where SCIP suspects that there is no end, it may give no point from which to show that.
      Optional<double[]> start =
          answer
              .point()
              .or(
                  () ->
                      clock.isOver() || answer.infeasible()
                          ? Optional.empty()
                          : anyPoint(program, clock));
      Optional<LinearSolution> polished = start.map(point -> polished(program, point, clock));
      if (polished.isPresent() && polished.get().status() == Status.UNBOUNDED) {
        return polished.get();
      }
      Optional<Point> found = polished.flatMap(LinearSolution::point);
      best =
          Stream.concat(best.stream(), found.stream())
              .min(Comparator.comparingDouble(point -> sign * point.objective()));
      bound = sign * Math.max(sign * bound, sign * answer.bound());
      double allowed = limits.allowedGap(best.map(Point::objective).orElse(0.0));
      double gap = sign * (best.map(Point::objective).orElse(Double.NaN) - bound);
      if (Math.abs(gap) <= allowed) {
        return new LinearSolution(Status.OPTIMAL, best, bound, Optional.empty(), List.of());
      }
      // A bound that a checked point beats was wrong.
      bound = gap < 0 ? sign * Double.NEGATIVE_INFINITY : bound;
    }
    return new LinearSolution(
        best.isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION,
        best,
        bound,
        Optional.empty(),
        clock.isOver()
            ? List.of()
            : List.of(
                "SCIP could not prove its answer. Bound the integers, and choose units that bring the model's numbers closer in size."));
  }

  /**
   * The best that the barrier finds with a point's integers, or else the point itself if it holds.
   */
  public static LinearSolution polished(ConicProgram program, double[] point, Clock clock) {
    LinearSolution solved =
        new Barrier()
            .solve(program.withIntegersAt(point), clock.forAtLeast(SECONDS_TO_POLISH).left());
    if (solved.isSettled() && solved.point().isPresent()) {
      return solved;
    }
    return program.violation(point) <= FEASIBLE
        ? LinearSolution.of(
            program.linear(),
            Status.FEASIBLE,
            Optional.of(new Point(point, program.objective(point))))
        : LinearSolution.of(program.linear(), Status.NO_SOLUTION, Optional.empty());
  }

  private static Optional<double[]> anyPoint(ConicProgram program, Clock clock) {
    ConicProgram constraints =
        new ConicProgram(
            program.linear().withoutObjective(),
            SparseRows.empty(program.linear().columns()),
            program.cones());
    return ScipRun.solve(constraints, clock.left(), TOLERANCES[0]).point();
  }
}
