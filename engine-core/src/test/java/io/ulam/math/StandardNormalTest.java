package io.ulam.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference: mpmath 1.3.0 at 40 digits. The fits are good to 4e-16, and rounding adds a little. */
class StandardNormalTest {
  private static final double PERCENT = 3e-13;

  @ParameterizedTest
  @CsvSource({
    "1e-300, -37.047096299361199",
    "1e-20, -9.2623400897984076",
    "1e-6, -4.753424308822899",
    "0.00024, -3.4916760634039632",
    "0.00026, -3.4702366452366384",
    "0.025, -1.9599639845400542",
    "0.3, -0.52440051270804082",
    "0.4999, -0.00025066283008800749",
    "0.975, 1.9599639845400538"
  })
  void quantileMatchesMpmath(double p, double z) {
    assertThat(StandardNormal.quantile(p)).isCloseTo(z, withinPercentage(PERCENT));
  }

  @ParameterizedTest
  @CsvSource({
    "-37, 5.7255712225245768e-300",
    "-10, 7.6198530241605261e-24",
    "-3, 0.0013498980316300945",
    "-0.5, 0.3085375387259869",
    "0, 0.5",
    "1, 0.84134474606854295",
    "6, 0.99999999901341235"
  })
  void cumulativeMatchesMpmath(double z, double p) {
    assertThat(StandardNormal.cumulative(z)).isCloseTo(p, withinPercentage(PERCENT));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -0.1, 1.1, Double.NaN})
  void quantileIsNotFiniteOutsideItsDomain(double p) {
    assertThat(Double.isFinite(StandardNormal.quantile(p))).isFalse();
  }
}
