package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.local.Method;
import io.ulam.solve.multistart.Survey;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultistartTest {
  private static final Path STORED = Path.of("src/test/resources/multistart-format-1");

  private static final String CAMEL =
      """
      variables: {x: {lower: -3, upper: 3}, y: {lower: -2, upper: 2}}
      objective: {minimize: (4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2}
      """;

  private static Solution solve(
      String yaml, int threads, int partitions, Optional<SaveFile> file, LocalOptions options) {
    try (Workers workers = new ThreadWorkers(threads, OptionalInt.of(partitions))) {
      return Solver.solve(
          Solved.problem(yaml),
          Engine.MULTISTART,
          LinearSolver.Limits.DEFAULT,
          new SearchPlan(
              new Staffing(() -> workers, new Pacing(0, 0, 0, 0, 0), standing -> {}),
              Optional.empty(),
              file,
              options));
    }
  }

  private static Solution resume(String yaml, SaveFile file) {
    return solve(yaml, 1, 1, Optional.of(file), LocalOptions.DEFAULT);
  }

  /** All that the user is shown, to the last bit. */
  private static String bits(Solution solution) {
    Optima optima = solution.method().optima().orElseThrow();
    return "%s %s %s %s"
        .formatted(
            Arrays.toString(solution.answer().orElseThrow().values()),
            Arrays.toString(solution.sensitivity().orElseThrow().duals()),
            List.of(optima.starts(), optima.samples(), optima.distinct(), optima.stop()),
            optima.list().stream()
                .map(each -> each.starts() + Arrays.toString(each.answer().values()))
                .toList());
  }

  /** The camel has three pairs of minima. */
  @ParameterizedTest
  @EnumSource
  void listsTheDistinctOptima(Method method) {
    Solution solution =
        Solved.solve(
            CAMEL,
            Engine.MULTISTART,
            new LocalOptions(Optional.of(method), Optional.empty(), OptionalInt.of(200), 1));
    Solved.assertAnswer(solution, Status.LOCALLY_OPTIMAL, -1.0316285);
    double[] objectives =
        solution.method().optima().orElseThrow().list().stream()
            .mapToDouble(each -> each.answer().objective())
            .toArray();
    assertThat(Arrays.copyOf(objectives, 4))
        .containsExactly(
            new double[] {-1.0316285, -1.0316285, -0.2154638, -0.2154638}, within(1e-6));
    assertThat(objectives.length).isLessThanOrEqualTo(6);
  }

  @Test
  void autoTakesItWhereConvexityIsNotShownAndOneMethodWhereItIs() {
    Solution pooling =
        Solved.solve(
            """
            variables: {a: {lower: 0}, b: {lower: 0}, direct: {size: 2, lower: 0}, pooled: {size: 2, lower: 0}, q: {lower: 1, upper: 3}}
            constraints:
              mass: a + b = SUM(pooled)
              sulphur: q*SUM(pooled) = 3*a + b
              demand: pooled + direct <= {100; 200}
              grade: q*pooled + 2*direct <= {2.5; 1.5}*(pooled + direct)
            objective: {maximize: "SUMPRODUCT({9; 15}, pooled + direct) - 6*a - 16*b - 10*SUM(direct)"}
            """);
    Solved.assertOptimum(pooling, 400);
    assertThat(pooling.method().optima().orElseThrow().stop()).isEqualTo(Survey.Stop.RULE);
    Solution convex = Solved.solve("variables: {x: {}}\nobjective: {minimize: EXP(x) - x}");
    Solved.assertOptimum(convex, 1);
    assertThat(convex.method().engine()).isEqualTo(Engine.SQP);
  }

  @Test
  void withoutBoundsItLooksFarAndSaysHowFar() {
    Solution solution =
        Solved.solve("variables: {x: {}}\nobjective: {minimize: x^2*(x - 40)^2/1000 - x/10}");
    assertThat(solution.answer().orElseThrow().values()[0]).isCloseTo(40, within(0.1));
    assertThat(solution.warnings())
        .anyMatch(warning -> warning.contains("assumed range: x from -1000 to 1000"));
  }

  @Test
  void givesTheSameBitsOnAnyWorkers() {
    String onDriver = bits(Solved.solve(LocalEnginesTest.HS71, Engine.MULTISTART));
    assertThat(bits(solve(LocalEnginesTest.HS71, 1, 1, Optional.empty(), LocalOptions.DEFAULT)))
        .isEqualTo(onDriver);
    assertThat(bits(solve(LocalEnginesTest.HS71, 2, 13, Optional.empty(), LocalOptions.DEFAULT)))
        .isEqualTo(onDriver);
  }

  @Test
  void goesOnFromAnyCheckpointToTheSameBits() {
    MemoryFile file = new MemoryFile();
    String whole = bits(resume(LocalEnginesTest.HS71, file));
    int last = file.written().size() - 1;
    for (int moment : new int[] {0, 4, 8, 70, last}) {
      assertThat(
              bits(resume(LocalEnginesTest.HS71, MemoryFile.holding(file.written().get(moment)))))
          .isEqualTo(whole);
    }
  }

  @Test
  void aCheckpointOfFormatOneIsTakenUp() throws IOException {
    MemoryFile file =
        MemoryFile.holding(Files.readAllBytes(STORED.resolve("search1-1.checkpoint")));
    Solution solution =
        solve(
            Files.readString(STORED.resolve("model.yaml")),
            1,
            1,
            Optional.of(file),
            new LocalOptions(Optional.empty(), Optional.empty(), OptionalInt.of(13), 1));
    Solved.assertAnswer(solution, Status.LOCALLY_OPTIMAL, 17.0140173);
    assertThat(solution.method().optima().orElseThrow().starts()).isEqualTo(13);
    assertThat(file.written()).as("the stored one, one more search, and the end").hasSize(3);
  }

  @Test
  void refusesTheCheckpointOfAnotherModelOrSeedOrADamagedOne() {
    MemoryFile file = new MemoryFile();
    resume(CAMEL, file);
    assertThatThrownBy(() -> resume(CAMEL.replace("2.1", "2.1001"), file))
        .hasMessageContaining("another model");
    LocalOptions otherSeed =
        new LocalOptions(Optional.empty(), Optional.empty(), OptionalInt.empty(), 2);
    assertThatThrownBy(() -> solve(CAMEL, 1, 1, Optional.of(file), otherSeed))
        .hasMessageContaining("--seed 1");
    byte[] bytes = file.written().get(0);
    for (int at = 0; at < bytes.length; at += 7) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= 1;
      assertThatThrownBy(() -> resume(CAMEL, MemoryFile.holding(damaged)))
          .isInstanceOf(Refusal.class);
    }
  }
}
