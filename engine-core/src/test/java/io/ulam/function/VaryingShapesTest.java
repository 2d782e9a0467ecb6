package io.ulam.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ulam.compile.Book;
import io.ulam.model.SimulationSettings;
import io.ulam.model.Workbook;
import io.ulam.simulate.Request;
import io.ulam.simulate.Simulation;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorting, filtering and shifting by values that vary, against the same done in Java. */
class VaryingShapesTest {
  @Property(tries = 25, seed = "3")
  void sortsAnyNumberOfRowsAndKeepsTiesInOrder(@ForAll @IntRange(min = 1, max = 33) int rows) {
    Book book =
        new Book()
            .put("A1:A" + rows, "=RANDBETWEEN(-3,3)")
            .put("B1:B" + rows, "=\"row\"&ROW()")
            .array("D1:E" + rows, "SORT(A1:B%d,1,-1)".formatted(rows));
    Map<String, List<Value>> cells = Book.calculate(book.workbook(), rows);
    List<Integer> order =
        IntStream.rangeClosed(1, rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> 0 - number(cells, "A" + row)))
            .toList();
    for (int k = 0; k < rows; k++) {
      assertThat(cells.get("E" + (k + 1))).containsExactly(Value.of("row" + order.get(k)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SUM(FILTER(B1:B5,A1:A5>2,0))
      SUM(FILTER(B1:B5,A1:A5>2,"none"))
      AVERAGE(FILTER(A1:B5,A1:A5>2))
      COUNT(FILTER(B1:B5,A1:A5>2))
      COUNTA(FILTER(B1:B5,A1:A5>2))
      MEDIAN(FILTER(B1:B5,A1:A5>1))
      MIN(FILTER(B1:B5,1/(A1:A5-1)))
      ROWS(FILTER(A1:B5,A1:A5>2))
      COLUMNS(FILTER(A1:B5,A1:A5>2,0))
      INDEX(FILTER(A1:B5,A1:A5>1),2,2)
      INDEX(FILTER(B1:B5,A1:A5>2,"none"),1)
      INDEX(FILTER(TRANSPOSE(A1:B5),TRANSPOSE(A1:A5)>1),2,A1)
      TEXTJOIN("-",TRUE,UNIQUE(A1:A5))
      ROWS(UNIQUE(A1:A5,FALSE,TRUE))
      SUM(MODE.MULT(A1:A5))
      SUM(TOCOL(1/(A1:A5-1),2))
      OFFSET(B1,A1,0)
      OFFSET(B2,A1*2-5,A2-2)
      COUNT(OFFSET(B4,A1,0))
      SUM(OFFSET(B1,0,0,A1+A2-2,1))
      SUM(OFFSET(A1:B2,A1,0))
      ROWS(OFFSET(B1,A2,0,A1))
      OFFSET(B1,MATCH(A1,{3,1,2},0),0)
      """)
  void givesInEachTrialWhatConstantsGive(String formula) {
    Workbook workbook =
        new Book()
            .put("A1:A5", "=RANDBETWEEN(1,3)")
            .column("B", "10", "20", "35", "40", "55")
            .put("H9", "=" + formula)
            .workbook();
    for (int trial = 1; trial <= 40; trial++) {
      Map<String, List<Value>> varying = Book.calculate(workbook, trial);
      String[] drawn =
          IntStream.rangeClosed(1, 5)
              .mapToObj(row -> "A" + row + "=" + number(varying, "A" + row))
              .toArray(String[]::new);
      assertThat(varying.get("H9"))
          .as(Arrays.toString(drawn))
          .hasSize(1)
          .isEqualTo(Book.calculate(workbook, trial, drawn).get("H9"));
    }
  }

  @Test
  void anOffsetReadsOnlyTheCellsThatItCanReach() {
    Book book = new Book().column("A", "0", "7", "7", "=OFFSET(A1,RANDBETWEEN(1,2),0)");
    assertThat(book.value("A4")).isEqualTo(Value.of(7));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FILTER(B1:B2,A1:A2>1)",
        "SUM(2*FILTER(B1:B2,A1:A2>1))",
        "SUM(SORT(UNIQUE(A1:A2)))",
        "SUMPRODUCT(2*OFFSET(B1,0,0,MIN(A1,2)))"
      })
  void aSizeThatVariesIsRefusedWhereAShapeIsNeeded(String formula) {
    Book book = new Book().put("A1:A2", "=RANDBETWEEN(1,3)").put("D1", "=PsiOutput()+" + formula);
    Request request = new Request(SimulationSettings.NONE, List.of(), List.of());
    assertThatThrownBy(() -> new Simulation(book.workbook(), request))
        .hasMessageContaining("size of an array");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BINOM.INV(50,0.3,A1)
      BETA.INV(A1,2,5,10,20)
      GAMMA.INV(A1,0.7,3)
      T.INV(A1,4)
      CHIINV(A1,3)
      """)
  void anInverseAtADrawAgreesWithTheExactOne(String formula) {
    Workbook workbook = new Book().put("A1", "=RAND()").put("B1", "=" + formula).workbook();
    for (int trial = 1; trial <= 20; trial++) {
      Map<String, List<Value>> drawn = Book.calculate(workbook, trial);
      assertThat(number(drawn, "B1"))
          .isCloseTo(
              number(Book.calculate(workbook, trial, "A1=" + number(drawn, "A1")), "B1"),
              withinPercentage(1e-7));
    }
  }

  private static double number(Map<String, List<Value>> cells, String address) {
    return Coercion.number(cells.get(address).get(0));
  }

  @Test
  void indexPassesOnAnErrorInPlaceOfItsArray() {
    Book book = new Book().column("A", "=NA()", "=INDEX(FILTER({1;2},{0;0}),2)", "=INDEX(A1,2)");
    assertThat(book.value("A2")).isEqualTo(ExcelError.CALC);
    assertThat(book.value("A3")).isEqualTo(ExcelError.REF);
  }
}
