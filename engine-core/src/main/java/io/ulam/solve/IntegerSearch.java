package io.ulam.solve;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.refusal.Refusal;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.integer.BranchAndCut;
import io.ulam.solve.integer.Cutter;
import io.ulam.solve.integer.Fingerprint;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.tree.Checkpoint;
import io.ulam.solve.tree.Effort;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.TreeSearch;
import io.ulam.transform.Formulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The tree search of one formulation, with each incumbent checked on the user's own formulas. */
record IntegerSearch(
    ReducedProblem reduced, Formulation formulation, Engine engine, Clock clock, SearchPlan plan) {
  /** What was found, and the effort if the tree search found it. */
  record Result(Engine.Run run, Optional<Effort> effort) {}

  /** The premise is the scouted answer that the formulation rests on, if any. */
  Result run(Optional<Checkpoint> earlier, double[] premise) {
    ConicProgram program = formulation.program();
    Optional<Saving> saving =
        plan.checkpoint()
            .map(
                file ->
                    new Saving(
                        file,
                        new Checkpoint.Subject(
                            Fingerprint.of(program), program.linear().columns(), premise),
                        earlier));
    if (!BranchAndCut.suits(program)) {
      return alone(
          unusedOptions(
              program.linear().hasIntegers()
                  ? "The search is not shared, since the model has numbers under 1e-7 or over 1e12"
                  : "The model needs no search over integers"));
    }

    TreeSearch.Outcome outcome =
        TreeSearch.run(
            new BranchAndCut(program, racers(), clock.limits().gap()),
            this::objectiveAt,
            clock,
            plan.staffing().times(sign()),
            saving);
    if (suitsOneSolver(outcome)) {
      List<String> warnings = new ArrayList<>(outcome.warnings());
      warnings.addAll(
          unusedOptions(
              "The shared search gave way to one solver alone, since "
                  + outcome.trouble().orElseThrow()));
      Result alone = alone(warnings);
      if (isNoWorse(alone.run.found(), outcome)) {
        return alone;
      }
    }
    return new Result(
        new Engine.Run(engine.chosenFor(program), solution(outcome)),
        Optional.of(outcome.effort()));
  }

  /**
   * Alone, a solver can prove that the objective has no end, and Settling can move its point across
   * a strict test.
   */
  private boolean suitsOneSolver(TreeSearch.Outcome outcome) {
    boolean stuckAtOnce =
        outcome.effort().workers() == 0
            || !Double.isFinite(outcome.bound())
            || outcome.incumbent().isEmpty();
    return outcome.trouble().isPresent()
        && (stuckAtOnce || formulation.testsContinuous())
        && !clock.isOver();
  }

  private boolean isNoWorse(LinearSolution alone, TreeSearch.Outcome outcome) {
    return outcome.incumbent().isEmpty()
        || alone.status() == LinearSolution.Status.UNBOUNDED
        || alone
            .point()
            .filter(
                point ->
                    sign() * point.objective()
                        <= outcome.incumbent().get().objective()
                            + clock.limits().allowedGap(point.objective()))
            .isPresent();
  }

  private Result alone(List<String> warnings) {
    Engine.Run run = engine.run(formulation.program(), clock);
    return new Result(
        new Engine.Run(run.engine(), run.found().withWarnings(warnings)), Optional.empty());
  }

  private List<String> unusedOptions(String why) {
    return plan.checkpoint().isEmpty() && plan.solver().isEmpty()
        ? List.of()
        : List.of(why + ", so --checkpoint and --solver had no effect on the result.");
  }

  private int sign() {
    return formulation.program().linear().sense().sign();
  }

  private List<Cutter> racers() {
    ConicProgram program = formulation.program();
    if (plan.solver().isEmpty()) {
      return program.isLinear() && engine != Engine.BARRIER
          ? Cutter.RACERS.stream().filter(racer -> racer.takes(program)).toList()
          : List.of(Cutter.SCIP, Cutter.SCIP_LEAN);
    }
    Cutter chosen = plan.solver().get();
    if (!chosen.takes(program)) {
      throw new Refusal(
          "--solver " + chosen.key(),
          program.isLinear()
              ? "it takes only bounded integers, with coefficients of a few digits"
              : "it takes only linear models",
          "Use scip, or leave the option out");
    }
    return List.of(chosen);
  }

  private OptionalDouble objectiveAt(double[] point) {
    Answer answer =
        Settling.nearby(
            reduced,
            formulation,
            new LinearSolution.Point(point, formulation.program().objective(point)),
            clock);
    return !answer.isFeasible()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            sign()
                * (reduced.problem().optimizes()
                    ? answer.objective()
                    : formulation.program().objective(point)));
  }

  private LinearSolution solution(TreeSearch.Outcome outcome) {
    Optional<LinearSolution.Point> point =
        outcome
            .incumbent()
            .map(
                best ->
                    new LinearSolution.Point(
                        best.point(), formulation.program().objective(best.point())));
    LinearSolution.Status status =
        point.isPresent()
            ? outcome.settled() ? LinearSolution.Status.OPTIMAL : LinearSolution.Status.FEASIBLE
            : outcome.settled()
                ? LinearSolution.Status.INFEASIBLE
                : LinearSolution.Status.NO_SOLUTION;
    return new LinearSolution(
            status, point, sign() * outcome.bound() + 0.0, Optional.empty(), outcome.warnings())
        .withWarnings(
            outcome
                .trouble()
                .map("A part of the search is left open, because %s."::formatted)
                .stream()
                .toList());
  }
}
