package io.ulam.solve.twostage;

import io.ulam.storage.CheckpointBytes;

/** Its seed is of the farmer's problem. */
public final class TranscriptFuzzer {
  private TranscriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    CheckpointBytes.offer(
        bytes, file -> Transcript.read(file, CheckpointBytes.text(bytes, 0), 3, 3));
  }
}
