package io.ulam.cli;

import static io.ulam.cli.Outcome.ulam;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options and the JSON of the engines that take a model as it is written. */
class NonlinearCommandTest {
  private static final String POOLING = "../examples/pooling.yaml";

  @TempDir Path folder;

  /** Haverly's optima are 400 and 100. */
  @Test
  void aMultistartListsItsOptima() throws IOException {
    JsonNode result =
        ulam(
                "solve",
                POOLING,
                "--engine",
                "multistart",
                "--local",
                "GRG",
                "--starts",
                "40",
                "--seed",
                "3",
                "--json")
            .json();
    assertThat(result.at("/status").asText()).isEqualTo("locally-optimal");
    assertThat(result.at("/bound").isNull()).isTrue();
    assertThat(result.at("/optima/0/objective").asDouble()).isCloseTo(400, within(1e-6));
    assertThat(result.at("/optima/0/variables/sweet").asDouble()).isCloseTo(100, within(1e-6));
    assertThat(result.at("/multistart/starts").asInt()).isEqualTo(40);
    assertThat(result.at("/multistart/seed").asInt()).isEqualTo(3);
  }

  @Test
  void aPopulationNamesTheSeedThatWasDrawn() throws IOException {
    JsonNode result =
        ulam("solve", POOLING, "--engine", "scatter", "--islands", "1", "--seed", "0", "--json")
            .json();
    assertThat(result.at("/status").asText()).isEqualTo("feasible");
    assertThat(result.at("/population/seed").asLong()).isPositive();
    assertThat(result.at("/population/stop").asText()).isEqualTo("progress");
  }

  @Test
  void refusesAnOptionOfAnotherEngineOrOutOfRange() {
    assertThat(ulam("solve", POOLING, "--engine", "grg", "--starts", "5").refusal())
        .contains("--starts", "multistart");
    assertThat(ulam("solve", POOLING, "--islands", "0").refusal()).contains("--islands 0");
    assertThat(ulam("solve", POOLING, "--local", "newton").refusal())
        .contains("grg, sqp, interior or slqp");
    assertThat(ulam("solve", POOLING, "--hessian", "bfgs").refusal()).contains("limited-memory");
  }

  @Test
  void aRangeIsShownAtTheLimitThatBinds() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("range.mps"),
            """
            NAME range
            ROWS
             N cost
             G band
            COLUMNS
             x cost -1 band 1
            RHS
             rhs band 1
            RANGES
             rng band 3.5
            ENDATA
            """);
    assertThat(ulam("solve", model.toString()).out())
        .containsPattern("band +4.5 +<= +4.5 +binding");
  }
}
