package io.ulam.model.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Packages that no spreadsheet would write, and large ones that it would. */
class ArchiveTest {
  @Test
  void aWorkbookMayHaveThousandsOfParts() {
    Parts parts = new Parts();
    IntStream.range(0, 1500)
        .forEach(chart -> parts.put("xl/charts/chart" + chart + ".xml", "<a/>"));
    assertThat(WorkbookReader.read("a.xlsx", parts.zipped()).sheets().get(0).cells()).hasSize(1);
  }

  @Test
  void onePartIsNotReadAsManySheets() {
    String tabs = "<sheet name='S' id='worksheet'/><sheet name='T' id='worksheet'/>";
    byte[] file =
        new Parts()
            .put("xl/workbook.xml", "<workbook><sheets>" + tabs + "</sheets></workbook>")
            .zipped();
    assertThatThrownBy(() -> WorkbookReader.read("a.xlsx", file))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("sheet 'T' has the cells of another");
  }
}
