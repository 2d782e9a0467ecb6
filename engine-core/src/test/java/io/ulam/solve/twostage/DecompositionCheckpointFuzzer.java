package io.ulam.solve.twostage;

import io.ulam.storage.CheckpointBytes;

/** The checkpoint of a decomposition. */
public final class DecompositionCheckpointFuzzer {
  private static final TwoStageProgram FARMER = Examples.farmer();

  private DecompositionCheckpointFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String fingerprint = CheckpointBytes.text(bytes, 0);
    CheckpointBytes.offer(
        bytes, file -> Ledger.read(file, fingerprint, FARMER).orElseThrow().encode(fingerprint));
  }
}
