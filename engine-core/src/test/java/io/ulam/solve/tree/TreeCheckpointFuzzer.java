package io.ulam.solve.tree;

import io.ulam.storage.CheckpointBytes;

/** The checkpoints of integer and interval searches. */
public final class TreeCheckpointFuzzer {
  private TreeCheckpointFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    CheckpointBytes.offer(bytes, file -> Checkpoint.read(file).ifPresent(Checkpoint::encode));
  }
}
