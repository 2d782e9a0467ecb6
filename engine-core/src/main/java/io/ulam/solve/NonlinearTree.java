package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearFingerprint;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.mixed.NonlinearBounding;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.TreeSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Branch and bound over the local methods, for a nonlinear model with integers. */
final class NonlinearTree {
  /** The further starts of each node of a tree. */
  private static final int STARTS_PER_NODE = 4;

  private final Nonlinear nonlinear;
  private final Problem problem;
  private final NonlinearProgram program;
  private final Clock clock;
  private final SearchPlan plan;
  private final NonlinearAccount account;

  NonlinearTree(Nonlinear nonlinear, Clock clock, SearchPlan plan, NonlinearAccount account) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.program = nonlinear.program();
    this.clock = clock;
    this.plan = plan;
    this.account = account;
  }

  Solution solve(List<Tactic> tactics) {
    boolean many = account.engine() == Engine.MULTISTART;
    NonlinearBounding bounding =
        new NonlinearBounding(
            program,
            nonlinear.discreteness(),
            tactics,
            nonlinear.region(plan.local().seed()),
            many ? plan.local().starts().orElse(STARTS_PER_NODE + 1) - 1 : 0,
            clock.limits().gap());
    Optional<Saving> saving =
        plan.saving(
            () ->
                NonlinearFingerprint.of(
                    program,
                    DoubleStream.concat(
                            DoubleStream.of(bounding.proves() ? 1 : 0),
                            Arrays.stream(bounding.discreteness().marks()))
                        .toArray()),
            program.variables());
    TreeSearch.Outcome outcome =
        TreeSearch.run(
            bounding, this::objectiveAt, clock, plan.staffing().times(problem.sign()), saving);
    account.searched(outcome.effort());
    account.warn(outcome.warnings());
    return judged(outcome, bounding.proves());
  }

  private Solution judged(TreeSearch.Outcome outcome, boolean proves) {
    if (!outcome.settled()) {
      account.warn(
          clock.isOver()
              ? Solver.warningOfStop(clock)
              : "A part of the search is left open, as a relaxation there has no optimum that could be found. A limit may be missing.");
    }
    if (outcome.incumbent().isEmpty()) {
      if (new LocalSearch(program, clock::isOver).isUndefinedNear(nonlinear.start())) {
        throw nonlinear.undefined();
      }
      return proves && outcome.settled()
          ? account.infeasible(problem.conditions())
          : account.unanswered(Status.NO_SOLUTION, List.of());
    }
    return account.answered(
        proves && outcome.settled() && problem.goal().isPresent()
            ? Status.OPTIMAL
            : Status.FEASIBLE,
        Answer.at(nonlinear.reduced(), outcome.incumbent().get().point()),
        proves && problem.optimizes() ? problem.sign() * outcome.bound() + 0.0 : Double.NaN,
        Optional.empty());
  }

  private OptionalDouble objectiveAt(double[] point) {
    Answer answer = Answer.at(nonlinear.reduced(), point);
    return answer.isFeasible()
        ? OptionalDouble.of(problem.optimizes() ? problem.sign() * answer.objective() : 0)
        : OptionalDouble.empty();
  }
}
