package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.evolve.Archipelago;
import io.ulam.solve.evolve.SearchSpace;
import io.ulam.solve.evolve.Strategy;
import io.ulam.solve.linear.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One solve of one problem by a population method. It proves nothing. */
final class PopulationSolver {
  private final Nonlinear nonlinear;
  private final Problem problem;
  private final Engine engine;
  private final Clock clock;
  private final SearchPlan plan;
  private final List<String> warnings;

  PopulationSolver(Nonlinear nonlinear, Engine engine, Clock clock, SearchPlan plan) {
    this.nonlinear = nonlinear;
    this.problem = nonlinear.problem();
    this.engine = engine;
    this.clock = clock;
    this.plan = plan;
    this.warnings = new ArrayList<>(problem.warnings());
  }

  Solution solve() {
    List<String> contradicted = Solver.contradictions(problem, warnings);
    if (!contradicted.isEmpty()) {
      return solution(Status.INFEASIBLE, Optional.empty(), contradicted, Optional.empty());
    }
    nonlinear.requireAtMost(Archipelago.MOST_VARIABLES, engine);
    Solver.warningOfIdleObjective(nonlinear.reduced()).ifPresent(warnings::add);
    SearchSpace space = nonlinear.searchSpace(plan.local().seed());
    nonlinear.warningOfMissingBounds(space.region()).ifPresent(warnings::add);
    Archipelago.Outcome outcome =
        Archipelago.run(
            space,
            new Archipelago.Plan(
                strategy(),
                plan.local().islands().orElse(Archipelago.USUAL_ISLANDS),
                plan.local().seed()),
            clock,
            plan.staffing().times(problem.sign()),
            plan.checkpoint());
    warnings.addAll(outcome.warnings());
    if (outcome.stop() == Archipelago.Stop.TIME) {
      warnings.add(Solver.warningOfStop(clock));
    } else if (outcome.stop() == Archipelago.Stop.RUNAWAY) {
      warnings.add(NonlinearSolver.RUNAWAY);
    } else if (!Double.isFinite(outcome.best().violation())) {
      throw nonlinear.undefined();
    }
    Answer answer = Answer.at(nonlinear.reduced(), outcome.best().x());
    if (!answer.isFeasible()) {
      warnings.add(NonlinearSolver.warningOfNearest(answer));
      return solution(Status.NO_SOLUTION, Optional.empty(), List.of(), Optional.of(outcome));
    }
    return solution(Status.FEASIBLE, Optional.of(answer), List.of(), Optional.of(outcome));
  }

  private Strategy strategy() {
    return engine == Engine.SCATTER ? Strategy.SCATTER : Strategy.EVOLUTIONARY;
  }

  private Solution solution(
      Status status,
      Optional<Answer> answer,
      List<String> conflict,
      Optional<Archipelago.Outcome> outcome) {
    Solution.Method method =
        new Solution.Method(
            nonlinear.problemClass(),
            engine,
            strategy().title(),
            List.of(),
            0,
            clock.secondsUsed(),
            Optional.empty(),
            Optional.empty(),
            outcome);
    return new Solution(
        problem,
        method,
        status,
        answer,
        Double.NaN,
        Optional.empty(),
        conflict,
        List.of(),
        List.copyOf(warnings));
  }
}
