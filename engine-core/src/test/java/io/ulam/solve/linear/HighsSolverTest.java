package io.ulam.solve.linear;

import static io.ulam.solve.linear.Programs.NONE;
import static io.ulam.solve.linear.Programs.maximize;
import static io.ulam.solve.linear.Programs.minimize;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver.Limits;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HighsSolverTest {
  // Hillier and Lieberman, Introduction to Operations Research: the Wyndor Glass Co.
  @Test
  void aMaximumHasItsTextbookPointAndShadowPrices() {
    LinearSolution solution =
        maximize(3, 5).plus(100).atMost(4, 1, 0).atMost(12, 0, 2).atMost(18, 3, 2).solve();
    assertOptimal(solution, 136);
    assertClose(solution.point().orElseThrow().values(), 2, 6);
    assertClose(solution.duals().orElseThrow().rows(), 0, 1.5, 1);
  }

  // The dual of the same: its point is the prices above, and its prices are the point.
  @Test
  void aMinimumHasItsShadowPricesAndReducedCosts() {
    LinearSolution solution = minimize(4, 12, 18).atLeast(3, 1, 0, 3).atLeast(5, 0, 2, 2).solve();
    assertOptimal(solution, 36);
    assertClose(solution.duals().orElseThrow().rows(), 2, 6);
    assertClose(solution.duals().orElseThrow().reducedCosts(), 2, 0, 0);
  }

  // Winston, Operations Research: Dakota Furniture, where forcing in a table loses 5.
  @Test
  void aReducedCostIsTheChangeInAMaximum() {
    LinearSolution solution =
        maximize(60, 30, 20)
            .atMost(48, 8, 6, 1)
            .atMost(20, 4, 2, 1.5)
            .atMost(8, 2, 1.5, 0.5)
            .solve();
    assertOptimal(solution, 280);
    assertClose(solution.duals().orElseThrow().reducedCosts(), 0, -5, 0);
  }

  // Winston: Telfa, whose relaxation gives 41.25.
  @Test
  void anIntegerOptimumIsExactlyWholeAndHasNoDuals() {
    LinearSolution solution = maximize(8, 5).atMost(6, 1, 1).atMost(45, 9, 5).whole(0, 1).solve();
    assertOptimal(solution, 40);
    assertThat(solution.point().orElseThrow().values()).containsExactly(5, 0);
    assertThat(solution.duals()).isEmpty();
  }

  @Test
  void unboundedAndInfeasibleAreToldApart() {
    assertStatus(maximize(1, 1).atMost(1, 1, -1), Status.UNBOUNDED);
    assertStatus(maximize(1, 1).atMost(1, 1, -1).whole(0, 1), Status.UNBOUNDED);
    assertStatus(maximize(1).atMost(1, 1).atLeast(2, 1), Status.INFEASIBLE);
    assertStatus(minimize(1).bounds(0, 2, 1), Status.INFEASIBLE);
    assertStatus(minimize(1).bounds(0, 0.2, 0.8).whole(0), Status.INFEASIBLE);
    // Infeasible, and so is its dual.
    assertStatus(maximize(1, 1).atLeast(1, 1, -1).atLeast(1, -1, 1), Status.INFEASIBLE);
    // The relaxation is unbounded, but no whole numbers fit.
    assertStatus(maximize(0, 0, 1).between(1, 1, 2, -2, 0).whole(0, 1), Status.INFEASIBLE);
  }

  @Test
  void programsWithNothingInThemAreStillJudged() {
    assertOptimal(minimize().plus(7).solve(), 7);
    assertOptimal(minimize().atMost(1).solve(), 0);
    assertStatus(minimize().atLeast(1), Status.INFEASIBLE);
    assertOptimal(maximize(2).bounds(0, 0, 3).solve(), 6);
    assertStatus(maximize(2), Status.UNBOUNDED);
    assertStatus(maximize(2).atLeast(1, 0), Status.INFEASIBLE);
  }

  @Test
  void tinyCoefficientsCount() {
    LinearSolution tinyRow = maximize(1).atMost(5e-14, 1e-14).solve();
    assertOptimal(tinyRow, 5);
    assertThat(tinyRow.duals().orElseThrow().rows()[0]).isCloseTo(1e14, within(1.0));
    // Breaching the row by 0.1 is within HiGHS's absolute tolerance.
    assertOptimal(maximize(1).bounds(0, 0, 5.1).atMost(1e-6, 2e-7).solve(), 5);
    assertOptimal(maximize(1, 0).atMost(1, 1e-13, 1).solve(), 1e13);
    assertOptimal(maximize(1, 0).atMost(1, 1e-13, 1).atLeast(0, 1, 1).solve(), 1e13);
    assertOptimal(maximize(1, 0).atMost(1, 1e-10, 1).atLeast(0, 1, 1).whole(1).solve(), 1e10);
    assertOptimal(maximize(1e-10, 2e-10).atMost(1e12, 1, 1).atMost(0, -1, 1).solve(), 150);
  }

  @Test
  void hugeNumbersAreNotInfinite() {
    assertOptimal(maximize(1).atMost(3e16, 1e16).solve(), 3);
    assertOptimal(maximize(1, 2).between(6e6, 6e6, 4e6, 3e6).solve(), 4);
    assertOptimal(maximize(1e21, 2e21).atMost(1, 1, 1).solve(), 2e21);
    assertOptimal(maximize(1).bounds(0, 0, 1e25).solve(), 1e25);
    assertOptimal(minimize(1).atLeast(1e22, 1).solve(), 1e22);
    assertOptimal(maximize(1, 1).bounds(0, -1e30, 1e30).atMost(4, 1, 2).solve(), 4);
  }

  @Test
  void aCoefficientThatCannotBeKeptProvesNothingFalse() {
    // The true maximum is 1e17; without the coefficient there would be none.
    LinearSolution solution = maximize(1, 0).atMost(1, 1e-17, 1).atLeast(0, 1, 1).solve();
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.warnings()).anyMatch(warning -> warning.contains("for zero"));
  }

  @Test
  void aBigMLetsNothingThroughAClosedGate() {
    // Make 10 at a fixed cost of 1000, or buy them at 50 each.
    LinearSolution solution =
        minimize(1, 50, 1000)
            .atLeast(10, 1, 1, 0)
            .atMost(0, 1, 0, -1e9)
            .bounds(2, 0, 1)
            .whole(2)
            .solve();
    assertOptimal(solution, 500);
  }

  @Test
  void aLimitGivesTheBestPointAndATrueBound() {
    LinearProgram hard = marketSplit();
    LinearSolution stopped = new HighsSolver().solve(hard, new Limits(1, 1e-6));
    assertThat(stopped.status()).isIn(Status.FEASIBLE, Status.NO_SOLUTION);
    stopped.point().ifPresent(best -> assertThat(stopped.bound()).isLessThan(best.objective()));
    assertThat(stopped.warnings()).isEmpty();

    assertThat(new HighsSolver().solve(hard, new Limits(0, 1e-6)).status())
        .isIn(Status.FEASIBLE, Status.NO_SOLUTION);

    LinearSolution loose = new HighsSolver().solve(hard, new Limits(NONE, 2));
    assertThat(loose.status()).isEqualTo(Status.OPTIMAL);
    assertThat(loose.bound()).isLessThan(loose.point().orElseThrow().objective());
  }

  /** Cornuéjols and Dawande's family, which takes branch and bound hours at this size. */
  private static LinearProgram marketSplit() {
    int rows = 6;
    int choices = 50;
    Random random = new Random(1);
    double[] costs = new double[choices + rows];
    Arrays.fill(costs, choices, costs.length, 1);
    Programs program = minimize(costs);
    IntStream.range(0, choices).forEach(column -> program.bounds(column, 0, 1).whole(column));
    for (int row = 0; row < rows; row++) {
      double[] demand = new double[costs.length];
      Arrays.setAll(demand, column -> column < choices ? random.nextInt(100) : 0);
      double half = Math.floor(Arrays.stream(demand).sum() / 2);
      demand[choices + row] = 1;
      program.between(half, half, demand);
    }
    return program.build();
  }

  @Test
  void aMalformedProgramIsRejected() {
    assertThatIllegalArgumentException().isThrownBy(() -> minimize(Double.NaN).build());
    assertThatIllegalArgumentException().isThrownBy(() -> minimize(1).atMost(1, NONE).build());
    assertThatIllegalArgumentException().isThrownBy(() -> minimize(1).atLeast(NONE, 1).build());
    SparseRows twice = new SparseRows(new int[] {0, 2}, new int[] {0, 0}, new double[] {1, 1});
    assertThatIllegalArgumentException().isThrownBy(() -> twice.checkColumns(1));
  }

  private static void assertStatus(Programs program, Status status) {
    LinearSolution solution = program.solve();
    assertThat(solution.status()).isEqualTo(status);
    assertThat(solution.point().isPresent()).isEqualTo(status == Status.UNBOUNDED);
  }

  private static void assertOptimal(LinearSolution solution, double objective) {
    double size = Math.max(1, Math.abs(objective));
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.point().orElseThrow().objective())
        .isCloseTo(objective, within(1e-9 * size));
    assertThat(solution.bound()).isCloseTo(objective, within(1e-6 * size));
    assertThat(solution.warnings()).isEmpty();
  }

  private static void assertClose(double[] actual, double... expected) {
    assertThat(actual).containsExactly(expected, within(1e-9));
  }
}
