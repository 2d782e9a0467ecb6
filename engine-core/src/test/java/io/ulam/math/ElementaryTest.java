package io.ulam.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The reference is StrictMath, the JDK's fdlibm, which is within one unit in the last place. */
class ElementaryTest {
  private static double uniform(long seed, double low, double high) {
    return new SplittableRandom(seed).nextDouble(low, high);
  }

  @Property(seed = "1", tries = 20_000)
  void expIsWithinTwoUnitsOfFdlibm(@ForAll long seed) {
    double x = uniform(seed, -745, 709) * (seed % 2 == 0 ? 1 : 1e-3);
    assertThat(Elementary.exp(x))
        .isCloseTo(StrictMath.exp(x), within(2 * Math.ulp(StrictMath.exp(x))));
  }

  @Property(seed = "2", tries = 20_000)
  void logIsWithinTwoUnitsOfFdlibm(@ForAll long seed) {
    double x = StrictMath.exp(uniform(seed, -744, 709) * (seed % 2 == 0 ? 1 : 1e-3));
    assertThat(Elementary.log(x))
        .isCloseTo(StrictMath.log(x), within(2 * Math.ulp(StrictMath.log(x))));
  }

  @Property(seed = "3", tries = 20_000)
  void powKeepsFifteenDigitsEvenForHugeResults(@ForAll long seed) {
    double x = StrictMath.exp(uniform(seed, -30, 30));
    double y = uniform(~seed, -20, 20);
    assertThat(Elementary.pow(x, y)).isCloseTo(StrictMath.pow(x, y), withinPercentage(1e-13));
  }

  @Test
  void exactCasesStayExact() {
    assertThat(
            new double[] {
              Elementary.exp(0),
              Elementary.log(1),
              Elementary.pow(10, 15),
              Elementary.pow(2, -10),
              Elementary.pow(81, 0.5),
              Elementary.pow(-3, 3),
              Elementary.pow(2, 100)
            })
        .containsExactly(1, 0, 1e15, 0x1p-10, 9, -27, 0x1p100);
  }
}
