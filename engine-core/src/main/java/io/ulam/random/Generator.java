package io.ulam.random;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.Well1024a;

/** The source of a run's random numbers. */
public enum Generator {
  /** The default, and the only one that runs on vectors. */
  SPLIT_MIX("splitmix"),
  PARK_MILLER("park-miller"),
  CMRG("cmrg"),
  WELL_1024("well1024"),
  MERSENNE("mersenne");

  private final String key;

  Generator(String key) {
    this.key = key;
  }

  /** The generator that users call by this key, in any letter case. */
  public static Optional<Generator> parse(String key) {
    return Arrays.stream(values()).filter(each -> each.key.equalsIgnoreCase(key)).findFirst();
  }

  /** Its name in options and JSON. */
  public String key() {
    return key;
  }

  /** One variable's draws. */
  Draws draws(long variableKey) {
    return this == SPLIT_MIX ? new SplitMix(variableKey) : new Streams(this, variableKey);
  }

  /** A classic generator, with its state filled from a counter-based one. */
  DoubleSupplier start(SplitMix seeds) {
    return switch (this) {
      case PARK_MILLER ->
          new ParkMiller(1 + Math.floorMod(seeds.bits(0), ParkMiller.MODULUS - 1))::next;
      case CMRG ->
          new Cmrg(
                  LongStream.range(0, 6)
                      .map(k -> 1 + Math.floorMod(seeds.bits(k), Cmrg.SECOND_MODULUS - 1))
                      .toArray())
              ::next;
      case WELL_1024 -> uniform(new Well1024a(words(seeds, 32))::nextInt);
      case MERSENNE -> uniform(new MersenneTwister(words(seeds, 4))::nextInt);
      case SPLIT_MIX -> throw new IllegalStateException("SplitMix needs no state");
    };
  }

  private static int[] words(SplitMix seeds, int count) {
    return IntStream.range(0, count).map(k -> (int) (seeds.bits(k) >>> 32)).toArray();
  }

  /** Two 32-bit outputs make one draw. */
  private static DoubleSupplier uniform(IntSupplier words) {
    return () ->
        SplitMix.uniform((long) words.getAsInt() << 32 | Integer.toUnsignedLong(words.getAsInt()));
  }
}
