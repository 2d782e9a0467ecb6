package io.ulam.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.Well1024a;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  /** Park and Miller (1988) give this as the test of an implementation. */
  @Test
  void theMinimalStandardReachesItsPublishedValue() {
    assertThat(LongStream.iterate(1, ParkMiller::after).skip(10_000).findFirst())
        .hasValue(1_043_618_065);
  }

  /** The GNU Scientific Library's check of the shuffled generator, which it calls ran1. */
  @Test
  void theShuffledGeneratorReachesItsPublishedValue() {
    double last =
        DoubleStream.generate(new ParkMiller(1)::next).skip(9_999).findFirst().orElseThrow();
    assertThat(Math.round(last * (double) ParkMiller.MODULUS)).isEqualTo(1_491_066_076);
  }

  /** L'Ecuyer's reference code multiplies by a rounded reciprocal, so the last bit may differ. */
  @Test
  void cmrgGivesLEcuyersFirstDraws() {
    Cmrg generator = new Cmrg(new long[] {12345, 12345, 12345, 12345, 12345, 12345});
    assertThat(DoubleStream.generate(generator::next).limit(3).toArray())
        .containsExactly(
            new double[] {0.12701112204657714, 0.3185275653967945, 0.3091860155832701},
            within(1e-16));
  }

  /** The first line of mt19937ar.out, by Matsumoto and Nishimura. */
  @Test
  void theLibrarysTwisterGivesItsAuthorsOutput() {
    MersenneTwister twister = new MersenneTwister(new int[] {0x123, 0x234, 0x345, 0x456});
    assertThat(IntStream.generate(twister::nextInt).limit(3).toArray())
        .containsExactly(1_067_595_299, 955_945_823, 477_289_528);
  }

  /** The output of the authors' C code for this state, as Hipparchus's own tests record it. */
  @Test
  void theLibrarysWellGivesItsAuthorsOutput() {
    Well1024a well =
        new Well1024a(
            new int[] {
              740849862,
              1202665156,
              -199039369,
              -259008301,
              -291878969,
              -1164428990,
              -1565918811,
              491009864,
              -1883086670,
              1383450241,
              1244617256,
              689006653,
              -1576746370,
              -1307940314,
              1421489086,
              1742094000,
              -595495729,
              1047766204,
              1875773301,
              -1637793284,
              1379017098,
              262792705,
              191880010,
              -251000180,
              -1753047622,
              -972355720,
              90626881,
              1644693418,
              1503365577,
              439653419,
              1806361562,
              1268823869
            });
    assertThat(IntStream.generate(well::nextInt).limit(3).toArray())
        .containsExactly(-1478749726, -1645579484, -2075363835);
  }

  @Property(seed = "1", tries = 40)
  void anyRunOfTrialsHasTheSameDraws(
      @ForAll Generator generator,
      @ForAll Sampling sampling,
      @ForAll @IntRange(max = 2500) int first) {
    Draws draws = Design.of(sampling, 3, 5000, List.of()).with(generator).draws(1);
    double[] all = new double[5000];
    double[] part = new double[1500];
    draws.fill(0, all.length, all, 0);
    draws.fill(first, part.length, part, 0);
    assertThat(part).isEqualTo(Arrays.copyOfRange(all, first, first + part.length));
    assertThat(draws.at(first)).isEqualTo(all[first]);
    assertThat(Arrays.stream(all).average().orElseThrow()).isCloseTo(0.5, within(0.02));
  }
}
