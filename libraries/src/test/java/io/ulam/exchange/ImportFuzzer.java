package io.ulam.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.refusal.Refusal;
import io.ulam.sip.Slurp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Imports a file, which is known by its content, and makes some of its trials. */
public final class ImportFuzzer {
  private static final int TRIALS = 5;

  private ImportFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("ulam-fuzz", ""), bytes);
    try {
      for (Slurp.Column column : Samples.read(file).columns()) {
        column.sip().fill(0, (int) Math.min(TRIALS, column.sip().trials()), new double[TRIALS], 0);
      }
    } catch (Refusal refusal) {
      assertThat(refusal.faults()).isNotEmpty();
    } finally {
      Files.delete(file);
    }
  }
}
