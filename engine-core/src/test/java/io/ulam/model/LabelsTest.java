package io.ulam.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.formula.Area;
import io.ulam.model.workbook.Books;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
  private static final Labels LABELS =
      new Labels(
          Books.read(
              Books.bytes(
                  "xlsx",
                  b -> {
                    Books.sheet(
                        b,
                        "S",
                        "Inputs|Value",
                        "Price:|12",
                        "Rate|0.1",
                        "",
                        "|Chairs|Tables||Limit",
                        "Wood|1|2|<=|9",
                        "",
                        "",
                        "Total profit|||7||||Draw",
                        "|||||||1",
                        "|||||||2",
                        "",
                        "",
                        "|5");
                    Books.names(b, -1, "interest=S!$B$3");
                    Books.names(b, 0, "solver_opt=S!$D$9");
                  })));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "B2|Price",
        "B3|interest",
        "B6|Wood, Chairs",
        "E6|Wood, Limit",
        "D9|Total profit",
        "H11|Draw",
        "B14|"
      })
  void picksWhatAnAnalystWould(String address, String label) {
    Area cell = Area.parse(address).orElseThrow();
    assertThat(LABELS.of(0, cell.top(), cell.left())).isEqualTo(Optional.ofNullable(label));
  }
}
