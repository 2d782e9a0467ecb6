package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.multistart.Survey;
import java.util.List;
import java.util.Optional;

/** Says what the end of a local search, or the best of many, shows about the model. */
final class LocalVerdict {
  private final Nonlinear nonlinear;
  private final Problem problem;
  private final NonlinearProgram program;
  private final Clock clock;
  private final NonlinearAccount account;

  LocalVerdict(Nonlinear nonlinear, Clock clock, NonlinearAccount account) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.program = nonlinear.program();
    this.clock = clock;
    this.account = account;
  }

  /** Claims what the ending showed, if the user's own formulas bear the point out. */
  Solution on(LocalResult result) {
    if (result.ending() == LocalResult.Ending.UNDEFINED && !clock.isOver()) {
      throw nonlinear.undefined();
    }
    if (result.ending() == LocalResult.Ending.INFEASIBLE) {
      return account.infeasible(nonlinear.form().conditionsWith(result));
    }
    Answer answer = Answer.at(nonlinear.reduced(), result.point());
    boolean stopped =
        clock.isOver()
            && (!result.isOptimum()
                || account.optima().filter(seen -> seen.stop() == Survey.Stop.TIME).isPresent());
    if (stopped) {
      account.warn(Solver.warningOfStop(clock));
    }
    if (!answer.isFeasible()) {
      account.warn(NonlinearSolver.warningOfNearest(answer));
      return account.unanswered(Status.NO_SOLUTION, List.of());
    }
    if (!problem.optimizes()) {
      return account.answered(
          problem.goal().isPresent() && program.isConvex() ? Status.OPTIMAL : Status.FEASIBLE,
          answer,
          Double.NaN,
          Optional.empty());
    }
    Status status = status(result, answer);
    if (status == Status.FEASIBLE && !stopped) {
      account.warn(whyNotOptimal(result));
    }
    double bound = problem.sign() * Math.min(result.bound(), problem.sign() * answer.objective());
    return account.answered(
        status,
        answer,
        bound,
        status == Status.FEASIBLE
            ? Optional.empty()
            : Optional.of(Sensitivity.ofLocal(problem, nonlinear.form().duals(result))));
  }

  private Status status(LocalResult result, Answer answer) {
    if (!result.isOptimum()) {
      return Status.FEASIBLE;
    }
    if (program.isConvex()) {
      double gap = problem.sign() * answer.objective() - result.bound();
      return gap <= clock.limits().allowedGap(answer.objective())
          ? Status.OPTIMAL
          : Status.FEASIBLE;
    }
    return nonlinear.isSmoothNear(result.point()) ? Status.LOCALLY_OPTIMAL : Status.FEASIBLE;
  }

  private String whyNotOptimal(LocalResult result) {
    if (result.ending() == LocalResult.Ending.RUNAWAY) {
      return NonlinearSolver.RUNAWAY;
    }
    if (result.isOptimum() && program.isConvex()) {
      return "The objective is nearly level at the answer, but it was not shown to be within the gap of the best.";
    }
    return nonlinear.isSmooth()
        ? "The search could improve no further, but could not confirm an optimum. The objective may be level there, or have a sharp point."
        : "The answer may lie on a kink or a jump, where slopes cannot show an optimum.";
  }
}
