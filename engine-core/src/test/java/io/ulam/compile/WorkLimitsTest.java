package io.ulam.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.model.read.MemoryStorage;
import io.ulam.refusal.Refusal;
import io.ulam.value.ExcelError;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps a formula from taking without end, and spares those that only add up to much. */
class WorkLimitsTest {
  private final AtomicLong values = new AtomicLong();
  private final Budget budget = new Budget(values::get);

  @Test
  void theValuesOfOneFormulaAreLimited() {
    values.addAndGet(Budget.MOST_VALUES);
    budget.enter();
    values.incrementAndGet();
    assertThatThrownBy(budget::enter).isInstanceOf(Budget.Overspent.class);
  }

  @Test
  void aTotalIsNotChargedForTheCellsThatItReads() {
    values.addAndGet(Budget.MOST_VALUES / 2);
    for (int cell = 0; cell < 3; cell++) {
      budget.forAnotherCell(
          () -> {
            values.addAndGet(Budget.MOST_VALUES);
            budget.enter();
            budget.leave();
          });
    }
    budget.enter();
    values.addAndGet(Budget.MOST_VALUES / 2 + 1);
    assertThatThrownBy(budget::enter).isInstanceOf(Budget.Overspent.class);
  }

  @Test
  void onlyTheFirstHundredUnknownNamesGetASuggestion() {
    Book book = new Book();
    for (int row = 1; row <= 150; row++) {
      book.name("price_" + row, "1").put("A" + row, "=prise_" + row);
    }
    assertThatThrownBy(() -> Book.calculate(book.workbook(), 1))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal ->
                assertThat(refusal.faults())
                    .hasSize(150)
                    .filteredOn(fault -> fault.cure().startsWith("Use 'price_"))
                    .hasSize(100));
  }

  @Test
  void aVariableIsNoLargerThanAnArray() {
    byte[] file = "variables:\n  x: {size: [3000, 2000]}".getBytes(UTF_8);
    assertThatThrownBy(() -> MemoryStorage.model("a.yaml", file))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("a.yaml:2: x", "4194304");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=BETA.INV(0.5,1E308,1E15)", "=F.INV.RT(0.5,3,1E308)"})
  void aSeriesThatDivergesGivesAnError(String formula) {
    assertThat(new Book().put("A1", formula).value("A1")).isEqualTo(ExcelError.NUM);
  }

  @Test
  void aDistributionWhoseSeriesWouldDivergeIsRefused() {
    assertThatThrownBy(() -> new Book().put("A1", "=RiskBeta(1E-9,1E308)").value("A1"))
        .hasMessageContaining("at most 1E+100");
  }
}
