package io.ulam.solve.multistart;

import io.ulam.storage.CheckpointBytes;

/** The checkpoint of a multistart. */
public final class MultistartCheckpointFuzzer {
  private MultistartCheckpointFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    CheckpointBytes.offer(
        bytes,
        file ->
            Saved.read(file, CheckpointBytes.text(bytes, 0), CheckpointBytes.text(bytes, 1), 4)
                .orElseThrow()
                .encode());
  }
}
