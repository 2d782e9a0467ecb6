package io.ulam.solve.cpsat;

import static io.ulam.solve.linear.Programs.NONE;
import static io.ulam.solve.linear.Programs.maximize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.solve.linear.Exchange;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver.Limits;
import io.ulam.solve.linear.Programs;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CpSatSolverTest {
  private final Listener listener = new Listener(OptionalDouble.empty());

  @Test
  void refusesWhatWholeNumbersCannotStateExactly() {
    assertThat(suits(maximize(1, 1).binary().atMost(1, 0.35, 1 / 3.0))).isTrue();

    assertThat(suits(maximize(1, 1).binary().continuous(0))).isFalse();
    assertThat(suits(maximize(1, 1).binary().bounds(0, 0, NONE))).isFalse();
    assertThat(suits(maximize(1, 1).binary().bounds(0, 0, 1e30))).isFalse();
    assertThat(suits(maximize(1, Math.PI).binary())).isFalse();
    assertThat(suits(maximize(1, 1e-300).binary())).isFalse();
    assertThat(suits(maximize(1, 1).binary().atMost(1, 1, Math.sqrt(2)))).isFalse();
    assertThat(suits(maximize(1, 1).binary().atMost(1, 1e-9, 1e9))).isFalse();
    assertThat(
            suits(
                maximize(1, 1)
                    .binary()
                    .bounds(0, 0, 1e9)
                    .bounds(1, 0, 1e9)
                    .atMost(1, 1e9, 1 - 1e9)))
        .isFalse();
    assertThatIllegalArgumentException().isThrownBy(() -> solve(maximize(1, Math.PI).binary()));
  }

  @Test
  void takesBoundsThatRowsImplyInTurn() {
    Programs chain =
        maximize(1, 1)
            .binary()
            .bounds(0, 0, NONE)
            .bounds(1, 0, NONE)
            .atMost(0, 1, -2)
            .atMost(7, 0, 2);
    assertThat(optimum(chain)).isEqualTo(9);
  }

  @Test
  void takesAContinuousColumnOnlyIfAnEquationMakesItWhole() {
    assertThat(optimum(withFreeTotal().between(1, 1, -3, -4, 1))).isEqualTo(8);

    assertThat(suits(withFreeTotal().between(0.5, 0.5, -3, -4, 1))).isFalse();
    assertThat(suits(withFreeTotal().between(1, 1, -3, -4, 2))).isFalse();
    assertThat(suits(withFreeTotal().between(1, 2, -3, -4, 1))).isFalse();
  }

  @Test
  void aLimitGivesByRoundingErrorAndNoMore() {
    assertThat(optimum(maximize(1, 1).binary().atMost(0.3, 0.1, 0.2))).isEqualTo(2);
    assertThat(optimum(maximize(1, 1).binary().atMost(0.29999, 0.1, 0.2))).isEqualTo(1);
    assertThat(optimum(maximize(1, 1).binary().atMost(2e-9, 1e-9, 2e-9))).isEqualTo(1);
    assertThat(optimum(maximize(1, 1).binary().atMost(2_999_999_999.0, 1e9, 2e9))).isEqualTo(1);
  }

  @Test
  void crossedLimitsAreInfeasible() {
    assertThat(solve(maximize(1).binary().bounds(0, 1, 0)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(maximize(1).binary().bounds(0, 0.2, 0.8)).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(solve(maximize(1).binary().between(1, 1, 2)).status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solve(maximize(1).binary().atMost(-1e30, 1)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void aConstantObjectiveIsOptimalAtAnyPoint() {
    assertThat(optimum(maximize(0, 0).binary().plus(4).between(1, 1, 1, 1))).isEqualTo(4);
    assertThat(optimum(maximize().binary().plus(4))).isEqualTo(4);
    assertThat(solve(maximize().binary().atMost(-1)).status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void cancellingEndsWithTheBestPointAndABound() {
    Limits untilAPoint = new Limits(NONE, 0, () -> !listener.points.isEmpty());

    LinearSolution solution = new CpSatSolver().solve(hardKnapsack(), untilAPoint, listener);

    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.bound()).isFinite().isGreaterThan(solution.point().get().objective());
  }

  @Test
  void boundsAreReportedWhileNoPointIsFound() {
    LinearProgram program = hardKnapsack();
    double beyondReach = new CpSatSolver().solve(program, new Limits(NONE, 0.05), listener).bound();
    Listener waiting = new Listener(OptionalDouble.of(0.996 * beyondReach));
    Limits untilABound = new Limits(10, 0, () -> !waiting.bounds.isEmpty());

    LinearSolution solution = new CpSatSolver().solve(program, untilABound, waiting);

    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(waiting.bounds).hasSizeGreaterThan(1).last().isEqualTo(solution.bound());
  }

  @Test
  void stoppingAtAnyMomentClaimsNothingFalse() {
    LinearProgram program = hardKnapsack();
    double reached =
        new CpSatSolver()
            .solve(program, new Limits(NONE, 0.05), listener)
            .point()
            .get()
            .objective();
    for (double seconds = 1e-4; seconds < 0.2; seconds *= 1.5) {
      LinearSolution solution = new CpSatSolver().solve(program, new Limits(seconds, 0), listener);
      assertThat(solution.status()).isIn(Status.NO_SOLUTION, Status.FEASIBLE);
      assertThat(solution.bound()).isGreaterThan(reached);
    }
  }

  @Test
  void aWideGapEndsTheSearchAndKeepsTheTrueBound() {
    LinearSolution solution =
        new CpSatSolver().solve(hardKnapsack(), new Limits(NONE, 0.05), listener);

    double objective = solution.point().orElseThrow().objective();
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.bound()).isGreaterThan(objective).isLessThanOrEqualTo(1.05 * objective);
  }

  @Test
  void whatTheExchangeThrowsReachesTheCaller() {
    Exchange failing =
        new Exchange() {
          @Override
          public void found(double[] point) {
            throw new UnsupportedOperationException("no room");
          }
        };
    assertThatThrownBy(() -> new CpSatSolver().solve(hardKnapsack(), Limits.DEFAULT, failing))
        .hasMessage("no room");
  }

  /** After Chu and Beasley (1998): each profit follows its item's weights. */
  private static LinearProgram hardKnapsack() {
    Random random = new Random(1);
    double[][] weights = new double[20][];
    Arrays.setAll(weights, row -> random.ints(100, 1, 1001).asDoubleStream().toArray());
    Programs program =
        maximize(
                IntStream.range(0, 100)
                    .mapToDouble(item -> Arrays.stream(weights).mapToDouble(row -> row[item]).sum())
                    .map(total -> total / weights.length + random.nextInt(500))
                    .toArray())
            .binary();
    Arrays.stream(weights).forEach(row -> program.atMost(Arrays.stream(row).sum() / 4, row));
    return program.build();
  }

  private static Programs withFreeTotal() {
    return maximize(0, 0, 1).binary().continuous(2).bounds(2, -NONE, NONE);
  }

  private static boolean suits(Programs program) {
    return CpSatSolver.suits(program.build());
  }

  private static LinearSolution solve(Programs program) {
    return new CpSatSolver().solve(program.build(), Limits.DEFAULT, Exchange.NONE);
  }

  private static double optimum(Programs program) {
    LinearSolution solution = solve(program);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    return solution.point().orElseThrow().objective();
  }
}
