package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.interval.IntervalBounding;
import io.ulam.solve.interval.IntervalProgram;
import io.ulam.solve.linear.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The last stage of {@code auto}: an attempt to prove what the other engines found, or to better
 * it.
 */
final class IntervalProof {
  private static final int MOST_DECISIONS = 100;
  private static final int MOST_OPERATIONS = 5000;

  /** Without a time limit: operations on intervals, which take a second or two. */
  private static final long WORK = 20_000_000;

  /** An answer this large has run away. */
  private static final double ENDLESS = 1e19;

  private final Nonlinear nonlinear;
  private final Problem problem;
  private final Solution found;
  private final Clock clock;
  private final SearchPlan plan;

  IntervalProof(Nonlinear nonlinear, Solution found, Clock clock, SearchPlan plan) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.found = found;
    this.clock = clock;
    this.plan = plan;
  }

  Solution attempt() {
    if (!isWanted() || !isPossible()) {
      return found;
    }
    IntervalBounding bounding = IntervalSolver.bounding(nonlinear, found.answer(), clock, plan);
    IntervalSearch search =
        Double.isFinite(clock.limits().seconds())
            ? IntervalSearch.shared(nonlinear, bounding, clock, plan)
            : IntervalSearch.counted(nonlinear, bounding, WORK, clock);
    if (found.answer().isEmpty() && search.showsInfeasible()) {
      List<String> warnings = new ArrayList<>(lastingWarnings());
      List<String> conflict = IntervalSolver.conflict(problem, clock, warnings);
      return Solution.unanswered(
          problem, method(search, true), Status.INFEASIBLE, conflict, warnings);
    }
    return merged(search);
  }

  private boolean isWanted() {
    return switch (found.status()) {
      case OPTIMAL, INFEASIBLE, UNBOUNDED -> false;
      case NO_SOLUTION -> true;
      case LOCALLY_OPTIMAL, FEASIBLE ->
          problem.optimizes() && !found.answer().filter(IntervalProof::hasRunAway).isPresent();
    };
  }

  private static boolean hasRunAway(Answer answer) {
    return Math.abs(answer.objective()) > ENDLESS * ENDLESS
        || Arrays.stream(answer.values()).anyMatch(value -> Math.abs(value) > ENDLESS);
  }

  private boolean isPossible() {
    return !clock.isOver()
        && problem.unknowns().size() <= MOST_DECISIONS
        && problem.graph().neededBy(problem.roots()).cardinality() <= MOST_OPERATIONS
        && IntervalProgram.obstacles(problem).length == 0;
  }

  private Solution merged(IntervalSearch search) {
    Optional<Polish> better =
        search.best().filter(this::isBetter).map(answer -> polished(search, answer));
    Optional<Answer> answer = better.map(Polish::answer).or(found::answer);
    boolean proved =
        answer
            .filter(best -> problem.goal().isPresent() && search.proves(problem, best, clock))
            .isPresent();
    List<String> warnings =
        new ArrayList<>(
            proved || (answer.isPresent() && found.answer().isEmpty())
                ? lastingWarnings()
                : found.warnings());
    warnings.addAll(search.warnings());
    if (!proved && clock.isOver()) {
      warnings.add(Solver.warningOfStop(clock));
    }
    Optional<Sensitivity> sensitivity =
        better.isPresent() ? better.get().sensitivity() : found.sensitivity();
    Status unproved =
        better.isEmpty()
            ? found.status()
            : sensitivity.isPresent() ? Status.LOCALLY_OPTIMAL : Status.FEASIBLE;
    return new Solution(
        problem,
        method(search, better.isPresent()),
        proved ? Status.OPTIMAL : unproved,
        answer,
        tighter(search.shownBound(problem, answer), answer),
        sensitivity,
        List.of(),
        List.of(),
        warnings.stream().distinct().toList());
  }

  private boolean isBetter(Answer answer) {
    return found
        .answer()
        .map(known -> IntervalSearch.cost(problem, answer) < IntervalSearch.cost(problem, known))
        .orElse(true);
  }

  private Polish polished(IntervalSearch search, Answer rough) {
    return problem.optimizes()
        ? search.polished(nonlinear, rough, clock, plan)
        : new Polish(rough, Optional.empty());
  }

  /**
   * A convex model may have come with a bound of its own, which stands unless the answer beats it.
   */
  private double tighter(double bound, Optional<Answer> answer) {
    double earlier = problem.sign() * found.bound();
    boolean stands =
        Double.isFinite(earlier)
            && answer.filter(best -> IntervalSearch.cost(problem, best) < earlier).isEmpty();
    return stands && !(problem.sign() * bound >= earlier) ? found.bound() : bound;
  }

  /** Those about the model and the options. The rest tell what a heuristic may have missed. */
  private List<String> lastingWarnings() {
    Optional<String> idle = Solver.warningOfIdleObjective(nonlinear.reduced());
    return found.warnings().stream()
        .filter(
            warning ->
                problem.warnings().contains(warning)
                    || idle.equals(Optional.of(warning))
                    || warning.contains("had no effect")
                    || warning.contains("checkpoint"))
        .toList();
  }

  /** The engine is the one that found the answer. */
  private Solution.Method method(IntervalSearch search, boolean supersedes) {
    Solution.Method first = found.method();
    return new Solution.Method(
        first.problemClass(),
        supersedes ? Engine.INTERVAL : first.engine(),
        first.title() + ", and then " + IntervalSolver.TITLE,
        first.rewritten(),
        first.binaries(),
        clock.secondsUsed(),
        supersedes
            ? Optional.of(search.effort())
            : first.search().or(() -> Optional.of(search.effort())),
        first.optima(),
        first.population());
  }
}
