package io.ulam.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;

/** The step of a journal that lists a library's files. */
public final class WrittenPartsFuzzer {
  private WrittenPartsFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      long trials =
          WrittenParts.read(new DataInputStream(new ByteArrayInputStream(bytes)), 1, 3000).trials();
      assertThat(trials).isBetween(0L, 3000L);
    } catch (IOException ignored) {
      // The journal turns this into a refusal.
    }
  }
}
