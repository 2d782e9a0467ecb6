package io.ulam.solve.evolve;

import io.ulam.storage.CheckpointBytes;

/** The checkpoint of an evolutionary or a scatter search. */
public final class PopulationCheckpointFuzzer {
  private PopulationCheckpointFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String fingerprint = CheckpointBytes.text(bytes, 0);
    String options = CheckpointBytes.text(bytes, 1);
    CheckpointBytes.offer(
        bytes,
        file ->
            Chronicle.read(file, fingerprint, options).orElseThrow().encode(fingerprint, options));
  }
}
