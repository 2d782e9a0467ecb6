package io.ulam.solve;

import static io.ulam.solve.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.LinearSolver;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NoAnswerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      continuous | a: x <= 2, b: x <= 30, c: SUM(x) >= 5, d: SUM(x) <= 90    | a[1] a[2] c
      integer    | a: 2*SUM(x) >= 3, b: x <= 9, c: 2*SUM(x) <= 3.5          | a c
      continuous | a: SUMSQ(x) <= 2, b: x <= 9, c: SUM(x) >= 3              | a c
      continuous | a: x <= 9, b: MIN(x) >= 4, c: SUM(x) <= 7                | b c
      """)
  void aConflictHasNoConstraintToSpare(String type, String constraints, String conflict) {
    Solution solution =
        solve(
            "variables: {x: {size: 2, lower: 0, type: %s}}\nconstraints: {%s}"
                .formatted(type, constraints));
    assertThat(solution.conflict()).containsExactly(conflict.split(" "));
    assertThat(solution.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIMPLEX", "BARRIER"})
  void namesTheDecisionsThatRunAway(Engine engine) {
    Solution solution =
        solve(
            "variables: {x: {}, y: {}, z: {lower: 0, upper: 1}}\nconstraints: {c: x <= y + z}\nobjective: {maximize: x + z}",
            engine);
    assertThat(solution.runaway()).containsExactly("x", "y");
  }

  /**
   * A market split problem (Cornuejols and Dawande, 1999), which no branch and cut ends in hours.
   */
  @ParameterizedTest
  @EnumSource(names = {"SIMPLEX", "BARRIER"})
  void anInterruptedSearchGivesItsBestPointAndBound(Engine engine) {
    Problem hard =
        Solved.problem(
            """
        variables: {x: {size: 60, type: binary}}
        formulas: {a: 'MAKEARRAY(7, 60, LAMBDA(i, j, INT(50 + 50*SIN(i*i*j + j*j))))'}
        objective: {minimize: 'SUM(ABS(MMULT(a, x) - 1500))'}
        """);
    AtomicBoolean answered = new AtomicBoolean();
    Solution solution =
        Solver.solve(
            hard,
            engine,
            new LinearSolver.Limits(Double.POSITIVE_INFINITY, 0, answered::get),
            Solved.plan(standing -> answered.set(Double.isFinite(standing.gap()))));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.bound()).isLessThan(solution.answer().orElseThrow().objective());
    assertThat(solution.warnings()).containsExactly("The search was interrupted.");
  }
}
