package io.ulam.model.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.problem.ModelFileFuzzer;
import io.ulam.refusal.Fuzzing;

/** Reads and uses a workbook. The bytes are the XML of its list of sheets, and then of a sheet. */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String[] xml = new String(bytes, UTF_8).split("(?<=</workbook>)\n", 2);
    byte[] file =
        new Parts()
            .put("xl/workbook.xml", xml[0])
            .put("xl/sheet.xml", xml[xml.length - 1])
            .zipped();
    Fuzzing.mayRefuse(() -> ModelFileFuzzer.use(WorkbookReader.read("a.xlsx", file)));
  }
}
