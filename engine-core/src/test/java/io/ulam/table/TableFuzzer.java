package io.ulam.table;

import io.ulam.refusal.Fuzzing;
import java.util.List;

/** Reads a CSV or TSV table, whole and by a column's name. */
public final class TableFuzzer {
  private TableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    Fuzzing.mayRefuse(() -> Tables.read("a.csv", bytes, List.of()));
    Fuzzing.mayRefuse(
        () -> Tables.read("a.csv", bytes, Tables.headers("a.csv", bytes).subList(0, 1)));
  }
}
