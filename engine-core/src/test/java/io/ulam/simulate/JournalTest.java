package io.ulam.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.model.read.MemoryStorage;
import io.ulam.refusal.Refusal;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class JournalTest {
  /**
   * A trend makes percentiles escape their windows; and there are errors, two stages and a rank.
   */
  private static final String MODEL =
      """
      formulas:
        x: PsiLogNormal(1, 0.5)
        trend: x + PsiCurrentTrial()/1000
        broken: IF(x > 3, 1/0, ROUND(x, 1))
        spread: PsiAbsDev(x)
        rank: PsiSpearmanRho(x, trend)
      outputs: [x, trend, broken]
      simulation: {trials: 100001}
      """;

  private final List<String> warnings = new ArrayList<>();

  private SimulationResult run(String yaml, SaveFile file, String inputs, Workers workers) {
    Journal journal = Journal.open(file, inputs, 0, warnings::add);
    return new Simulation(MemoryStorage.model("m.yaml", yaml.getBytes(UTF_8)), Request.NONE)
        .examine(workers, Progress.NONE, Optional.empty(), journal)
        .result();
  }

  private SimulationResult run(String yaml, SaveFile file, String inputs) {
    try (Workers workers = new ThreadWorkers(1, OptionalInt.of(3))) {
      return run(yaml, file, inputs, workers);
    }
  }

  @Test
  void aRunGoesOnFromAnySaveToTheSameBitsWithLessToDo() {
    MemoryFile file = new MemoryFile();
    SimulationResult whole = run(MODEL, file, "inputs");
    assertThat(file.written()).hasSizeGreaterThan(12);
    long most = Long.MAX_VALUE;
    for (byte[] saved : file.written()) {
      try (Workers workers = new ThreadWorkers(2, OptionalInt.of(2))) {
        assertThat(run(MODEL, MemoryFile.holding(saved), "inputs", workers))
            .usingRecursiveComparison()
            .isEqualTo(whole);
        assertThat(workers.tasksRun()).isLessThanOrEqualTo(most);
        most = workers.tasksRun();
      }
    }
    assertThat(most).isZero();
    assertThat(warnings).isEmpty();
  }

  @Test
  void otherInputsDrawsOrValuesAreRefused() {
    MemoryFile file = new MemoryFile();
    run(MODEL, file, "inputs");
    int saves = file.written().size();
    assertThatThrownBy(() -> run(MODEL, file, "other inputs"))
        .hasMessageContaining("another model");
    assertThatThrownBy(() -> run(MODEL.replace("100001", "100002"), file, "inputs"))
        .hasMessageContaining("made with --trials 100001 --seed 1 --sampling lhs --rng splitmix");
    assertThatThrownBy(() -> run(MODEL.replace("0.5", "0.6"), file, "inputs"))
        .hasMessageContaining("another model");
    assertThat(file.written()).hasSize(saves);
  }

  @Test
  void aSaveThatFailsIsToldOnceAndEndsNothing() {
    SaveFile full =
        new SaveFile() {
          @Override
          public String where() {
            return "saved";
          }

          @Override
          public Optional<byte[]> read() {
            return Optional.empty();
          }

          @Override
          public void write(byte[] content) {
            throw new Refusal("saved", "the disk is full", "Make room");
          }

          @Override
          public SaveFile beside(String word) {
            return this;
          }
        };
    assertThat(run(MODEL, full, "inputs").trials()).isEqualTo(100_001);
    assertThat(warnings).singleElement().asString().contains("the disk is full");
  }
}
