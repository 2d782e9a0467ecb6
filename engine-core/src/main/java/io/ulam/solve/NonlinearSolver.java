package io.ulam.solve;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.problem.Problem;
import io.ulam.problem.Row;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.Method;
import io.ulam.solve.local.NonlinearFingerprint;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.mixed.NonlinearBounding;
import io.ulam.solve.multistart.Landscape;
import io.ulam.solve.multistart.Multistart;
import io.ulam.solve.multistart.Region;
import io.ulam.solve.multistart.Survey;
import io.ulam.solve.tree.Effort;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.TreeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** One solve of one problem by the local methods. */
final class NonlinearSolver {
  static final String RUNAWAY =
      "The objective was still improving when the numbers grew too large. A limit is probably missing.";

  private static final int MOST_LISTED = 20;

  /** The further starts of each node of a tree. */
  private static final int STARTS_PER_NODE = 4;

  private final Nonlinear nonlinear;
  private final Problem problem;
  private final NonlinearProgram program;
  private final Clock clock;
  private final SearchPlan plan;
  private final List<Tactic> tactics;
  private final List<String> warnings;
  private Engine engine;
  private Method method;
  private Optional<Effort> effort = Optional.empty();
  private Optional<Optima> optima = Optional.empty();

  NonlinearSolver(Nonlinear nonlinear, Engine asked, Clock clock, SearchPlan plan) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.program = nonlinear.program();
    this.clock = clock;
    this.plan = plan;
    this.tactics = nonlinear.tactics(asked, plan.local());
    this.warnings = new ArrayList<>(problem.warnings());
    this.engine =
        asked != Engine.AUTO
            ? asked
            : plan.local().starts().isPresent() ? Engine.MULTISTART : nonlinear.bestLocalEngine();
    this.method = tactics.get(0).method();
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
    List<String> contradicted = Solver.contradictions(problem, warnings);
    if (!contradicted.isEmpty()) {
      return unanswered(Status.INFEASIBLE, contradicted);
    }
    if (engine == Engine.MULTISTART) {
      nonlinear.requireAtMost(Multistart.MOST_VARIABLES, engine);
    }
    warnBeforehand();
    if (nonlinear.isDiscrete()) {
      return branchAndBound();
    }
    return judged(engine == Engine.MULTISTART ? multistart() : single());
  }

  private void warnBeforehand() {
    Solver.warningOfIdleObjective(nonlinear.reduced()).ifPresent(warnings::add);
    nonlinear.warningOfJumps().ifPresent(warnings::add);
    if (plan.solver().isPresent()) {
      warnings.add("The nonlinear engines use no --solver, so it had no effect.");
    }
    if (plan.local().exactHessian().orElse(false) && !program.hasExactHessian()) {
      warnings.add(
          "The model's second derivatives are too many to compute, so a limited-memory Hessian was used.");
    }
  }

  private LocalResult single() {
    if (plan.checkpoint().isPresent()) {
      warnings.add("One local search saves nothing, so --checkpoint had no effect.");
    }
    LocalResult result =
        new LocalSearch(program, clock::isOver).from(nonlinear.start(), program.box(), tactics);
    method = result.method();
    engine = Engine.of(method);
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
    warnings.addAll(survey.warnings());
    if (survey.starts().length > 1) {
      nonlinear.warningOfMissingBounds(region).ifPresent(warnings::add);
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
    optima =
        Optional.of(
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

  /** Claims what the ending showed, if the user's own formulas bear the point out. */
  private Solution judged(LocalResult result) {
    if (result.ending() == LocalResult.Ending.UNDEFINED && !clock.isOver()) {
      throw nonlinear.undefined();
    }
    if (result.ending() == LocalResult.Ending.INFEASIBLE) {
      return infeasible(nonlinear.form().conditionsWith(result));
    }
    Answer answer = Answer.at(nonlinear.reduced(), result.point());
    boolean stopped =
        clock.isOver()
            && (!result.isOptimum()
                || optima.filter(seen -> seen.stop() == Survey.Stop.TIME).isPresent());
    if (stopped) {
      warnings.add(Solver.warningOfStop(clock));
    }
    if (!answer.isFeasible()) {
      warnings.add(warningOfNearest(answer));
      return unanswered(Status.NO_SOLUTION, List.of());
    }
    if (!problem.optimizes()) {
      return answered(
          problem.goal().isPresent() && program.isConvex() ? Status.OPTIMAL : Status.FEASIBLE,
          answer,
          Double.NaN,
          Optional.empty());
    }
    Status status = status(result, answer);
    if (status == Status.FEASIBLE && !stopped) {
      warnings.add(whyNotOptimal(result));
    }
    double bound = problem.sign() * Math.min(result.bound(), problem.sign() * answer.objective());
    return answered(
        status,
        answer,
        bound,
        status == Status.FEASIBLE
            ? Optional.empty()
            : Optional.of(Sensitivity.ofLocal(problem, nonlinear.form().duals(result))));
  }

  static String warningOfNearest(Answer answer) {
    return "No point was found that meets every constraint. At the nearest, %s is furthest from holding."
        .formatted(answer.worst());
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
      return RUNAWAY;
    }
    if (result.isOptimum() && program.isConvex()) {
      return "The objective is nearly level at the answer, but it was not shown to be within the gap of the best.";
    }
    return nonlinear.isSmooth()
        ? "The search could improve no further, but could not confirm an optimum. The objective may be level there, or have a sharp point."
        : "The answer may lie on a kink or a jump, where slopes cannot show an optimum.";
  }

  private Solution branchAndBound() {
    boolean many = engine == Engine.MULTISTART;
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
    effort = Optional.of(outcome.effort());
    warnings.addAll(outcome.warnings());
    if (!outcome.settled()) {
      warnings.add(
          clock.isOver()
              ? Solver.warningOfStop(clock)
              : "A part of the search is left open, as a relaxation there has no optimum that could be found. A limit may be missing.");
    }
    if (outcome.incumbent().isEmpty()) {
      if (new LocalSearch(program, clock::isOver).isUndefinedNear(nonlinear.start())) {
        throw nonlinear.undefined();
      }
      return bounding.proves() && outcome.settled()
          ? infeasible(problem.conditions())
          : unanswered(Status.NO_SOLUTION, List.of());
    }
    return answered(
        bounding.proves() && outcome.settled() && problem.goal().isPresent()
            ? Status.OPTIMAL
            : Status.FEASIBLE,
        Answer.at(nonlinear.reduced(), outcome.incumbent().get().point()),
        bounding.proves() && problem.optimizes()
            ? problem.sign() * outcome.bound() + 0.0
            : Double.NaN,
        Optional.empty());
  }

  private OptionalDouble objectiveAt(double[] point) {
    Answer answer = Answer.at(nonlinear.reduced(), point);
    return answer.isFeasible()
        ? OptionalDouble.of(problem.optimizes() ? problem.sign() * answer.objective() : 0)
        : OptionalDouble.empty();
  }

  private Solution infeasible(List<Row> suspects) {
    Conflict conflict = Conflict.among(problem, unused -> suspects, clock);
    conflict.warning().ifPresent(warnings::add);
    return unanswered(Status.INFEASIBLE, conflict.keys());
  }

  private Solution answered(
      Status status, Answer answer, double bound, Optional<Sensitivity> sensitivity) {
    return new Solution(
        problem,
        method(),
        status,
        Optional.of(answer),
        bound,
        sensitivity,
        List.of(),
        List.of(),
        List.copyOf(warnings));
  }

  private Solution unanswered(Status status, List<String> conflict) {
    return new Solution(
        problem,
        method(),
        status,
        Optional.empty(),
        Double.NaN,
        Optional.empty(),
        conflict,
        List.of(),
        List.copyOf(warnings));
  }

  private Solution.Method method() {
    String local = (engine == Engine.MULTISTART ? "multistart with " : "") + method.title();
    return new Solution.Method(
        nonlinear.problemClass(),
        engine,
        effort.isPresent() ? "branch and bound over " + local : local,
        List.of(),
        0,
        clock.secondsUsed(),
        effort,
        optima);
  }
}
