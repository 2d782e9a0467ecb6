package io.ulam.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.model.read.MemoryStorage;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.storage.CheckpointBytes;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A journal is too long to be guessed, so the input changes some bytes of a real one. */
public final class JournalFuzzer {
  private static final Simulation SIMULATION =
      new Simulation(
          MemoryStorage.model(
              "m.yaml",
              "{formulas: {x: RAND(), r: 'PsiKendallTau(x, -x)'}, simulation: {trials: 20}}"
                  .getBytes(UTF_8)),
          Request.NONE);
  private static final MemoryFile SAVES = new MemoryFile();

  static {
    run(SAVES);
  }

  private JournalFuzzer() {}

  private static void run(SaveFile file) {
    try (Workers workers = new ThreadWorkers(1, OptionalInt.empty())) {
      SIMULATION.examine(
          workers, Progress.NONE, Optional.empty(), Journal.open(file, "inputs", 0, warning -> {}));
    }
  }

  public static void fuzzerTestOneInput(byte[] changes) {
    List<byte[]> saves = SAVES.written();
    byte[] bytes = saves.get(changes.length % saves.size()).clone();
    for (int at = 0; at + 2 < changes.length; at += 3) {
      bytes[((changes[at] & 0xff) << 8 | (changes[at + 1] & 0xff)) % bytes.length] =
          changes[at + 2];
    }
    CheckpointBytes.offer(bytes, JournalFuzzer::run);
  }
}
