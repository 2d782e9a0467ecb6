package io.ulam.cli;

import static io.ulam.cli.Outcome.ulam;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UncertaintyCommandTest {
  @TempDir Path folder;

  @Test
  void theFarmersWorkbookGivesItsPublishedValuesAndEachRecourse() throws IOException {
    Path saved = folder.resolve("trials.csv");
    JsonNode result =
        ulam(
                "solve",
                "../examples/farmer.xlsx",
                "--evpi",
                "--save-trials",
                saved.toString(),
                "--json")
            .json();
    assertThat(result.at("/status").asText()).isEqualTo("optimal");
    assertThat(result.at("/objective").asDouble()).isCloseTo(108_390, within(1e-4));
    assertThat(result.at("/evpi").asDouble()).isCloseTo(7015.56, within(0.01));
    assertThat(result.at("/vss").asDouble()).isCloseTo(1150, within(0.01));
    assertThat(result.at("/variables").size()).isEqualTo(3);
    assertThat(result.at("/outOfSample/trials").asInt()).isZero();
    assertThat(result.at("/outOfSample/note").asText()).contains("no fresh ones");
    assertThat(Files.readAllLines(saved))
        .hasSize(4)
        .first()
        .asString()
        .contains(result.at("/recourse").fieldNames().next());
  }

  @Test
  void theTextSaysThatOptimalSpeaksOfTheSample() {
    assertThat(ulam("solve", "../examples/newsvendor.yaml", "--trials", "400").out())
        .contains(
            "Optimal for this sample of 400 trials: mean of profit",
            "Tested on 10,000 fresh trials",
            "at most");
  }

  @Test
  void theResultIsTheSameOnAnyThreads() throws IOException {
    List<JsonNode> results = new ArrayList<>();
    for (String threads : List.of("1", "3")) {
      JsonNode result =
          ulam(
                  "solve",
                  "../examples/cvar-portfolio.yaml",
                  "--trials",
                  "5000",
                  "--threads",
                  threads,
                  "--json")
              .json();
      ((ObjectNode) result).remove("run");
      results.add(result);
    }
    assertThat(results.get(0).at("/method").asText()).isEqualTo("decomposition");
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void aRobustPlanSaysHowOftenItReallyHolds() throws IOException {
    JsonNode result = ulam("solve", "../examples/robust-plan.yaml", "--json").json();
    assertThat(result.at("/method").asText()).isEqualTo("robust");
    assertThat(result.at("/outOfSample/constraints/oven/holds").asDouble()).isBetween(0.95, 0.9999);
    assertThat(
            ulam("analyze", "../examples/robust-plan.yaml", "--json")
                .json()
                .at("/functions/oven/chance")
                .asText())
        .isEqualTo("USet");
  }

  @Test
  void optionsThatCannotApplyAreRefused() {
    assertThat(ulam("solve", "../examples/newsvendor.yaml", "--method", "benders").refusal())
        .contains("no such method", "decomposition");
    assertThat(ulam("solve", "../examples/newsvendor.yaml", "--trials", "1e8").refusal())
        .contains("limit of 10000000");
    assertThat(
            ulam(
                    "solve",
                    "../examples/product-mix.yaml",
                    "--save-trials",
                    folder.resolve("none.csv").toString())
                .refusal())
        .contains("no trials");
  }

  /** x is the largest difference of the two sides, which would be 0 if they shared a draw. */
  @Test
  void drawsWrittenIntoAConstraintStayWhenTheFileOrTheLineMoves(@TempDir Path scratch)
      throws IOException {
    String model =
        """
        variables: {x: {}}
        constraints: {cover: "x + PsiUniform(0, 1) >= PsiUniform(0, 1)"}
        objective: {minimize: "x*PsiUniform(1, 2)"}
        simulation: {trials: 200}
        """;
    Path here = Files.writeString(scratch.resolve("here.yaml"), model);
    Path there = Files.writeString(scratch.resolve("there.yaml"), "# A comment.\n" + model);
    JsonNode first = Outcome.ulam("solve", here.toString(), "--json").json();
    JsonNode moved = Outcome.ulam("solve", there.toString(), "--json").json();
    assertThat(moved.get("objective")).isEqualTo(first.get("objective"));
    assertThat(first.at("/variables/x").asDouble()).isBetween(0.7, 1.0);
  }
}
