package io.ulam.cli;

import static io.ulam.cli.Outcome.ulam;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What programs read of {@code solve} and {@code analyze}. */
class SolveCommandTest {
  private static final String PLANTS = "../examples/fixed-charges.yaml";

  private static final String PROJECTS = "../examples/projects.yaml";

  @TempDir Path folder;

  @Test
  void analyzeHasThePromisedKeys() throws IOException {
    JsonNode result = ulam("analyze", PLANTS, "--json").json();
    assertThat(
            Stream.of(
                "/problemClass",
                "/integer",
                "/convexity",
                "/decisionDependentUncertainty",
                "/engine",
                "/functions/objective/type",
                "/functions/objective/causes/0",
                "/functions/demand/type",
                "/variables/make/linear/2"))
        .map(key -> result.at(key).asText())
        .containsExactly(
            "NSP",
            "false",
            "nonconvex",
            "false",
            "simplex",
            "discontinuous",
            "setups",
            "linear",
            "false");
  }

  /** The optimum of min x + 2y over 2 <= x + y <= 5 and x <= 1.5, plus a constant of 10. */
  @Test
  void aProblemFileIsSolvedUnderItsOwnNames() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("p.mps"),
                """
        NAME
        ROWS
         N cost
         L total
        COLUMNS
         x cost 1 total 1
         y cost 2 total 1
        RHS
         r total 5 cost -10
        RANGES
         r total 3
        BOUNDS
         UP b x 1.5
        ENDATA
        """)
            .toString();
    JsonNode result = ulam("solve", file, "--json").json();
    assertThat(
            Stream.of(
                "/objective",
                "/variables/y",
                "/constraints/total/dual",
                "/sensitivity/variables/x/reducedCost",
                "/sensitivity/variables/x/allowableDecrease"))
        .map(key -> result.at(key).asDouble())
        .containsExactly(12.5, 0.5, 2.0, -1.0, 1e30);
    assertThat(ulam("solve", file, "--set", "x=0", "--json").json().get("objective").asDouble())
        .isEqualTo(14);
    assertThat(ulam("solve", file, "--set", "z=0").refusal()).contains("no variable of that name");
  }

  @Test
  void scenariosGoOnPastOneThatHasNoAnswer() throws IOException {
    String table =
        Files.writeString(folder.resolve("t.csv"), "scenario,capacity[1]\nusual,120\nclosed,0\n")
            .toString();
    JsonNode result = ulam("solve", PLANTS, "--scenarios", table, "--json").json();
    assertThat(result.get("objective").asDouble()).isCloseTo(4140, within(1e-6));
    assertThat(result.at("/scenarios/1/result/conflict/0").asText()).isEqualTo("demand");
    assertThat(ulam("solve", PLANTS, "--scenarios", table).out())
        .contains("2 optimizations", "closed", "infeasible");
  }

  @Test
  void aSearchGoesOnFromItsCheckpoint() throws IOException {
    String saved = folder.resolve("new/saved").toString();
    JsonNode first = ulam("solve", PLANTS, "--json", "--checkpoint", saved).json();
    JsonNode again = ulam("solve", PLANTS, "--json", "--checkpoint", saved).json();
    assertThat(first.at("/run/search/resumed").asBoolean()).isFalse();
    assertThat(again.at("/run/search/resumed").asBoolean()).isTrue();
    assertThat(again.at("/run/search/nodes").asLong()).isZero();
    assertThat(again.at("/status").asText()).isEqualTo("optimal");
    assertThat(again.at("/variables")).isEqualTo(first.at("/variables"));
    assertThat(Path.of(saved).toFile().list()).containsExactly("search1-2.checkpoint");
  }

  @Test
  void aForeignOrDamagedCheckpointIsRefusedAndLeftAsItIs() throws IOException {
    ulam("solve", PLANTS, "--json", "--checkpoint", folder.toString()).json();
    Path file = folder.resolve("search1-1.checkpoint");
    byte[] bytes = Files.readAllBytes(file);
    assertThat(ulam("solve", PROJECTS, "--checkpoint", folder.toString()).refusal())
        .contains(file.toString(), "another model");
    assertThat(
            ulam("solve", PLANTS, "--set", "make[1]=1", "--checkpoint", folder.toString())
                .refusal())
        .contains("other inputs");
    assertThat(file).hasBinaryContent(bytes);

    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    assertThat(ulam("solve", PLANTS, "--checkpoint", folder.toString()).refusal())
        .contains("damaged");
    assertThat(file).hasBinaryContent(bytes);
    assertThat(folder.toFile().list()).hasSize(1);
    assertThat(ulam("solve", PLANTS, "--checkpoint", file.toString()).refusal())
        .contains("not a folder");
  }

  @Test
  void aSolverThatCannotTakeTheModelIsRefused() {
    assertThat(ulam("solve", PLANTS, "--solver", "cp-sat").refusal()).contains("bounded integers");
    assertThat(ulam("solve", PLANTS, "--solver", "gurobi").refusal()).contains("no such solver");
  }
}
