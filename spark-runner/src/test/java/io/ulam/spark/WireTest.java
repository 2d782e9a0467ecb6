package io.ulam.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.value.ExcelError;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;

class WireTest {
  private record Node(String cell, double constant, double[][] table, List<Double> boxed)
      implements Serializable {}

  private static final class Plain implements Serializable {
    private static final long serialVersionUID = 1;
    double value;
  }

  @Test
  void theKindOfAnErrorSurvivesInRecordsArraysAndBoxes() {
    double[] row = {-0.0, ExcelError.NA.encode()};
    Node sent =
        new Node(
            "B4",
            ExcelError.DIV0.encode(),
            new double[][] {row, row},
            List.of(ExcelError.REF.encode()));

    Node[] received = (Node[]) Wire.decode(Wire.encode(new Node[] {sent, sent}));
    Node node = received[0];
    assertThat(node).isSameAs(received[1]);
    assertThat(node.cell()).isEqualTo("B4");
    assertThat(ExcelError.decode(node.constant())).isEqualTo(ExcelError.DIV0);
    assertThat(ExcelError.decode(node.table()[0][1])).isEqualTo(ExcelError.NA);
    assertThat(ExcelError.decode(node.boxed().get(0))).isEqualTo(ExcelError.REF);
    assertThat(Double.doubleToRawLongBits(node.table()[0][0])).isEqualTo(Long.MIN_VALUE);
    assertThat(node.table()[0]).isSameAs(node.table()[1]);
  }

  @Test
  void anErrorThatWouldChangeIsNotSent() {
    Plain plain = new Plain();
    plain.value = Double.NaN;
    assertThat(((Plain) Wire.decode(Wire.encode(plain))).value).isNaN();
    plain.value = ExcelError.DIV0.encode();
    assertThatThrownBy(() -> Wire.encode(plain)).rootCause().hasMessageContaining("Plain.value");
  }
}
