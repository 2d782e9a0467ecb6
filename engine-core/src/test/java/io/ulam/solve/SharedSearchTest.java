package io.ulam.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.solve.integer.Cutter;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Checkpoint;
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

/** Whole models through the tree search, made to pause and split at every node. */
class SharedSearchTest {
  private static final Path STORED = Path.of("src/test/resources/checkpoint-format-1");

  /** The stored model's, by enumeration of each amount at 0 and at 3. */
  private static final double STORED_OPTIMUM = 33767;

  private static Solution solve(String yaml, Cutter solver, Optional<SaveFile> file) {
    try (Workers workers = new ThreadWorkers(2, OptionalInt.of(3))) {
      return Solver.solve(
          Solved.problem(yaml),
          Engine.AUTO,
          LinearSolver.Limits.DEFAULT,
          new SearchPlan(
              new Staffing(() -> workers, new Pacing(0, 0, 0, 0, 0), standing -> {}),
              Optional.of(solver),
              file,
              LocalOptions.DEFAULT));
    }
  }

  /**
   * A change to how models become programs fails here too, as it would lock users out of their
   * checkpoints.
   */
  @Test
  void aCheckpointOfFormatOneIsTakenUp() throws IOException {
    String yaml = Files.readString(STORED.resolve("model.yaml"));
    MemoryFile file =
        MemoryFile.holding(Files.readAllBytes(STORED.resolve("search1-1.checkpoint")));
    assertThat(Checkpoint.read(file).orElseThrow().open()).hasSizeGreaterThan(1);
    Solution solution = solve(yaml, Cutter.SCIP_LEAN, Optional.of(file));
    Solved.assertOptimum(solution, STORED_OPTIMUM);
    assertThat(solution.method().search().orElseThrow().resumed()).isTrue();
  }

  /** By the rearrangement inequality, the heaviest goes first. */
  @ParameterizedTest
  @EnumSource(names = {"SCIP_LEAN", "HIGHS"})
  void takesAlldifferentAndSemicontinuousDecisions(Cutter solver) {
    Solved.assertOptimum(
        solve(
            """
        data: {weight: [3, 9, 5, 7]}
        variables:
          place: {size: 4, type: alldifferent}
          extra: {type: semicontinuous, lower: 2.5, upper: 9}
        constraints: {some: extra >= 0.5}
        objective: {minimize: "SUMPRODUCT(weight, place) + extra"}
        """,
            solver,
            Optional.empty()),
        9 + 2 * 7 + 3 * 5 + 4 * 3 + 2.5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCIP_LEAN", "HIGHS"})
  void anEndlessOrEmptyModelIsStillProvedSo(Cutter solver) {
    String model =
        """
        variables: {x: {type: integer, lower: 0}, y: {type: integer, lower: 0}}
        constraints: {link: 2*x - 2*y = %d}
        objective: {maximize: x}
        """;
    assertThat(solve(model.formatted(4), solver, Optional.empty()).status())
        .isEqualTo(Status.UNBOUNDED);
    assertThat(solve(model.formatted(3), solver, Optional.empty()).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** The program gains 10 at z = 3, which no z does. */
  @Test
  void aStrictTestEndsAsItDoesForOneSolver() {
    Solution solution =
        solve(
            """
      variables: {z: {lower: 0, upper: 6}, n: {type: integer, lower: 0, upper: 2}}
      objective: {maximize: "IF(z > 3, 5, 0) + IF(z < 3, 5, 0) + n"}
      """,
            Cutter.SCIP_LEAN,
            Optional.empty());
    assertThat(solution.answer().orElseThrow().objective()).isEqualTo(7);
    assertThat(solution.warnings())
        .anyMatch(warning -> warning.contains("strict test"))
        .anyMatch(warning -> warning.contains("one solver alone"));
  }
}
