package io.ulam.solve.linear;

import io.ulam.solve.linear.HighsRun.Answer;
import io.ulam.solve.linear.HighsRun.Care;
import io.ulam.solve.linear.HighsRun.Claim;
import io.ulam.solve.linear.LinearSolution.Duals;
import io.ulam.solve.linear.LinearSolution.Point;
import io.ulam.solve.linear.LinearSolution.Status;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Solves with HiGHS on one thread: the simplex method, or branch and cut. Each claim of HiGHS's is
 * checked, and one that is unclear or does not hold up is settled by further solves.
 */
public final class HighsSolver implements LinearSolver {
  @Override
  public LinearSolution solve(LinearProgram program, Limits limits) {
    return solve(program, limits, Exchange.NONE);
  }

  /** As a part of a search. */
  public LinearSolution solve(LinearProgram program, Limits limits, Exchange exchange) {
    if (program.columns() == 0) {
      return ofConstants(program);
    }
    Clock clock = Clock.start(limits);
    if (RelatedPrograms.hasHugeBounds(program)) {
      LinearSolution relaxed =
          new Search(RelatedPrograms.withoutHugeBounds(program), clock, exchange).solve();
      if (relaxed.status() != Status.UNBOUNDED
          && relaxed.point().stream()
              .allMatch(at -> program.violation(at.values()) <= ExactPoints.FEASIBLE)) {
        return relaxed;
      }
    }
    return new Search(program, clock, exchange).solve();
  }

  /** HiGHS calls a program with no columns "empty", whether or not its rows hold. */
  private static LinearSolution ofConstants(LinearProgram program) {
    double[] nothing = {};
    if (program.violation(nothing) > ExactPoints.FEASIBLE) {
      return LinearSolution.of(program, Status.INFEASIBLE, Optional.empty());
    }
    return new LinearSolution(
        Status.OPTIMAL,
        Optional.of(new Point(nothing, program.offset())),
        program.offset(),
        Optional.of(new Duals(new double[program.rows()], nothing)),
        List.of());
  }

  /** The runs on one program, which share one clock. */
  private record Search(LinearProgram program, Clock clock, Exchange exchange) {
    LinearSolution solve() {
      // HiGHS's branch and cut calls some unbounded programs optimal, so that is ruled out first.
      if (program.hasIntegers()
          && RelatedPrograms.mayBeUnbounded(program)
          && improvingDirection(Care.USUAL).isPresent()) {
        LinearSolution decided = unboundedOrInfeasible(Optional.empty(), Care.USUAL);
        if (decided.isSettled() || clock.isOver()) {
          return decided;
        }
      }
      Answer first = search(Care.USUAL);
      LinearSolution solution = judge(first, Care.USUAL);
      if (!solution.isSettled() && first.claim() != Claim.OUT_OF_TIME && !clock.isOver()) {
        solution = better(solution, judge(search(Care.STRICT), Care.STRICT));
        if (!solution.isSettled() && !clock.isOver()) {
          solution =
              solution.withWarning(
                  "The solver could not prove its answer, since the model's numbers differ too much"
                      + " in size. Choose units that bring them closer, and tighten any big-M.");
        }
      }
      return first.lostCoefficients()
          ? solution.withWarning(
              "The solver took some coefficients for zero, as they are under 1e-15 of others in"
                  + " the same constraint. If they count, choose units that bring them closer.")
          : solution;
    }

    private LinearSolution better(LinearSolution first, LinearSolution second) {
      if (first.point().isEmpty() || second.status() == Status.UNBOUNDED) {
        return second;
      }
      if (second.point().isEmpty()) {
        return first;
      }
      // A checked point outweighs a claim that none is as good.
      double found = first.point().get().objective();
      double loss = program.sense().sign() * (second.point().get().objective() - found);
      return loss <= (second.status() == Status.OPTIMAL ? clock.limits().allowedGap(found) : 0)
          ? second
          : first;
    }

    private LinearSolution judge(Answer answer, Care care) {
      Optional<Point> point = checkedPoint(answer);
      return switch (answer.claim()) {
        case OPTIMAL, OUT_OF_TIME -> withBound(answer, point);
        // Presolve reasons from an optimum, so it can call an unbounded program infeasible.
        case INFEASIBLE ->
            RelatedPrograms.mayBeUnbounded(program) && exchange.cutoff().isEmpty()
                ? unboundedOrInfeasible(point, care)
                : infeasible(answer, point);
        case UNBOUNDED_OR_INFEASIBLE -> unboundedOrInfeasible(point, care);
        case FAILED -> unproved(point);
      };
    }

    private LinearSolution withBound(Answer answer, Optional<Point> point) {
      if (!program.hasIntegers()) {
        return (answer.claim() == Claim.OPTIMAL && point.isPresent())
            ? new LinearSolution(
                Status.OPTIMAL,
                point,
                point.get().objective(),
                Optional.of(answer.duals()),
                answer.ranging(),
                Optional.empty(),
                List.of())
            : unproved(point);
      }
      OptionalDouble cutoff = exchange.cutoff();
      if (cutoff.isPresent()
          && program.sense().sign() * (answer.treeBound() - cutoff.getAsDouble()) >= 0) {
        return infeasible(answer, point);
      }
      if (point.isEmpty()) {
        return new LinearSolution(
            Status.NO_SOLUTION, point, answer.treeBound(), Optional.empty(), List.of());
      }
      double objective = point.get().objective();
      double gap = program.sense().sign() * (objective - answer.treeBound());
      return new LinearSolution(
          gap <= clock.limits().allowedGap(objective) ? Status.OPTIMAL : Status.FEASIBLE,
          point,
          gap < 0 ? objective : answer.treeBound(),
          Optional.empty(),
          List.of());
    }

    private LinearSolution unboundedOrInfeasible(Optional<Point> known, Care care) {
      Optional<Point> point = known;
      if (point.isEmpty()) {
        Answer feasibility = run(program.withoutObjective(), care);
        point = feasibility.point().flatMap(values -> ExactPoints.checked(program, values));
        if (feasibility.claim() == Claim.INFEASIBLE
            || feasibility.claim() == Claim.UNBOUNDED_OR_INFEASIBLE) {
          return infeasible(feasibility, point);
        }
      }
      return point
          .flatMap(
              from ->
                  improvingDirection(care).map(ray -> LinearSolution.unbounded(program, from, ray)))
          .orElse(unproved(point));
    }

    private Optional<double[]> improvingDirection(Care care) {
      LinearProgram directions = RelatedPrograms.improvingDirection(program);
      Answer answer = run(directions, care);
      return answer
          .point()
          .filter(
              ray ->
                  !answer.lostCoefficients() && directions.violation(ray) <= ExactPoints.FEASIBLE);
    }

    private LinearSolution infeasible(Answer answer, Optional<Point> point) {
      return answer.lostCoefficients()
          ? unproved(point)
          : LinearSolution.of(program, Status.INFEASIBLE, Optional.empty());
    }

    private LinearSolution unproved(Optional<Point> point) {
      return LinearSolution.of(
          program, point.isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION, point);
    }

    private Optional<Point> checkedPoint(Answer answer) {
      return answer.point().flatMap(values -> ExactPoints.cleaned(program, values, clock));
    }

    private Answer search(Care care) {
      return HighsRun.solve(
          program, SparseRows.empty(program.columns()), clock.left(), care, exchange);
    }

    private Answer run(LinearProgram related, Care care) {
      return HighsRun.solve(related, clock.left(), care);
    }
  }
}
