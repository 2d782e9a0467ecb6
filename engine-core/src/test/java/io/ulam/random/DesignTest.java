package io.ulam.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DesignTest {
  private static final List<Long> VARIABLES = LongStream.range(0, 40).boxed().toList();

  private static double[] draws(Sampling sampling, long seed, int trials, long variable) {
    double[] draws = new double[trials];
    Design.of(sampling, seed, trials, VARIABLES).draws(variable).fill(0, trials, draws, 0);
    return draws;
  }

  @Property(seed = "1", tries = 50)
  void splitMixIsTheJdksGenerator(@ForAll long key) {
    SplittableRandom reference = new SplittableRandom(key);
    for (int index = 0; index < 100; index++) {
      assertThat(new SplitMix(key).bits(index)).isEqualTo(reference.nextLong());
    }
  }

  @Property(seed = "2", tries = 60)
  void aLatinHypercubeHasOneDrawInEachStratum(
      @ForAll @IntRange(min = 1, max = 150_000) int trials, @ForAll long seed) {
    IntStream strata =
        Arrays.stream(draws(Sampling.LATIN_HYPERCUBE, seed, trials, 3))
            .mapToInt(draw -> (int) (draw * trials));
    assertThat(Arrays.equals(strata.sorted().toArray(), IntStream.range(0, trials).toArray()))
        .isTrue();
  }

  @Test
  void aShuffleOfAHugeRunStaysInRange() {
    Shuffle shuffle = Shuffle.of(Sampling.MOST_TRIALS, 5);
    long[] images =
        LongStream.range(0, 10_000).map(k -> shuffle.apply(Sampling.MOST_TRIALS - 1 - k)).toArray();
    assertThat(images).doesNotHaveDuplicates();
    assertThat(Arrays.stream(images).max().orElseThrow())
        .isBetween(Sampling.MOST_TRIALS / 100 * 99, Sampling.MOST_TRIALS - 1);
  }

  /**
   * For independent variables n r^2 has mean 1 and variance 2; the mean over 780 pairs has sd 0.05.
   */
  @ParameterizedTest
  @CsvSource({
    "MONTE_CARLO, 70000",
    "LATIN_HYPERCUBE, 50",
    "LATIN_HYPERCUBE, 1000",
    "LATIN_HYPERCUBE, 70000"
  })
  void variablesAreAsUncorrelatedAsIndependentOnes(Sampling sampling, int trials) {
    List<double[]> all =
        VARIABLES.stream().map(variable -> draws(sampling, 1, trials, variable)).toList();
    DoubleSummaryStatistics scaled = new DoubleSummaryStatistics();
    for (int i = 0; i < all.size(); i++) {
      for (double[] other : all.subList(0, i)) {
        double[] one = all.get(i);
        double r =
            12
                * IntStream.range(0, trials)
                    .mapToDouble(t -> (one[t] - 0.5) * (other[t] - 0.5))
                    .sum()
                / trials;
        scaled.accept(trials * r * r);
      }
    }
    assertThat(scaled.getAverage()).isCloseTo(1, within(0.2));
  }

  /** Reference: SciPy 1.17.1, qmc.Sobol(21201, scramble=False).random(1024). */
  @ParameterizedTest
  @CsvSource({
    "0, 5, 0.875",
    "1, 6, 0.125",
    "2, 77, 0.0078125",
    "9, 1000, 0.0693359375",
    "999, 513, 0.8818359375",
    "21200, 1023, 0.2392578125"
  })
  void sobolPointsMatchSciPy(int dimension, long index, double point) {
    assertThat(new Sobol(DirectionNumbers.of(dimension), 0).at(index))
        .isCloseTo(point, within(1e-15));
  }

  @Test
  void scramblingKeepsOnePointInEachCellOfTheFirstTwoDimensions() {
    double[] x = draws(Sampling.SOBOL, 7, 4096, 0);
    double[] y = draws(Sampling.SOBOL, 7, 4096, 1);
    assertThat(
            IntStream.range(0, 4096)
                .map(t -> 64 * (int) (x[t] * 64) + (int) (y[t] * 64))
                .distinct()
                .count())
        .isEqualTo(4096);
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void aDrawCanBeComputedAlone(Sampling sampling) {
    double[] all = draws(sampling, 9, 5000, 11);
    Draws alone = Design.of(sampling, 9, 5000, VARIABLES).draws(11);
    assertThat(IntStream.range(0, 5000).mapToDouble(alone::at).toArray()).isEqualTo(all);
  }

  /** Users' results rest on these bits, so they are pinned: this is no check of their quality. */
  @ParameterizedTest
  @CsvSource({
    "MONTE_CARLO, 0.7625331380638573",
    "LATIN_HYPERCUBE, 0.23122762533138064",
    "SOBOL, 0.24775630661582182"
  })
  void drawsNeverChange(Sampling sampling, double draw) {
    assertThat(draws(sampling, 1, 100_000, 2)[54_321]).isEqualTo(draw);
  }
}
