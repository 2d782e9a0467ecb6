package io.ulam.solve;

import io.ulam.diagnose.Diagnosis;
import io.ulam.problem.Problem;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.solve.interval.IntervalBounding;
import io.ulam.solve.interval.IntervalProgram;
import io.ulam.solve.interval.RootSearch;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.tree.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** One solve of one problem by interval methods. */
final class IntervalSolver {
  static final String TITLE = "interval branch and bound";

  private static final long WORK_FOR_ANY_POINT = 1_000_000;

  private final Nonlinear nonlinear;
  private final Problem problem;
  private final Clock clock;
  private final SearchPlan plan;
  private final List<String> warnings;
  private String title = TITLE;
  private Optional<Effort> effort = Optional.empty();

  private IntervalSolver(Nonlinear nonlinear, Clock clock, SearchPlan plan) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.clock = clock;
    this.plan = plan;
    this.warnings = new ArrayList<>(problem.warnings());
  }

  /** For {@code --engine interval}. */
  static Solution solve(Nonlinear nonlinear, Clock clock, SearchPlan plan) {
    refuseObstacles(nonlinear.problem());
    return new IntervalSolver(nonlinear, clock, plan).solve();
  }

  /**
   * For {@code auto}: what other engines found, with a bound or a proof if the problem is small
   * enough.
   */
  static Solution prove(Nonlinear nonlinear, Solution found, Clock clock, SearchPlan plan) {
    return new IntervalProof(nonlinear, found, clock, plan).attempt();
  }

  private static void refuseObstacles(Problem problem) {
    List<Fault> faults =
        Arrays.stream(IntervalProgram.obstacles(problem))
            .limit(Diagnosis.MOST_CAUSES)
            .mapToObj(
                origin ->
                    new Fault(
                        problem.places().where(origin),
                        "it applies a function with no interval form to the decisions, so --engine interval can prove nothing",
                        "Leave --engine out, or write it with arithmetic and elementary functions"))
            .toList();
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  /** The bounding step, which begins with an answer if one is known. */
  static IntervalBounding bounding(
      Nonlinear nonlinear, Optional<Answer> known, Clock clock, SearchPlan plan) {
    return new IntervalBounding(
        new IntervalProgram(nonlinear.reduced(), nonlinear.discreteness()),
        nonlinear.program(),
        nonlinear.tactics(Engine.AUTO, plan.local()).get(0),
        known.map(Answer::values).orElseGet(nonlinear::start),
        known.isPresent(),
        clock.limits().gap());
  }

  private Solution solve() {
    List<String> contradicted = Solver.contradictions(problem, warnings);
    if (!contradicted.isEmpty()) {
      return solution(
          Status.INFEASIBLE, Optional.empty(), Double.NaN, Optional.empty(), contradicted);
    }
    Solver.warningOfIdleObjective(nonlinear.reduced()).ifPresent(warnings::add);
    if (plan.solver().isPresent() || plan.local().starts().isPresent()) {
      warnings.add(
          "The interval engine uses neither --solver nor --starts, so they had no effect.");
    }
    IntervalBounding bounding = bounding(nonlinear, Optional.empty(), clock, plan);
    if (!problem.optimizes() && bounding.program().isSquare()) {
      return roots(bounding);
    }
    IntervalSearch search = IntervalSearch.shared(nonlinear, bounding, clock, plan);
    effort = Optional.of(search.effort());
    warnings.addAll(search.warnings());
    if (search.showsInfeasible()) {
      return infeasible();
    }
    if (search.best().isEmpty()) {
      warnings.add(whyOpen(search));
      return solution(
          Status.NO_SOLUTION,
          Optional.empty(),
          search.shownBound(problem, Optional.empty()),
          Optional.empty(),
          List.of());
    }
    return problem.optimizes()
        ? optimum(search, search.best().get())
        : anyPoint(search.best().get(), bounding);
  }

  private Solution optimum(IntervalSearch search, Answer best) {
    Polish polish = search.polished(nonlinear, best, clock, plan);
    Optional<Answer> answer = Optional.of(polish.answer());
    boolean proved = search.proves(problem, polish.answer(), clock);
    if (!proved) {
      warnings.add(whyOpen(search));
    }
    return solution(
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        answer,
        search.shownBound(problem, answer),
        polish.sensitivity().filter(unused -> proved),
        List.of());
  }

  private String whyOpen(IntervalSearch search) {
    if (clock.isOver()) {
      return Solver.warningOfStop(clock);
    }
    return search.bound() == Double.NEGATIVE_INFINITY
        ? "Boxes are left in which the objective has no bound. Give every decision bounds, and keep divisors and logarithms away from 0."
        : "Boxes are left that could not be ruled out, as happens at a jump, at a pole, or where a bound is missing.";
  }

  private Solution anyPoint(Answer answer, IntervalBounding bounding) {
    if (!bounding.program().hasOnlyInequalities()) {
      warnings.add(
          "This is one solution, and there may be others. Every root is listed only where the decisions are continuous, and as many as the equations.");
    }
    Optional<SolutionSet> inner =
        bounding.program().hasOnlyInequalities()
            ? new IntervalSystems(nonlinear, warnings).innerBox(answer, bounding, clock)
            : Optional.empty();
    return inner.map(reached(answer)::with).orElseGet(() -> reached(answer));
  }

  private Solution roots(IntervalBounding bounding) {
    if (plan.checkpoint().isPresent()) {
      warnings.add("A search for roots saves nothing, so --checkpoint had no effect.");
    }
    RootSearch.Roots found = RootSearch.of(bounding.program(), clock::isOver);
    title = "interval Newton";
    effort =
        Optional.of(
            new Effort(
                Engine.INTERVAL.key(), 0, false, found.nodes(), 1, clock.secondsUsed(), 0, 0));
    SolutionSet.Roots roots = new IntervalSystems(nonlinear, warnings).roots(found, clock);
    Optional<Answer> first =
        roots.list().stream().map(SolutionSet.Root::answer).filter(Answer::isFeasible).findFirst();
    if (first.isPresent()) {
      return reached(first.get()).with(roots);
    }
    if (roots.complete() && roots.list().isEmpty()) {
      return infeasible().with(roots);
    }
    // Along a curve of roots none can be singled out, but any point of it is an answer.
    return IntervalSearch.counted(nonlinear, bounding, WORK_FOR_ANY_POINT, clock)
        .best()
        .map(this::reached)
        .orElseGet(
            () ->
                solution(
                    Status.NO_SOLUTION, Optional.empty(), Double.NaN, Optional.empty(), List.of()))
        .with(roots);
  }

  private Solution reached(Answer answer) {
    return solution(
        problem.goal().isPresent() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(answer),
        Double.NaN,
        Optional.empty(),
        List.of());
  }

  private Solution infeasible() {
    List<String> conflict = conflict(problem, clock, warnings);
    return solution(Status.INFEASIBLE, Optional.empty(), Double.NaN, Optional.empty(), conflict);
  }

  /** Of a problem that is shown to be infeasible. It may add a warning. */
  static List<String> conflict(Problem problem, Clock clock, List<String> warnings) {
    Conflict conflict = Conflict.among(problem, unused -> problem.conditions(), clock);
    conflict.warning().ifPresent(warnings::add);
    return conflict.keys();
  }

  private Solution solution(
      Status status,
      Optional<Answer> answer,
      double bound,
      Optional<Sensitivity> sensitivity,
      List<String> conflict) {
    Solution.Method method =
        new Solution.Method(
            nonlinear.problemClass(),
            Engine.INTERVAL,
            title,
            List.of(),
            0,
            clock.secondsUsed(),
            effort,
            Optional.empty());
    return new Solution(
        problem,
        method,
        status,
        answer,
        bound,
        sensitivity,
        conflict,
        List.of(),
        List.copyOf(warnings));
  }
}
