package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.LONGS;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.kernel.VectorElementary.TWO_52_BITS;
import static io.ulam.random.SplitMix.FIRST_MULTIPLIER;
import static io.ulam.random.SplitMix.GAMMA;
import static io.ulam.random.SplitMix.SECOND_MULTIPLIER;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.ulam.math.Coefficients;
import io.ulam.random.Draws;
import io.ulam.random.LatinHypercube;
import io.ulam.random.Shuffle;
import io.ulam.random.Sobol;
import io.ulam.random.SplitMix;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/** The steps of {@link SplitMix}, {@link LatinHypercube} and {@link Sobol}, on vectors. */
final class VectorDraws {
  private static final long[] LANE_NUMBERS = LongStream.range(0, Kernel.BLOCK).toArray();

  /** The rows and the columns of a batch, between the rounds of a shuffle. */
  private static final ThreadLocal<long[]> HALVES =
      ThreadLocal.withInitial(() -> new long[2 * Kernel.BLOCK]);

  private static final int COLUMNS = Kernel.BLOCK;

  /** A draw from here up may be past the last stratum, where a shuffle must walk on. */
  private static final double TOP = 1 - 0x1p-50;

  private VectorDraws() {}

  static Step of(Draws draws, int to) {
    if (draws instanceof SplitMix generator) {
      return (m, firstTrial, n) -> uniform(m, to, generator, firstTrial, n);
    }
    if (draws instanceof LatinHypercube cube && cube.jitter() instanceof SplitMix jitter) {
      return (m, firstTrial, n) -> latinHypercube(m, to, cube, jitter, firstTrial, n);
    }
    if (draws instanceof Sobol sobol) {
      long[] within =
          LongStream.range(0, WIDTH).map(lane -> sobol.point(lane) ^ sobol.point(0)).toArray();
      return (m, firstTrial, n) -> sobol(m, to, sobol, within, firstTrial, n);
    }
    return ScalarSteps.draw(draws, to);
  }

  private static void uniform(double[] m, int to, SplitMix generator, long firstTrial, int n) {
    LongVector counter =
        LongVector.fromArray(LONGS, LANE_NUMBERS, 0)
            .mul(GAMMA)
            .add(generator.key() + (firstTrial + 1) * GAMMA);
    for (int i = 0; i < n; i += WIDTH) {
      LongVector z = counter.lanewise(XOR, counter.lanewise(LSHR, 30)).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(SECOND_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 31));
      z.lanewise(LSHR, 12)
          .or(Coefficients.ONE_BITS)
          .reinterpretAsDoubles()
          .sub(SplitMix.ALMOST_ONE)
          .intoArray(m, to + i);
      counter = counter.add(WIDTH * GAMMA);
    }
  }

  private static void latinHypercube(
      double[] m, int to, LatinHypercube cube, SplitMix jitter, long firstTrial, int n) {
    Shuffle shuffle = cube.strata();
    long[] halves = HALVES.get();
    split(halves, shuffle, firstTrial, n);
    for (int round = 0; round < shuffle.keys().length; round += 2) {
      doubleRound(halves, shuffle, shuffle.keys()[round], shuffle.keys()[round + 1], n);
    }
    uniform(m, to, jitter, firstTrial, n);
    if (placeInStrata(m, to, halves, cube, n)) {
      VectorMending.outside(0, TOP, m, to, n, lane -> m[to + lane] = cube.at(firstTrial + lane));
    }
  }

  /** The points of a vector differ from its first in the same way, wherever it begins. */
  private static void sobol(
      double[] m, int to, Sobol sobol, long[] within, long firstTrial, int n) {
    LongVector offsets = LongVector.fromArray(LONGS, within, 0);
    long point = sobol.point(firstTrial);
    for (int i = 0; i < n; i += WIDTH) {
      offsets
          .lanewise(XOR, point)
          .lanewise(LSHR, 12)
          .or(Coefficients.ONE_BITS)
          .reinterpretAsDoubles()
          .sub(SplitMix.ALMOST_ONE)
          .intoArray(m, to + i);
      point ^= within[WIDTH - 1] ^ sobol.changeAt(firstTrial + i + WIDTH);
    }
  }

  private static void split(long[] halves, Shuffle shuffle, long firstTrial, int n) {
    int bits = shuffle.columnBits();
    for (int i = 0; i < n; i += WIDTH) {
      LongVector index = LongVector.fromArray(LONGS, LANE_NUMBERS, i).add(firstTrial);
      index.lanewise(LSHR, bits).intoArray(halves, i);
      index.and((1L << bits) - 1).intoArray(halves, COLUMNS + i);
    }
  }

  private static void doubleRound(
      long[] halves, Shuffle shuffle, long rowKey, long columnKey, int n) {
    long rows = shuffle.rows();
    long columnMask = (1L << shuffle.columnBits()) - 1;
    for (int i = 0; i < n; i += WIDTH) {
      LongVector column = LongVector.fromArray(LONGS, halves, COLUMNS + i);
      LongVector z = column.add(rowKey).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 32)).mul(SECOND_MULTIPLIER).lanewise(LSHR, 32);
      LongVector row = LongVector.fromArray(LONGS, halves, i).add(z.mul(rows).lanewise(LSHR, 32));
      row = row.sub(rows);
      row = row.add(row.lanewise(LSHR, 63).neg().and(rows));
      z = row.add(columnKey).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 32)).mul(SECOND_MULTIPLIER).lanewise(LSHR, 32);
      row.intoArray(halves, i);
      column.add(z).and(columnMask).intoArray(halves, COLUMNS + i);
    }
  }

  /** Adds each lane's stratum to the jitter at {@code to}, and says whether any reaches the top. */
  private static boolean placeInStrata(
      double[] m, int to, long[] halves, LatinHypercube cube, int n) {
    int bits = cube.strata().columnBits();
    double width = cube.width();
    LongVector below = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      LongVector index =
          LongVector.fromArray(LONGS, halves, i)
              .lanewise(LSHL, bits)
              .or(LongVector.fromArray(LONGS, halves, COLUMNS + i));
      DoubleVector stratum = index.or(TWO_52_BITS).reinterpretAsDoubles().sub(0x1p52);
      DoubleVector draw = stratum.add(DoubleVector.fromArray(DOUBLES, m, to + i)).mul(width);
      draw.intoArray(m, to + i);
      below = below.and(draw.sub(TOP).reinterpretAsLongs());
    }
    return !below.lt(0).allTrue();
  }
}
