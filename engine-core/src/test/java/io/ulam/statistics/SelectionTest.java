package io.ulam.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The reference is the sorted list of all values. */
class SelectionTest {
  private static final double[] SHARES = {0, 0.001, 0.05, 0.25, 0.5, 0.9, 0.99, 1};
  private static final int COUNT = 40_000;

  /** Kinds of series, with those that defeat the windows among them. */
  enum Shape {
    SMOOTH,
    HEAVY_TAILED,
    HALF_ZERO,
    FEW_VALUES,
    CONSTANT,
    RISING,
    FALLING_THROUGH_ZERO,
    NEIGHBOURING_DOUBLES,
    JUMP_AFTER_THE_FIRST_ROUND;

    double value(int trial, double u) {
      return switch (this) {
        case SMOOTH -> Math.log(u / (1 - u));
        case HEAVY_TAILED -> Math.exp(200 * u - 150);
        case HALF_ZERO -> u < 0.25 ? -0.0 : Math.max(0, u - 0.5);
        case FEW_VALUES -> Math.floor(u * 4);
        case CONSTANT -> 7;
        case RISING -> trial + u;
        case FALLING_THROUGH_ZERO -> (COUNT / 2.0 - trial) * 1e300;
        case NEIGHBOURING_DOUBLES -> 1 + Math.floor(u * 9) * Math.ulp(1.0);
        case JUMP_AFTER_THE_FIRST_ROUND -> trial < 600 ? 1 : 5 * u;
      };
    }
  }

  @Property(seed = "1", tries = 200)
  void percentilesAndHistogramAreExact(
      @ForAll Shape shape, @ForAll long seed, @ForAll boolean littleMemory) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        IntStream.range(0, COUNT)
            .mapToDouble(trial -> shape.value(trial, random.nextDouble()))
            .toArray();
    Selection selection = new Selection(SHARES, littleMemory ? 700 : COUNT);
    search(selection, values, random);

    double[] sorted = Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
    for (double share : SHARES) {
      double place = share * (COUNT - 1);
      int below = (int) place;
      assertThat(selection.percentile(share, COUNT))
          .isEqualTo(
              sorted[below]
                  + (place - below) * (sorted[Math.min(COUNT - 1, below + 1)] - sorted[below]));
    }
    Histogram histogram = selection.histogram();
    for (int edge = 0; edge < histogram.edges().length; edge++) {
      double limit = histogram.edges()[edge];
      assertThat(Arrays.stream(histogram.counts(), 0, edge + 1).sum())
          .isEqualTo(Arrays.stream(values).filter(value -> value < limit).count());
    }
  }

  @Test
  void anOrdinarySeriesNeedsOnePassAndKeepsLittle() {
    SplittableRandom random = new SplittableRandom(3);
    double[] values = random.doubles(2_000_000).toArray();
    assertThat(search(new Selection(SHARES, 100_000), values, random)).isEqualTo(1);
  }

  /** Runs the rounds and any repeated passes, and says how many passes there were. */
  private static int search(Selection selection, double[] values, SplittableRandom random) {
    int from = 0;
    for (int to = 600; to < values.length; to *= 8) {
      sift(selection, values, from, to, random);
      selection.narrow();
      from = to;
    }
    sift(selection, values, from, values.length, random);
    DoubleSummaryStatistics all =
        Arrays.stream(values).map(value -> value + 0.0).summaryStatistics();
    Moments moments = new Moments(values.length, 0, 0, 0, 0, all.getMin(), all.getMax());
    int passes = 1;
    while (!selection.finish(moments)) {
      assertThat(++passes).isLessThan(12);
      sift(selection, values, 0, values.length, random);
    }
    return passes;
  }

  private static void sift(
      Selection selection, double[] values, int from, int to, SplittableRandom random) {
    Sieve.Plan plan = selection.plan();
    for (int start = from; start < to; ) {
      int count = Math.min(to - start, random.nextInt(to - from));
      Sieve sieve = new Sieve(plan);
      sieve.add(values, start, count);
      selection.add(sieve.tally());
      start += count;
    }
  }

  /** Hundreds of percentiles of a series with a trend make that many. */
  @Test
  void aSieveTakesTensOfThousandsOfEnds() {
    double[] ends = new double[40_000];
    Arrays.setAll(ends, k -> k);
    Windows windows = new Windows(ends, new boolean[ends.length + 1]);
    Sieve sieve = new Sieve(new Sieve.Plan(windows, Mesh.fitting(ends), 10));
    sieve.add(new double[] {5.5, 38_000.5}, 0, 2);
    assertThat(sieve.tally().countBelow(38_000)).isEqualTo(1);
    assertThat(sieve.tally().countBelow(38_001)).isEqualTo(2);
  }
}
