package io.ulam.solve;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.transform.Formulation;
import io.ulam.transform.Margins;
import io.ulam.transform.Reach;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Turns an engine's point into an answer that the user's formulas bear out. The program lets a test
 * such as {@code x > 5} go either way at 5, and the formulas do not, so the point may have to move
 * a little to the side that the program chose.
 */
final class Settling {
  private static final double SECONDS_TO_SETTLE = 2;
  private static final MathContext TIDY = new MathContext(11);
  private static final double NOISE = 1e-9;

  /** Tried in turn with the integers held. The later ones are above an engine's tolerance. */
  private static final List<Margins> NARROW =
      List.of(
          new Margins(1e-9, 0),
          new Margins(1e-9, 1e-9),
          new Margins(3e-7, 0),
          new Margins(3e-7, 3e-7),
          new Margins(1e-5, 0));

  /** For a new search, in which a binary may be off by 1e-6 and carry its big-M with it. */
  private static final List<Margins> WIDE = List.of(new Margins(1e-5, 0), new Margins(1e-3, 0));

  private final ReducedProblem reduced;
  private final Reach reach;
  private final Engine engine;
  private final Clock clock;
  private final double bound;
  private Answer best;

  Settling(ReducedProblem reduced, Formulation formulation, Engine.Run run, Clock clock) {
    this(
        reduced,
        formulation,
        run.engine(),
        run.found().point().orElseThrow(),
        run.found().bound(),
        clock);
    if (formulation.testsContinuous()
        && !isAsGoodAs(run.found().point().orElseThrow().objective())) {
      searchAgain();
    }
  }

  private Settling(
      ReducedProblem reduced,
      Formulation formulation,
      Engine engine,
      LinearSolution.Point point,
      double bound,
      Clock clock) {
    this.reduced = reduced;
    this.reach = formulation.reach();
    this.engine = engine;
    this.clock = clock;
    this.bound = bound;
    this.best = Answer.at(reduced, point.values());
    if (!formulation.rewritten().isEmpty() || reduced.mayFail()) {
      consider(point.values());
    }
    if (formulation.testsContinuous() && !isAsGoodAs(point.objective())) {
      nudge(point.values(), point.objective());
    }
  }

  /** The best that can be had with a point's own integers, which may not be feasible. */
  static Answer nearby(
      ReducedProblem reduced, Formulation formulation, LinearSolution.Point point, Clock clock) {
    return new Settling(reduced, formulation, Engine.AUTO, point, Double.NaN, clock).answer();
  }

  /** The best that was found, which may not be feasible. */
  Answer answer() {
    return best;
  }

  boolean isProved() {
    return isAsGoodAs(bound);
  }

  private boolean isAsGoodAs(double objective) {
    return best.isFeasible()
        && (!reduced.problem().optimizes()
            || Math.abs(best.objective() - objective)
                <= clock.limits().allowedGap(best.objective())
                    + NOISE * Math.abs(best.objective()));
  }

  private void nudge(double[] point, double aim) {
    Clock brief = clock.forAtLeast(SECONDS_TO_SETTLE);
    for (Margins margins : NARROW) {
      if (isAsGoodAs(aim)) {
        return;
      }
      ConicProgram program = Formulation.of(reduced, margins, reach).program();
      if (program.linear().columns() == point.length) {
        ConicProgram held = program.withIntegersAt(point);
        Engine.AUTO.run(held, brief).found().point().ifPresent(found -> consider(found.values()));
      }
    }
  }

  /** The integers themselves may rest on a test that cannot go their way. */
  private void searchAgain() {
    for (Margins margins : WIDE) {
      Optional<LinearSolution.Point> found =
          clock.isOver()
              ? Optional.empty()
              : engine
                  .run(Formulation.of(reduced, margins, reach).program(), clock)
                  .found()
                  .point();
      if (found.isEmpty()) {
        return;
      }
      consider(found.get().values());
      if (!isAsGoodAs(bound)) {
        nudge(found.get().values(), bound);
      }
      if (best.isFeasible()
          && reduced.problem().sign() * (best.objective() - found.get().objective())
              <= NOISE * Math.abs(best.objective())) {
        return;
      }
    }
  }

  /**
   * An engine's 1e-13 would pass for more than 0, so the point is also tried without its last
   * digits.
   */
  void consider(double[] point) {
    double[] tidy =
        Arrays.stream(point)
            .map(x -> Math.abs(x) < NOISE / 10 ? 0 : new BigDecimal(x, TIDY).doubleValue())
            .toArray();
    for (double[] each : List.of(point, tidy)) {
      Answer answer = Answer.at(reduced, each);
      double gain = reduced.problem().sign() * (best.objective() - answer.objective());
      if (answer.isFeasible()
          && (!best.isFeasible() || gain > NOISE * Math.max(1, Math.abs(best.objective())))) {
        best = answer;
      }
    }
  }
}
