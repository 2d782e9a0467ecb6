package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.interval.Interval;
import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.MemoryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalEngineTest {
  /**
   * A well a thousandth wide, which sampling does not find. Its floor is 7.3^2/100 - 2, to seven
   * digits.
   */
  private static final String WELL =
      """
      variables: {x: {lower: -10, upper: 10}, y: {lower: -10, upper: 10}}
      objective: {minimize: (x^2 + y^2)/100 - 2*EXP(-1000000*((x - 7.3)^2 + y^2))}
      """;

  /** Hock and Schittkowski's problem 71. */
  private static final String HS71 =
      """
      variables: {x: {size: 4, lower: 1, upper: 5}}
      constraints: {product: PRODUCT(x) >= 25, sphere: SUMSQ(x) = 40}
      objective: {minimize: "INDEX(x,1)*INDEX(x,4)*(SUM(x) - INDEX(x,4)) + INDEX(x,3)"}
      """;

  private static Solution solve(String yaml) {
    return Solved.solve(yaml, Engine.INTERVAL);
  }

  private static Solution solve(String yaml, MemoryFile file, double seconds) {
    SearchPlan plan =
        new SearchPlan(
            Solved.plan().staffing(), Optional.empty(), Optional.of(file), LocalOptions.DEFAULT);
    return Solver.solve(
        Solved.problem(yaml), Engine.INTERVAL, new LinearSolver.Limits(seconds, 1e-6), plan);
  }

  private static SolutionSet.Roots roots(String bounds, String equation) {
    return (SolutionSet.Roots)
        solve("variables: {x: {%s}}\nconstraints: {c: \"%s\"}".formatted(bounds, equation))
            .set()
            .orElseThrow();
  }

  private static double[] values(SolutionSet.Roots roots) {
    return roots.list().stream()
        .flatMapToDouble(root -> Arrays.stream(root.answer().values()))
        .toArray();
  }

  @Test
  void findsAndProvesANarrowWell() {
    Solved.assertOptimum(solve(WELL), -1.4671);
    Solved.assertOptimum(Solved.solve(WELL), -1.4671);
  }

  @Test
  void provesAConstrainedOptimumAndGivesItsDuals() {
    Solution solution = solve(HS71);
    Solved.assertOptimum(solution, 17.0140173);
    assertThat(solution.bound()).isBetween(17.01399, 17.0140173);
    assertThat(solution.sensitivity()).isPresent();
  }

  @Test
  void autoKeepsItsOptimaAndDuals() {
    Solution solution = Solved.solve(HS71);
    Solved.assertOptimum(solution, 17.0140173);
    assertThat(solution.method().optima()).isPresent();
    assertThat(solution.sensitivity()).isPresent();
    assertThat(solution.warnings()).isEmpty();
  }

  @Test
  void takesIntegersKinksAndJumps() {
    Solved.assertOptimum(
        solve(
            "variables: {n: {type: integer, lower: -900, upper: 900}}\nobjective: {maximize: \"SIN(n) - ABS(n - 7)/500 + MIN(MOD(n, 3), 1)\"}"),
        IntStream.rangeClosed(-900, 900)
            .mapToDouble(
                n -> StrictMath.sin(n) - Math.abs(n - 7) / 500.0 + Math.min(Math.floorMod(n, 3), 1))
            .max()
            .orElseThrow());
    Solved.assertOptimum(
        solve(
            "variables: {x: {lower: -4, upper: 4}}\nobjective: {minimize: \"IFERROR(LN(x - 1)^2, 3) + IF(x < 1.5, 0, -1)\"}"),
        -1);
    Solved.assertOptimum(
        solve(
            "variables: {x: {type: semicontinuous, lower: 2, upper: 9}}\nobjective: {minimize: EXP(x) - 3*x}"),
        1);
    assertThat(
            solve(
                    "variables: {p: {size: 4, type: alldifferent}}\nobjective: {minimize: \"SUMPRODUCT({3; 9; 5; 7}, EXP(p/4))\"}")
                .answer()
                .orElseThrow()
                .values())
        .containsExactly(4, 1, 3, 2);
  }

  @Test
  void derivesMissingBounds() {
    Solved.assertOptimum(solve("variables: {x: {}}\nobjective: {minimize: x^4 - 2*x^2}"), -1);
    Solved.assertOptimum(
        solve(
            "variables: {x: {}, y: {}}\nconstraints: {c: x^2 + y^2 <= 2}\nobjective: {maximize: x*y}"),
        1);
  }

  @Test
  void claimsNothingWhereTheObjectiveHasNoLimit() {
    for (String objective : List.of("LN(ABS(x))", "1/x", "x^3")) {
      Solution solution =
          solve("variables: {x: {start: 1}}\nobjective: {minimize: %s}".formatted(objective));
      assertThat(solution.status()).as(objective).isEqualTo(Status.FEASIBLE);
      assertThat(solution.bound()).isNaN();
      assertThat(solution.warnings()).anyMatch(warning -> warning.startsWith("Boxes are left"));
    }
  }

  @Test
  void provesInfeasibilityButAllowsForDecimals() {
    String none =
        "variables: {n: {type: integer, lower: 1, upper: 30}}\nconstraints: {c: SIN(n) = 0.5}";
    assertThat(solve(none).conflict()).containsExactly("c");
    assertThat(Solved.solve(none).status()).isEqualTo(Status.INFEASIBLE);
    Solved.assertOptimum(
        solve(
            "variables: {n: {type: integer, lower: 0, upper: 9}}\nconstraints: {c: 0.1*n^2 = 0.9}\nobjective: {minimize: n}"),
        3);
  }

  @Test
  void refusesAFunctionWithNoIntervalForm() {
    assertThatThrownBy(
            () -> solve("variables: {x: {lower: 1, upper: 3}}\nobjective: {minimize: GAMMALN(x)}"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("objective")
        .hasMessageContaining("no interval form");
  }

  @Test
  void goesOnFromItsOwnCheckpointAlone() {
    MemoryFile file = new MemoryFile();
    assertThat(solve(WELL, file, 0).status()).isEqualTo(Status.NO_SOLUTION);
    Solved.assertOptimum(solve(WELL, file, 60), -1.4671);
    Solution again = solve(WELL, file, 60);
    Solved.assertOptimum(again, -1.4671);
    assertThat(again.method().search().orElseThrow().nodes()).isZero();
    assertThatThrownBy(() -> solve(WELL.replace("7.3", "7.4"), file, 60))
        .hasMessageContaining("another model");
  }

  @Test
  void listsEveryRootOnceEvenOnACutOrABound() {
    SolutionSet.Roots roots = roots("lower: 0, upper: 4", "x*(x - 1)*(x - 2)*(x - 4)*(x - 5) = 0");
    assertThat(values(roots)).containsExactly(0, 1, 2, 4);
    assertThat(roots.complete()).isTrue();
    assertThat(values(roots("lower: -100, upper: 100", "SIN(x) = 0")))
        .containsExactly(
            IntStream.rangeClosed(-31, 31).mapToDouble(k -> k * Math.PI).toArray(), within(1e-11));
  }

  @Test
  void listsProvedRootsWhoseResidualsRoundingSpoils() {
    SolutionSet.Roots roots =
        roots("lower: 0, upper: 10000", "(x^2 - 2000000)*(x^2 - 30000000) = 0");
    assertThat(values(roots))
        .containsExactly(new double[] {Math.sqrt(2e6), Math.sqrt(3e7)}, within(1e-9));
    assertThat(values(roots("lower: 0, upper: 100", "EXP(x)*SIN(x) = 0"))).hasSize(32);
    Solution steep =
        solve("variables: {x: {lower: 1, upper: 5}}\nconstraints: {c: 1e12*SIN(x) = 0}");
    assertThat(steep.status()).isNotEqualTo(Status.INFEASIBLE);
    assertThat(steep.answer().filter(answer -> !answer.isFeasible())).isEmpty();
  }

  @Test
  void aTripleRootHidesNoOther() {
    assertThat(values(roots("lower: -1, upper: 10", "x^4 - 6*x^3 + 12*x^2 - 10*x + 3 = 0")))
        .containsExactly(new double[] {1, 3}, within(1e-9));
  }

  @Test
  void oneSolutionOfASystemThatIsNotSquareIsCalledOne() {
    assertThat(
            solve(
                    "variables: {x: {type: integer, lower: -9, upper: 9}}\nconstraints: {c: x^2 = 25}")
                .warnings())
        .anyMatch(warning -> warning.contains("may be others"));
  }

  /**
   * A change to how formulas become operations fails here, as it would lock users out of their
   * checkpoints.
   */
  @Test
  void aStoredCheckpointIsTakenUp() throws IOException {
    Path stored = Path.of("src/test/resources/interval-format-1");
    MemoryFile file =
        MemoryFile.holding(Files.readAllBytes(stored.resolve("search1-1.checkpoint")));
    Solution solution = solve(Files.readString(stored.resolve("model.yaml")), file, 60);
    Solved.assertOptimum(solution, 17.0140173);
    assertThat(solution.method().search().orElseThrow().resumed()).isTrue();
  }

  @Test
  void needsNoBoundsForAPolynomial() {
    SolutionSet.Roots roots = roots("", "x^3 = 2*x");
    assertThat(values(roots))
        .containsExactly(new double[] {-Math.sqrt(2), 0, Math.sqrt(2)}, within(1e-12));
    assertThat(roots.complete()).isTrue();
  }

  @Test
  void sortsRootsByEachDecisionInTurn() {
    Solution solution =
        solve("variables: {x: {}, y: {}}\nconstraints: {a: x^2 + y^2 = 5, b: x^2 - y^2 = 1}");
    double x = Math.sqrt(3);
    double y = Math.sqrt(2);
    assertThat(values((SolutionSet.Roots) solution.set().orElseThrow()))
        .containsExactly(new double[] {-x, -y, -x, y, x, -y, x, y}, within(1e-12));
  }

  @Test
  void doesNotClaimAllRootsWhereBoxesAreLeft() {
    SolutionSet.Roots twice = roots("lower: -3, upper: 3", "x^2 - 2*x + 1 = 0");
    assertThat(values(twice)).containsExactly(new double[] {1}, within(1e-6));
    assertThat(twice.list().get(0).proved()).isFalse();
    assertThat(twice.complete()).isFalse();
    assertThat(roots("lower: 1e29", "SIN(x) = 0.5").complete()).isFalse();
    assertThat(roots("lower: -3, upper: 3", "MAX(x, 0) = 0").complete()).isFalse();
  }

  @Test
  void takesNoPoleOrJumpForARoot() {
    assertThat(values(roots("lower: 1, upper: 4", "TAN(x) = 0")))
        .containsExactly(new double[] {Math.PI}, within(1e-12));
    assertThat(roots("lower: -3, upper: 3", "x + IF(x > 1, 5, -5) = 0").list()).isEmpty();
    assertThat(solve("variables: {x: {}}\nconstraints: {c: x^2 + 1 = x}").status())
        .isEqualTo(Status.INFEASIBLE);
  }

  @Test
  void growsABoxInsideADisc() {
    Solution solution = solve("variables: {x: {}, y: {}}\nconstraints: {c: (x - 30)^2 + y^2 <= 2}");
    List<Interval> box = ((SolutionSet.Inner) solution.set().orElseThrow()).box();
    double x = box.get(0).minus(Interval.of(30)).magnitude();
    double y = box.get(1).magnitude();
    assertThat(x * x + y * y).isBetween(1.999, 2.0);
    assertThat(box.get(0).width() * box.get(1).width()).isBetween(3.0, 4.0);
  }
}
