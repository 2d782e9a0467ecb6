package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Nonlinear models through the tree search, made to pause and split at every chance. */
class NonlinearIntegersTest {
  private static Solution solve(String yaml, Optional<SaveFile> file) {
    return solve(yaml, Engine.AUTO, file);
  }

  private static Solution solve(String yaml, Engine engine, Optional<SaveFile> file) {
    try (Workers workers = new ThreadWorkers(2, OptionalInt.of(3))) {
      return Solver.solve(
          Solved.problem(yaml),
          engine,
          LinearSolver.Limits.DEFAULT,
          new SearchPlan(
              new Staffing(() -> workers, new Pacing(0, 0, 1e-4, 0, 0), standing -> {}),
              Optional.empty(),
              file,
              LocalOptions.DEFAULT));
    }
  }

  private static Solution solve(String yaml) {
    return solve(yaml, Optional.empty());
  }

  private static String knapsack(int[] values, int[] weights) {
    return """
        data: {value: %s, weight: %s}
        variables: {n: {size: 4, type: integer, lower: 0, upper: 5}}
        constraints: {room: "SUMPRODUCT(weight, n) <= 37"}
        objective: {maximize: "SUMPRODUCT(value, LN(1 + n))"}
        """
        .formatted(Arrays.toString(values), Arrays.toString(weights));
  }

  @Property(tries = 25, seed = "5")
  void provesWhatEnumerationFindsInAConvexModel(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = random.ints(4, 1, 30).toArray();
    int[] weights = random.ints(4, 2, 12).toArray();
    double best = 0;
    for (int code = 0; code < 6 * 6 * 6 * 6; code++) {
      int[] n = {code % 6, code / 6 % 6, code / 36 % 6, code / 216};
      if (IntStream.range(0, 4).map(k -> weights[k] * n[k]).sum() <= 37) {
        best =
            Math.max(
                best,
                IntStream.range(0, 4).mapToDouble(k -> values[k] * StrictMath.log1p(n[k])).sum());
      }
    }
    Solution solution = solve(knapsack(values, weights));
    Solved.assertOptimum(solution, best);
    assertThat(solution.bound()).isCloseTo(best, withinPercentage(1e-3));
  }

  @Test
  void goesOnFromEachCheckpoint() {
    String yaml = knapsack(new int[] {9, 14, 23, 7}, new int[] {5, 7, 11, 3});
    MemoryFile file = new MemoryFile();
    double optimum = solve(yaml, Optional.of(file)).answer().orElseThrow().objective();
    file.written().stream()
        .limit(20)
        .forEach(
            bytes ->
                Solved.assertOptimum(solve(yaml, Optional.of(MemoryFile.holding(bytes))), optimum));
    assertThatThrownBy(() -> solve(yaml.replace("37", "38"), Optional.of(file)))
        .hasMessageContaining("another model");
  }

  /** The curve's own minimum, ln 3, lies in the gap, and 0 is the better side of it. */
  @Test
  void takesSemicontinuousDecisions() {
    String model =
        "variables: {x: {type: semicontinuous, lower: %s, upper: 9}}\nobjective: {minimize: EXP(x) - 3*x}";
    Solved.assertOptimum(solve(model.formatted(2)), 1);
    Solved.assertOptimum(solve(model.formatted(1.5)), StrictMath.exp(1.5) - 4.5);
  }

  /** By the rearrangement inequality, the heaviest goes first. */
  @Test
  void takesAlldifferentDecisions() {
    Solution solution =
        solve(
            "variables: {p: {size: 4, type: alldifferent}}\nobjective: {minimize: \"SUMPRODUCT({3; 9; 5; 7}, EXP(p/4))\"}");
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.answer().orElseThrow().values()).containsExactly(4, 1, 3, 2);
  }

  @Test
  void claimsNothingOfAModelThatIsNotConvex() {
    Solution solution =
        solve(
            "variables: {n: {type: integer, lower: -20, upper: 20}}\nobjective: {minimize: SIN(n) + n^2/500}",
            Engine.MULTISTART,
            Optional.empty());
    Solved.assertAnswer(
        solution,
        Status.FEASIBLE,
        IntStream.rangeClosed(-20, 20)
            .mapToDouble(n -> StrictMath.sin(n) + n * n / 500.0)
            .min()
            .orElseThrow());
    assertThat(Double.isFinite(solution.bound())).isFalse();
    assertThat(
            solve(
                    "variables: {n: {type: integer, lower: 1, upper: 3}}\nconstraints: {c: SIN(n) = 0.5}",
                    Engine.MULTISTART,
                    Optional.empty())
                .status())
        .isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  void provesAConvexModelWithNoIntegerPointInfeasible() {
    Solution solution =
        solve(
            "variables: {n: {type: integer}}\nconstraints: {c: EXP(n - 0.5) + EXP(0.5 - n) <= 2.1}\nobjective: {minimize: n}");
    assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(solution.conflict()).containsExactly("c");
  }
}
