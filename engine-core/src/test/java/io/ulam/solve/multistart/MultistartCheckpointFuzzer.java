package io.ulam.solve.multistart;

import io.ulam.storage.CheckpointBytes;

/** The checkpoint of a multistart. */
public final class MultistartCheckpointFuzzer {
  private MultistartCheckpointFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    CheckpointBytes.offer(
        bytes, file -> Saved.decode(file.read().orElseThrow(), file.where()).encode());
  }
}
