package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What both population methods must do. Optima are closed forms, or found by enumeration. */
class PopulationTest {
  private static final Path STORED = Path.of("src/test/resources/population-format-1");
  private static final LocalOptions ONE_ISLAND =
      new LocalOptions(
          Optional.empty(), Optional.empty(), OptionalInt.empty(), 1, OptionalInt.of(1));

  private static final String STEPS =
      """
      variables: {x: {size: 3, lower: -20, upper: 20}, n: {type: integer, lower: 0, upper: 9}}
      objective: {minimize: "SUM(ABS(ROUND(x, 0) - {3; -7; 11})) + SUMSQ(x - {3.2; -7.4; 11})/10 + CHOOSE(n + 1, 5, 4, 9, 2, 7, 8, 1, 6, 3, 9)"}
      """;

  private static Solution solve(String yaml, Engine engine) {
    return Solved.solve(yaml, engine, ONE_ISLAND);
  }

  private static Solution solve(String yaml, Engine engine, int threads, Optional<SaveFile> file) {
    LocalOptions options =
        new LocalOptions(
            Optional.empty(), Optional.empty(), OptionalInt.empty(), 1, OptionalInt.of(2));
    try (Workers workers = new ThreadWorkers(threads, OptionalInt.empty())) {
      return Solver.solve(
          Solved.problem(yaml),
          engine,
          LinearSolver.Limits.DEFAULT,
          new SearchPlan(
              new Staffing(() -> workers, new Pacing(0, 0, 0, 0, 0), standing -> {}),
              Optional.empty(),
              file,
              options));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER"})
  void getsPastJumpsAndLookupsAndClaimsNothing(Engine engine) {
    Solution solution = solve(STEPS, engine);
    Solved.assertAnswer(solution, Status.FEASIBLE, 1);
    assertThat(solution.bound()).isNaN();
    assertThat(solution.method().engine()).isEqualTo(engine);
  }

  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER"})
  void meetsANonlinearEquation(Engine engine) {
    Solved.assertAnswer(solve(LocalEnginesTest.HS71, engine), Status.FEASIBLE, 17.0140173);
  }

  /** The two cheapest give 81, and the third its least of 20. */
  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER"})
  void meetsALinearEquationInSemicontinuousDecisions(Engine engine) {
    String yaml =
        """
        variables: {x: {size: 6, type: semicontinuous, lower: 20, upper: 45}}
        constraints: {total: SUM(x) = 101}
        objective: {minimize: "SUMPRODUCT({3; 4; 5; 6; 7; 8}, x)"}
        """;
    Solved.assertAnswer(solve(yaml, engine), Status.FEASIBLE, 3 * 45 + 4 * 36 + 5 * 20);
  }

  /** The rows are 300 tangents of the unit circle, one of them the objective's own. */
  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER"})
  void takesHundredsOfConstraints(Engine engine) {
    String yaml =
        """
        variables: {x: {lower: -900, upper: 900, start: 700}, y: {lower: -900, upper: 900}}
        formulas: {angle: SEQUENCE(300)*2*PI()/300}
        constraints: {inside: x*COS(angle) + y*SIN(angle) <= 1}
        objective: {maximize: "y + IF(x > 2, 5, 0)"}
        """;
    Solved.assertAnswer(solve(yaml, engine), Status.FEASIBLE, 1);
  }

  /** Points on a circle are best visited in turn. */
  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER", "AUTO"})
  void findsTheShortestTourWithAFixedFirstStop(Engine engine) {
    Problem problem =
        Solved.problem(
            """
            variables: {stop: {size: 16, type: alldifferent}}
            formulas:
              place: MOD(7*SEQUENCE(16), 16)*2*PI()/16
              miles: 2*ABS(SIN((place - TRANSPOSE(place))/2))
            constraints: {home: "INDEX(stop, 1) = 5"}
            objective: {minimize: "SUM(INDEX(miles, stop, VSTACK(DROP(stop, 1), TAKE(stop, 1))))"}
            """);
    LinearSolver.Limits limits = new LinearSolver.Limits(Double.POSITIVE_INFINITY, 1e-6);
    Solution solution =
        Solver.solve(
            problem,
            engine,
            limits,
            new SearchPlan(
                Solved.plan().staffing(), Optional.empty(), Optional.empty(), ONE_ISLAND));
    Solved.assertAnswer(solution, Status.FEASIBLE, 32 * StrictMath.sin(Math.PI / 16));
    assertThat(solution.answer().orElseThrow().values()[0]).isEqualTo(5);
  }

  @Test
  void saysWhichRangeItAssumedAndWhatItCouldNotMeet() {
    Solution solution =
        solve(
            "variables: {x: {lower: 2}}\nconstraints: {wave: SIN(x) >= 2}\nobjective: {minimize: x}",
            Engine.EVOLUTIONARY);
    assertThat(solution.status()).isEqualTo(Status.NO_SOLUTION);
    assertThat(solution.warnings())
        .anyMatch(warning -> warning.contains("wave is furthest"))
        .anyMatch(warning -> warning.contains("x from 2 to 2000"));
  }

  @ParameterizedTest
  @EnumSource(names = {"EVOLUTIONARY", "SCATTER"})
  void givesTheSameBitsOnAnyWorkersAndAfterACheckpoint(Engine engine) {
    MemoryFile file = new MemoryFile();
    double[] whole = solve(STEPS, engine, 1, Optional.of(file)).answer().orElseThrow().values();
    MemoryFile resumed = MemoryFile.holding(file.written().get(2));
    assertThat(solve(STEPS, engine, 2, Optional.of(resumed)).answer().orElseThrow().values())
        .isEqualTo(whole);
    assertThat(resumed.read().orElseThrow())
        .as("every island at the end")
        .isEqualTo(file.read().orElseThrow());
    assertThatThrownBy(() -> solve(STEPS.replace("3.2", "3.3"), engine, 1, Optional.of(file)))
        .hasMessageContaining("another model");
  }

  @Test
  void aCheckpointOfFormatOneIsTakenUp() throws IOException {
    String yaml = Files.readString(STORED.resolve("model.yaml"));
    byte[] stored = Files.readAllBytes(STORED.resolve("search1-1.checkpoint"));
    Solved.assertAnswer(
        solve(yaml, Engine.EVOLUTIONARY, 1, Optional.of(MemoryFile.holding(stored))),
        Status.FEASIBLE,
        17.0140173);
    assertThatThrownBy(
            () -> solve(yaml, Engine.SCATTER, 1, Optional.of(MemoryFile.holding(stored))))
        .hasMessageContaining("--engine evolutionary --islands 2");
    assertThatThrownBy(
            () -> solve(yaml, Engine.MULTISTART, 1, Optional.of(MemoryFile.holding(stored))))
        .hasMessageContaining("another model or engine");
  }

  /** Slopes lead away from the prize, and no big-M can be derived. */
  @Test
  void autoTakesAModelThatLacksABoundForItsRewriting() {
    Solution solution =
        Solved.solve(
            "variables: {x: {lower: 0}}\nobjective: {maximize: \"IF(x >= 50, 100, 0) - x\"}");
    assertThat(solution.answer().orElseThrow().objective()).isCloseTo(50, within(1e-4));
  }
}
