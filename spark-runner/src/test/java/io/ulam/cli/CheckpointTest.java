package io.ulam.cli;

import static io.ulam.cli.Outcome.ulam;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each fixture is of a run that was stopped part of the way, with the files that it had then. */
class CheckpointTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/trials-format-1");

  @TempDir Path folder;

  @BeforeEach
  void copyFixtures() throws IOException {
    try (Stream<Path> files = Files.walk(FORMAT_1)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(FORMAT_1.relativize(file)));
      }
    }
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  private Outcome simulate(String... options) {
    return run(List.of("simulate", at("model.yaml"), "--trials", "70000"), options);
  }

  private Outcome generate(String output, String... options) {
    return run(
        List.of(
            "library",
            "generate",
            at("model.yaml"),
            "--trials",
            "3000",
            "--name",
            "Costs",
            "--output",
            at(output)),
        options);
  }

  private static Outcome run(List<String> command, String... options) {
    return ulam(
        Stream.of(command, List.of(options), List.of("--json"))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private static JsonNode withoutRun(JsonNode result) {
    return ((ObjectNode) result.deepCopy()).without("run");
  }

  private List<Path> hidden() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.getFileName().toString().startsWith(".")).toList();
    }
  }

  @Test
  void aSimulationGoesOnFromFormatVersion1() throws IOException {
    JsonNode whole = simulate("--threads", "1").json();
    JsonNode resumed = simulate("--threads", "1", "--checkpoint", at("saved")).json();
    assertThat(withoutRun(resumed)).isEqualTo(withoutRun(whole));
    assertThat(resumed.at("/run/resumed").asBoolean()).isTrue();
    assertThat(resumed.at("/run/tasks").asInt()).isPositive();
    assertThat(simulate("--checkpoint", at("saved")).json().at("/run/tasks").asInt()).isZero();
  }

  @Test
  void aChangeThatFewTrialsWouldShowIsRefused() throws IOException {
    assertThat(simulate("--checkpoint", at("saved"), "--set", "cap=1e8").refusal())
        .contains("another model");
    assertThat(simulate("--checkpoint", at("saved"), "--seed", "2").refusal()).contains("--seed 1");
    Files.writeString(folder.resolve("caps.csv"), "cap\n100000001\n");
    assertThat(simulate("--checkpoint", at("saved")).refusal()).contains("another model");
  }

  @Test
  void eachScenarioHasItsOwnSteps() throws IOException {
    Files.writeString(folder.resolve("cases.csv"), "cap\n9\n12\n");
    JsonNode whole = simulate("--scenarios", at("cases.csv")).json();
    for (boolean again : List.of(false, true)) {
      JsonNode saved = simulate("--scenarios", at("cases.csv"), "--checkpoint", at("new")).json();
      assertThat(withoutRun(saved)).isEqualTo(withoutRun(whole));
      assertThat(saved.at("/run/resumed").asBoolean()).isEqualTo(again);
    }
  }

  @Test
  void aLibraryGoesOnFromFormatVersion1() throws IOException {
    Outcome resumed = generate("Costs", "--threads", "1", "--checkpoint", at("saved"));
    assertThat(withoutRun(resumed.json())).isEqualTo(withoutRun(generate("Whole").json()));
    // The two that were there, and one for the rest.
    assertThat(resumed.json().at("/run/files").asInt()).isEqualTo(3);
    assertThat(resumed.err()).isEmpty();
    assertThat(ulam("library", "info", at("Costs")).status()).isZero();
    assertThat(hidden()).isEmpty();
  }

  @Test
  void filesThatWereDamagedMeanwhileAreWrittenAgain() throws IOException {
    try (Stream<Path> files = Files.list(hidden().get(0).resolve("attempts"))) {
      Files.writeString(files.findFirst().orElseThrow(), "lost");
    }
    Outcome resumed = generate("Costs", "--checkpoint", at("saved"));
    assertThat(withoutRun(resumed.json())).isEqualTo(withoutRun(generate("Whole").json()));
    assertThat(resumed.err()).contains("written again");
    assertThat(hidden()).isEmpty();
  }

  @Test
  void aCheckpointMayNotLieInTheNewLibrary() {
    assertThat(generate("New", "--checkpoint", at("New/saved")).refusal())
        .contains("holds the library alone");
  }
}
