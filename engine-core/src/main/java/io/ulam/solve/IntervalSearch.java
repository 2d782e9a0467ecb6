package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.interval.IntervalBounding;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Effort;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.TreeSearch;
import java.util.List;
import java.util.Optional;

/**
 * How one interval branch and bound ended.
 *
 * @param best checked on the user's formulas
 * @param bound of the objective to minimize; infinite upwards if there is no feasible point
 */
record IntervalSearch(Optional<Answer> best, double bound, Effort effort, List<String> warnings) {
  /** In the tree search, on the plan's workers and with its checkpoint. */
  static IntervalSearch shared(
      Nonlinear nonlinear, IntervalBounding bounding, Clock clock, SearchPlan plan) {
    Problem problem = nonlinear.problem();
    Optional<Saving> saving =
        plan.saving(bounding.program()::fingerprint, problem.unknowns().size());
    Staffing staffing = plan.staffing().times(problem.sign());
    // The boxes of a head start are not saved.
    Pacing pacing = saving.isPresent() ? staffing.pacing().withoutHeadStart() : staffing.pacing();
    TreeSearch.Outcome outcome =
        TreeSearch.run(
            bounding,
            point ->
                checked(nonlinear, point).stream()
                    .mapToDouble(answer -> cost(problem, answer))
                    .findFirst(),
            clock,
            new Staffing(staffing.workers(), pacing, staffing.watcher()),
            saving);
    return new IntervalSearch(
        outcome.incumbent().flatMap(incumbent -> checked(nonlinear, incumbent.point())),
        outcome.bound(),
        outcome.effort(),
        outcome.warnings());
  }

  /** On the driver, for a counted amount of work. */
  static IntervalSearch counted(
      Nonlinear nonlinear, IntervalBounding bounding, long work, Clock clock) {
    double began = clock.secondsUsed();
    Descent.Findings findings = bounding.searchWithin(work, clock);
    return new IntervalSearch(
        Optional.ofNullable(findings.point()).flatMap(point -> checked(nonlinear, point)),
        findings.bound(),
        new Effort(
            bounding.racers().get(0).name(),
            0,
            false,
            findings.nodes(),
            1,
            clock.secondsUsed() - began,
            0,
            0),
        List.of());
  }

  static Optional<Answer> checked(Nonlinear nonlinear, double[] point) {
    return Optional.of(Answer.at(nonlinear.reduced(), point)).filter(Answer::isFeasible);
  }

  /** The objective to minimize. */
  static double cost(Problem problem, Answer answer) {
    return problem.optimizes() ? problem.sign() * answer.objective() : 0;
  }

  boolean showsInfeasible() {
    return best.isEmpty() && bound == Double.POSITIVE_INFINITY;
  }

  /** Whether an answer is within the gap of the bound. */
  boolean proves(Problem problem, Answer answer, Clock clock) {
    double cost = cost(problem, answer);
    return cost - bound <= clock.limits().allowedGap(cost);
  }

  /**
   * In the problem's own sense, and never past an answer, which may gain from the tolerance of its
   * rows.
   */
  double shownBound(Problem problem, Optional<Answer> answer) {
    double least = Math.min(bound, answer.map(found -> cost(problem, found)).orElse(bound));
    return problem.optimizes() && Double.isFinite(least)
        ? problem.sign() * least + 0.0
        : Double.NaN;
  }

  /** An answer after a last local search, unless that would cost its proof. */
  Polish polished(Nonlinear nonlinear, Answer rough, Clock clock, SearchPlan plan) {
    Polish polish = Polish.of(nonlinear, rough, clock, plan);
    return proves(nonlinear.problem(), polish.answer(), clock)
            || !proves(nonlinear.problem(), rough, clock)
        ? polish
        : new Polish(rough, Optional.empty());
  }
}
