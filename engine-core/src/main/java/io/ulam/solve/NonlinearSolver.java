package io.ulam.solve;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.problem.Problem;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.multistart.Landscape;
import io.ulam.solve.multistart.Multistart;
import io.ulam.solve.multistart.Region;
import io.ulam.solve.multistart.Survey;
import java.util.List;

/** One solve of one problem by the local methods. */
final class NonlinearSolver {
  static final String RUNAWAY =
      "The objective was still improving when the numbers grew too large. A limit is probably missing.";

  private static final int MOST_LISTED = 20;

  private final Nonlinear nonlinear;
  private final Problem problem;
  private final NonlinearProgram program;
  private final Clock clock;
  private final SearchPlan plan;
  private final List<Tactic> tactics;
  private final NonlinearAccount account;

  NonlinearSolver(Nonlinear nonlinear, Engine asked, Clock clock, SearchPlan plan) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.program = nonlinear.program();
    this.clock = clock;
    this.plan = plan;
    this.tactics = nonlinear.tactics(asked, plan.local());
    Engine engine =
        asked != Engine.AUTO
            ? asked
            : plan.local().starts().isPresent() ? Engine.MULTISTART : nonlinear.bestLocalEngine();
    this.account = new NonlinearAccount(nonlinear, engine, tactics.get(0).method(), clock);
  }

  /** For a conflict, with no workers. Only a convex problem is ever shown to be infeasible. */
  static Status feasibility(ReducedProblem reduced, Clock clock) {
    Nonlinear nonlinear = Nonlinear.of(reduced);
    LocalResult result =
        new LocalSearch(nonlinear.program(), clock::isOver)
            .from(
                nonlinear.start(),
                nonlinear.program().box(),
                nonlinear.tactics(Engine.AUTO, LocalOptions.DEFAULT));
    if (result.ending() == LocalResult.Ending.INFEASIBLE) {
      return Status.INFEASIBLE;
    }
    return result.isFeasible() && Answer.at(reduced, result.point()).isFeasible()
        ? Status.FEASIBLE
        : Status.NO_SOLUTION;
  }

  Solution solve() {
    List<String> contradicted = account.contradictions();
    if (!contradicted.isEmpty()) {
      return account.unanswered(Status.INFEASIBLE, contradicted);
    }
    Engine engine = account.engine();
    if (engine == Engine.MULTISTART) {
      nonlinear.requireAtMost(Multistart.MOST_VARIABLES, engine);
    }
    warnBeforehand();
    if (nonlinear.isDiscrete()) {
      return new NonlinearTree(nonlinear, clock, plan, account).solve(tactics);
    }
    return new LocalVerdict(nonlinear, clock, account)
        .on(engine == Engine.MULTISTART ? multistart() : single());
  }

  private void warnBeforehand() {
    Solver.warningOfIdleObjective(nonlinear.reduced()).ifPresent(account::warn);
    nonlinear.warningOfJumps().ifPresent(account::warn);
    if (plan.solver().isPresent()) {
      account.warn("The nonlinear engines use no --solver, so it had no effect.");
    }
    if (plan.local().exactHessian().orElse(false) && !program.hasExactHessian()) {
      account.warn(
          "The model's second derivatives are too many to compute, so a limited-memory Hessian was used.");
    }
  }

  private LocalResult single() {
    if (plan.checkpoint().isPresent()) {
      account.warn("One local search saves nothing, so --checkpoint had no effect.");
    }
    LocalResult result =
        new LocalSearch(program, clock::isOver).from(nonlinear.start(), program.box(), tactics);
    account.endedWith(result.method());
    return result;
  }

  private LocalResult multistart() {
    Region region = nonlinear.region(plan.local().seed());
    Survey survey =
        Multistart.run(
            new Landscape(program),
            new Multistart.Plan(region, tactics.get(0), plan.local().starts()),
            clock,
            plan.staffing().times(problem.sign()),
            plan.checkpoint());
    account.warn(survey.warnings());
    if (survey.starts().length > 1) {
      nonlinear.warningOfMissingBounds(region).ifPresent(account::warn);
    }
    LocalResult best = survey.best();
    boolean stalled =
        best.ending() == LocalResult.Ending.FEASIBLE
            || best.ending() == LocalResult.Ending.NOT_FEASIBLE;
    if (stalled && tactics.size() > 1 && !clock.isOver()) {
      best =
          best.or(
              new LocalSearch(program, clock::isOver)
                  .from(best.point(), program.box(), tactics.subList(1, tactics.size())));
    }
    account.saw(
        new Optima(
            listed(survey),
            survey.ends().size(),
            survey.starts().length,
            survey.samples(),
            region.seed(),
            survey.stop()));
    return best;
  }

  private List<Optima.Optimum> listed(Survey survey) {
    return survey.ends().stream()
        .filter(end -> end.result().isOptimum() && problem.optimizes())
        .limit(MOST_LISTED)
        .filter(end -> nonlinear.isSmoothNear(end.result().point()))
        .map(
            end ->
                new Optima.Optimum(
                    Answer.at(nonlinear.reduced(), end.result().point()), end.runs()))
        .filter(optimum -> optimum.answer().isFeasible())
        .toList();
  }

  static String warningOfNearest(Answer answer) {
    return "No point was found that meets every constraint. At the nearest, %s is furthest from holding."
        .formatted(answer.worst());
  }
}
