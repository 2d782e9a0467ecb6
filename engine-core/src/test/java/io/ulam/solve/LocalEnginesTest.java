package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.problem.Problem;
import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.local.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every local method must do. Optima are closed forms, or Hock and Schittkowski's. */
class LocalEnginesTest {
  static final String HS71 =
      """
      variables:
        x: {size: 4, lower: 1, upper: 5, start: [1, 5, 5, 1]}
      constraints:
        product: PRODUCT(x) >= 25
        sphere: SUMSQ(x) = 40
      objective: {minimize: "INDEX(x,1)*INDEX(x,4)*SUM(TAKE(x,3)) + INDEX(x,3)"}
      """;

  private static Solution solve(Method method, String yaml) {
    return Solved.solve(yaml, Engine.of(method));
  }

  private static Solution solve(
      Method method, String variables, String constraints, String objective) {
    return solve(
        method,
        "variables: {%s}\nconstraints: {%s}\nobjective: {%s}"
            .formatted(variables, constraints, objective));
  }

  @ParameterizedTest
  @EnumSource
  void givesTheMultipliersOfALocalOptimum(Method method) {
    Solution solution = solve(method, HS71);
    Solved.assertAnswer(solution, Status.LOCALLY_OPTIMAL, 17.0140173);
    assertThat(Double.isFinite(solution.bound())).isFalse();
    assertThat(solution.method().engine().key()).isEqualTo(method.key());
    Sensitivity sensitivity = solution.sensitivity().orElseThrow();
    assertThat(sensitivity.duals())
        .containsExactly(new double[] {0.5522937, -0.1614686}, within(1e-5));
    assertThat(sensitivity.reducedCosts())
        .containsExactly(new double[] {1.0878712, 0, 0, 0}, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void worksWithALimitedMemory(Method method) {
    LocalOptions options =
        new LocalOptions(Optional.empty(), Optional.of(false), OptionalInt.empty(), 1);
    Solved.assertAnswer(
        Solved.solve(HS71, Engine.of(method), options), Status.LOCALLY_OPTIMAL, 17.0140173);
  }

  /** With x held to 2, y is 8: a unit of the budget brings 1/8, and a unit of the cap 1/2 − 1/8. */
  @ParameterizedTest
  @EnumSource
  void provesAConvexModelFromZerosUnderLn(Method method) {
    Solution solution =
        solve(
            method,
            "x: {lower: 0}, y: {lower: 0}",
            "budget: x + y <= 10, cap: 2*x <= 4",
            "maximize: LN(x) + LN(y)");
    Solved.assertOptimum(solution, StrictMath.log(16));
    assertThat(solution.bound())
        .isBetween(solution.answer().orElseThrow().objective(), StrictMath.log(16) + 3e-6);
    assertThat(solution.sensitivity().orElseThrow().duals())
        .containsExactly(new double[] {0.125, 0.375 / 2}, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void startsOnTheEdgeOfADomain(Method method) {
    Solved.assertOptimum(solve(method, "x: {lower: 0}", "", "minimize: 4/x + x"), 4);
    Solved.assertOptimum(
        solve(
            method, "x: {lower: 0}, y: {lower: 0}", "c: x + y <= 8", "maximize: SQRT(x) + SQRT(y)"),
        4);
    assertThat(
            solve(method, "x: {}", "", "minimize: x - LN(x - 500)")
                .answer()
                .orElseThrow()
                .objective())
        .isCloseTo(501, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void endsOnABoundWhereTheSlopeIsInfinite(Method method) {
    Solution solution =
        solve(
            method,
            "x: {lower: 0, start: 1}, y: {lower: 0, start: 8}",
            "c: x + y = 9",
            "minimize: 2*SQRT(x) + SQRT(y)");
    assertThat(solution.answer().orElseThrow().objective()).isCloseTo(3, within(1e-4));
  }

  @ParameterizedTest
  @EnumSource
  void stepsBackFromAnError(Method method) {
    Solution solution = solve(method, "x: {start: 30}", "", "minimize: x - 2*LN(x)");
    assertThat(solution.answer().orElseThrow().objective())
        .isCloseTo(2 - 2 * StrictMath.log(2), within(1e-8));
  }

  @ParameterizedTest
  @EnumSource
  void leavesASaddleAnInflectionAndAPointWithNoSlopes(Method method) {
    Solved.assertAnswer(
        solve(method, "x: {}, y: {}", "", "minimize: x^2 - y^2 + y^4"),
        Status.LOCALLY_OPTIMAL,
        -0.25);
    Solved.assertAnswer(
        solve(method, "x: {lower: -2, upper: 2, start: 1}", "", "minimize: x^3"),
        Status.LOCALLY_OPTIMAL,
        -8);
    Solved.assertAnswer(
        solve(method, "x: {size: 3, lower: 0}", "c: SUM(x) <= 6", "maximize: PRODUCT(x)"),
        Status.LOCALLY_OPTIMAL,
        8);
    Solved.assertAnswer(
        solve(method, "x: {}, y: {}", "c: x^2 + y^2 = 2", "minimize: x + y"),
        Status.LOCALLY_OPTIMAL,
        -2);
  }

  /** Wächter and Biegler's example, whose linearizations cannot hold within the bounds. */
  @ParameterizedTest
  @EnumSource
  void getsPastAnInconsistentLinearization(Method method) {
    Solution solution =
        solve(
            method,
            "x: {start: -0.5}, s: {lower: 0, start: 1}, t: {lower: 0, start: 1}",
            "a: x^2 - s = -1, b: x - t = 1",
            "minimize: x");
    Solved.assertAnswer(solution, Status.LOCALLY_OPTIMAL, 1);
  }

  @ParameterizedTest
  @EnumSource
  void takesAConeAndRedundantEquations(Method method) {
    Solution solution =
        solve(
            method,
            "t: {}, x: {size: 2}",
            "k: {cone: \"VSTACK(t, x)\"}, a: SUM(x) = 2, b: 3*SUM(x) = 6",
            "minimize: t");
    Solved.assertOptimum(solution, Math.sqrt(2));
  }

  @ParameterizedTest
  @EnumSource
  void isNotFooledByUnits(Method method) {
    Solved.assertOptimum(solve(method, "x: {}", "", "minimize: (x/1e9 - 1)^2"), 0);
    Solution offset = solve(method, "x: {}", "", "minimize: 1e9 + (x - 1)^2");
    assertThat(offset.answer().orElseThrow().values()[0]).isCloseTo(1, within(1e-6));
    Solution tiny = solve(method, "x: {}", "", "minimize: 1e-12*(EXP(x) - 2*x)");
    assertThat(tiny.answer().orElseThrow().values()[0]).isCloseTo(StrictMath.log(2), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void anEndlessObjectiveIsNoOptimum(Method method) {
    Solution solution = solve(method, "x: {lower: 1}", "", "maximize: LN(x)");
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    Solution level = solve(method, "x: {}, y: {}", "", "minimize: (y - 1)^2 + (x/1e10 - 1)^2");
    Solved.assertOptimum(level, 0);
    assertThat(solve(method, "x: {lower: 1}", "", "maximize: x^1.5").warnings())
        .anyMatch(warning -> warning.contains("limit is probably missing"));
  }

  @ParameterizedTest
  @EnumSource
  void provesOnlyAConvexModelInfeasible(Method method) {
    Solution convex =
        solve(
            method,
            "x: {}, y: {}",
            "a: EXP(x) + EXP(y) <= 2, idle: x - y <= 50, b: x + y >= 1",
            "minimize: x");
    assertThat(convex.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(convex.conflict()).containsExactly("a", "b");
    Solution other = solve(method, "x: {}", "a: SIN(x) >= 2", "minimize: x^2");
    assertThat(other.status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(Double.isFinite(other.bound())).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void warnsOfAJumpAndClaimsNothingAtAKink(Method method) {
    Solution jumping =
        solve(
            method,
            "variables: {x: {start: 1}}\nformulas: {fee: \"IF(x > 3, 5, 0)\"}\nobjective: {minimize: (x - 2)^4 + (x - 2)^2 + fee}");
    Solved.assertAnswer(jumping, Status.LOCALLY_OPTIMAL, 0);
    assertThat(jumping.warnings()).anyMatch(warning -> warning.contains("may jump at fee"));
    Solution kinked = solve(method, "x: {start: 3}", "", "minimize: ABS(x - 1) + 0.1*SIN(x)");
    assertThat(kinked.status()).isEqualTo(Status.FEASIBLE);
    assertThat(kinked.answer().orElseThrow().values()[0]).isCloseTo(1, within(1e-4));
  }

  /**
   * Each slope is too faint for the test at the start, and only both variables together can follow
   * it.
   */
  @ParameterizedTest
  @EnumSource
  void followsAFaintSlopeDownAValley(Method method) {
    String wide = "x: {lower: 0, upper: 1e9}, y: {lower: 0, upper: 1e9}, z: {}";
    assertTrueClaim(
        solve(method, wide, "", "minimize: 100*EXP(-x/1e8) + (x - y)^2 + 1000*(EXP(z) - z)"),
        1000 + 100 * StrictMath.exp(-10));
    assertTrueClaim(
        solve(method, wide, "c: y <= x", "minimize: x - 1.000000005*y + EXP(z) - z"), -4);
    assertThat(
            solve(
                    method,
                    "x: {lower: 0}, y: {lower: 0}",
                    "c: EXP(-x/1e10) + (x - y)^2 <= 0.5",
                    "minimize: EXP(-y)")
                .status())
        .isNotEqualTo(Status.INFEASIBLE);
  }

  private static void assertTrueClaim(Solution solution, double optimum) {
    assertThat(solution.bound()).isLessThan(optimum + 1e-5 * Math.abs(optimum));
    assertThat(solution.answer().orElseThrow().objective()).isLessThan(optimum + 1);
  }

  @ParameterizedTest
  @EnumSource
  void aConstantOrATinyScaleHidesNoDescent(Method method) {
    Solution saddle =
        solve(
            method,
            "x: {lower: -1, upper: 1}, y: {lower: -1, upper: 1}",
            "",
            "minimize: 1e7 + x^2 - y^2");
    assertThat(saddle.answer().orElseThrow().objective()).isCloseTo(1e7 - 1, within(1e-6));
    Solved.assertAnswer(
        solve(
            method,
            "x: {size: 3, lower: 0, upper: 100}",
            "c: SUM(x) <= 90",
            "maximize: 500 + PRODUCT(x)"),
        Status.LOCALLY_OPTIMAL,
        27500);
    Solved.assertAnswer(
        solve(method, "x: {lower: -2, start: 1}, y: {start: 2}", "c: y >= x^3", "minimize: y"),
        Status.LOCALLY_OPTIMAL,
        -8);
    Solution tiny =
        solve(method, "x: {lower: 0, start: 1}", "", "minimize: 1 + (1e8*x - 3)^4 - (1e8*x - 3)^2");
    assertThat(
            tiny.status() == Status.FEASIBLE || tiny.answer().orElseThrow().objective() < 0.750001)
        .isTrue();
  }

  @ParameterizedTest
  @EnumSource
  void claimsNothingOnAPlateauAndKeepsWhatItPassedBeforeAJump(Method method) {
    assertThat(
            solve(method, "x: {lower: 0, upper: 200}", "", "maximize: 1 + EXP(-((x - 100)^2))")
                .status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(
            solve(
                    method,
                    "x: {lower: 0, upper: 10, start: 1}",
                    "",
                    "maximize: \"IF(x < 5, x^2, 0)\"")
                .answer()
                .orElseThrow()
                .objective())
        .isGreaterThan(24);
  }

  @Test
  void aModelThatIsAnErrorNearItsStartIsRefusedWithTheCell() {
    assertThatThrownBy(
            () ->
                solve(
                    Method.GRG,
                    "variables: {x: {}}\nformulas: {root: SQRT(SIN(x)*COS(x) - 0.6)}\nobjective: {minimize: root + x^2}"))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("root", "#NUM!", "starting values");
  }

  /** The limit is a count of looks at the clock, so the stops are the same on every run. */
  @Test
  void grgStoppedAtAnyMomentGivesAFeasiblePoint() {
    Problem problem =
        Solved.problem(
            """
            variables: {x: {size: 100, start: 0.1}}
            constraints: {sphere: SUMSQ(x) = 1}
            objective: {minimize: "SUMPRODUCT(SEQUENCE(100), x^4 - x)"}
            """);
    List<Double> objectives = new ArrayList<>();
    for (int looks = 1; looks < 8; looks += 2) {
      AtomicInteger left = new AtomicInteger(looks);
      LinearSolver.Limits limits =
          new LinearSolver.Limits(Double.POSITIVE_INFINITY, 1e-6, () -> left.decrementAndGet() < 0);
      objectives.add(
          Solver.solve(problem, Engine.GRG, limits, Solved.plan())
              .answer()
              .orElseThrow()
              .objective());
    }
    assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(objectives.get(3)).isLessThan(objectives.get(0));
  }

  /** A weighted sum of logarithms is greatest where the shares follow the weights. */
  @Property(tries = 60, seed = "7")
  void allAgreeWithAClosedFormOnRandomAllocations(@ForAll long seed) {
    Random random = new Random(seed);
    double[] weights = random.doubles(2 + random.nextInt(6), 0.1, 10).toArray();
    double budget = StrictMath.pow(10, random.nextInt(9) - 2);
    double sum = Arrays.stream(weights).sum();
    String yaml =
        "data: {w: %s}\nvariables: {x: {size: %d, lower: 0}}\nconstraints: {c: SUM(x) <= %s}\nobjective: {maximize: \"SUMPRODUCT(w, LN(x))\"}"
            .formatted(Arrays.toString(weights), weights.length, budget);
    for (Method method : Method.values()) {
      Solved.assertOptimum(
          solve(method, yaml),
          Arrays.stream(weights).map(w -> w * StrictMath.log(budget * w / sum)).sum());
    }
  }

  /** The start is within the tolerance of each row, and those add up to a gain of 3e-4. */
  @Test
  void aStartThatUsesTheToleranceOfManyRowsDoesNotBeatTheOptimum() {
    String yaml =
        """
        variables: {x: {size: 3001, start: %s}}
        constraints: {begin: "INDEX(x, 1) = 0", step: "DROP(x, 1) = DROP(x, -1)"}
        objective: {maximize: "SIN(INDEX(x, 3001))"}
        """
            .formatted(
                Arrays.toString(
                    IntStream.rangeClosed(0, 3000).mapToDouble(k -> k * 9e-8).toArray()));
    Solved.assertAnswer(solve(Method.INTERIOR, yaml), Status.LOCALLY_OPTIMAL, 0);
  }

  /** Minimizing ∫ (x² + u²) with x' = u and x(0) = 1 gives tanh 1. */
  @Test
  void theInteriorMethodTakesALargeSparseModel() {
    Solution solution =
        solve(
            Method.INTERIOR,
            """
            variables: {x: {size: 2001}, u: {size: 2000, lower: -5}}
            constraints:
              begin: INDEX(x, 1) = 1
              step: DROP(x, 1) = DROP(x, -1) + u/2000
            objective: {minimize: "(SUMSQ((DROP(x, 1) + DROP(x, -1))/2) + SUMSQ(u))/2000"}
            """);
    Solved.assertOptimum(solution, StrictMath.tanh(1));
  }
}
