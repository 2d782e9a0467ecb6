package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.diagnose.ProblemClass;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.transform.Formulation;
import io.ulam.transform.Margins;
import io.ulam.transform.Obstacles;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Branch and cut is played by a script, and the searches between its two tries are real. */
class HedgingTest {
  /** The least is 3, at -2 and at 2. */
  private static final ReducedProblem WELLS =
      reduced(
          "variables: {x: {lower: -3, upper: 3, start: 1}}\nobjective: {minimize: (x^2 - 4)^2 + 3}");

  private final List<Double> secondsGiven = new ArrayList<>();

  @Test
  void aModelThatTheFirstTrySettlesGetsNoMore() {
    Solution proved = at(2, Status.OPTIMAL, 3);

    assertThat(hedge(new LinearSolver.Limits(16, 1e-6), proved)).isSameAs(proved);
    assertThat(secondsGiven)
        .singleElement()
        .satisfies(seconds -> assertThat(seconds).isBetween(0.0, 2.0));
  }

  @Test
  void withNoTimeLimitBothTriesStillEnd() {
    Solution proved = at(2, Status.OPTIMAL, 3);

    assertThat(hedge(LinearSolver.Limits.DEFAULT, at(0, Status.FEASIBLE, 1), proved))
        .isSameAs(proved);
    assertThat(secondsGiven).hasSize(2);
    assertThat(secondsGiven.get(0)).isLessThanOrEqualTo(5);
    assertThat(secondsGiven.get(1)).isGreaterThan(5).isLessThanOrEqualTo(30);
  }

  @Test
  void withNoProofTheBestPointComesWithTheLastBound() {
    Solution solution =
        hedge(LinearSolver.Limits.DEFAULT, at(0, Status.FEASIBLE, 1), at(1, Status.FEASIBLE, 2.5));

    Solved.assertAnswer(solution, Status.LOCALLY_OPTIMAL, 3);
    assertThat(solution.bound()).isEqualTo(2.5);
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("proof was stopped"));
  }

  @Test
  void anInterruptEndsItAfterTheFirstTry() {
    Solution tried = at(0, Status.FEASIBLE, 1);

    assertThat(hedge(new LinearSolver.Limits(60, 1e-6, () -> true), tried)).isSameAs(tried);
  }

  @Test
  void itSuitsOnlyACurvedModelWithManyBinaries() throws Obstacles {
    assertThat(Hedging.suits(fixedCharges(150, "SUMSQ(x)"))).isTrue();
    assertThat(Hedging.suits(fixedCharges(20, "SUMSQ(x)"))).isFalse();
    assertThat(Hedging.suits(fixedCharges(150, "SUM(x)"))).isFalse();
  }

  private Solution hedge(LinearSolver.Limits limits, Solution... tries) {
    Iterator<Solution> script = List.of(tries).iterator();
    return new Hedging(
            WELLS,
            within -> {
              secondsGiven.add(within.seconds());
              return script.next();
            },
            Solved.plan())
        .solve(limits);
  }

  private static Solution at(double x, Status status, double bound) {
    return new Solution(
        WELLS.problem(),
        Solution.Method.plain(ProblemClass.NLP, Engine.QUADRATIC, "a script", 0),
        status,
        Optional.of(Answer.at(WELLS, new double[] {x})),
        bound,
        Optional.empty(),
        List.of(),
        List.of(),
        List.of());
  }

  private static Formulation fixedCharges(int plants, String cost) throws Obstacles {
    String model =
        """
        variables: {x: {size: %d, lower: 0, upper: 10}}
        constraints: {demand: SUM(x) >= 50}
        objective: {minimize: "SUM(IF(x > 0, 5, 0)) + %s"}
        """
            .formatted(plants, cost);
    return Formulation.of(reduced(model), Margins.NONE);
  }

  private static ReducedProblem reduced(String yaml) {
    return ReducedProblem.of(Solved.problem(yaml));
  }
}
