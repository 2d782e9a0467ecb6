package io.ulam.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1000000", "1_000_000", "1e6", "1E+06", "0.1e7", " 1000000.0 "})
  void readsAMillion(String text) {
    assertThat(Counts.parse(text)).hasValue(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-1", "1.5", "1.000", "1,000", "1e19", "1e999999999", "_1", "1__0", "ten"})
  void readsNothingElse(String text) {
    assertThat(Counts.parse(text)).isEmpty();
  }

  @Property(seed = "1", tries = 200)
  void keepsEveryDigit(@ForAll @LongRange(min = 0, max = Long.MAX_VALUE) long count) {
    assertThat(Counts.parse(String.format(Locale.ROOT, "%,d", count).replace(',', '_')))
        .hasValue(count);
  }
}
