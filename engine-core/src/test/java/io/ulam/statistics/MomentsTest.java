package io.ulam.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MomentsTest {
  private static Moments of(double... values) {
    MomentTree tree = new MomentTree();
    IntStream.range(0, values.length)
        .forEach(block -> tree.add(block, Moments.ofConstant(1, values[block])));
    return tree.total();
  }

  /**
   * Reference: SciPy 1.17.1, skew and kurtosis with bias=False, which are Excel's SKEW and KURT.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e9})
  void shapeMatchesSciPyAtAnyOffset(double offset) {
    Moments moments =
        of(DoubleStream.of(3, 4, 5, 2, 3, 4, 5, 6, 4, 7).map(x -> x + offset).toArray());
    // At the offset, a mean is rounded to about 1e-7.
    double tolerance = offset == 0 ? 1e-14 : 1e-6;
    assertThat(moments.mean()).isCloseTo(offset + 4.3, within(tolerance));
    assertThat(moments.variance()).isCloseTo(20.1 / 9, within(tolerance));
    assertThat(moments.skewness()).isCloseTo(0.35954307140679753, within(tolerance));
    assertThat(moments.kurtosis()).isCloseTo(-0.15179963720841405, within(tolerance));
  }

  @Test
  void aStatisticThatDoesNotExistIsNaN() {
    assertThat(
            List.of(
                of().mean(),
                of(1).variance(),
                of(1, 2).skewness(),
                of(1, 2, 4).kurtosis(),
                of(2, 2, 2, 2).skewness()))
        .allMatch(x -> x.isNaN());
  }

  @Property(seed = "1", tries = 300)
  void anySplitOfTheBlocksGivesTheSameBits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 500) int blocks) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values = random.doubles(blocks).map(Math::tan).toArray();
    MomentTree driver = new MomentTree();
    for (int block = 0; block < blocks; ) {
      MomentTree task = new MomentTree();
      for (int end = Math.min(blocks, block + random.nextInt(40)); block < end; block++) {
        task.add(block, Moments.ofConstant(1, values[block]));
      }
      driver.addAll(task);
    }
    assertThat(driver.total()).isEqualTo(of(values));
  }
}
