package io.ulam.solve.multistart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StoppingRuleTest {
  /** For 20 optima the first rule binds: w(n − 1)/(n − w − 2) < w + 0.5 from n = 2w² + 3w + 3. */
  @Test
  void stopsWhereTheClosedFormsSay() {
    assertThat(StoppingRule.isMet(1, 45)).isFalse();
    assertThat(StoppingRule.isMet(1, 46)).isTrue();
    assertThat(StoppingRule.isMet(20, 862)).isFalse();
    assertThat(StoppingRule.isMet(20, 863)).isTrue();
    assertThat(StoppingRule.isMet(0, 1000)).isFalse();
  }
}
