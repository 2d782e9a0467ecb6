package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.LONGS;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.kernel.VectorElementary.TWO_52_BITS;
import static io.ulam.random.SplitMix.FIRST_MULTIPLIER;
import static io.ulam.random.SplitMix.GAMMA;
import static io.ulam.random.SplitMix.SECOND_MULTIPLIER;
import static jdk.incubator.vector.VectorOperators.ASHR;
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
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The steps of {@link SplitMix}, {@link LatinHypercube} and {@link Sobol}, on vectors. */
final class VectorDraws {
  private static final long[] LANE_NUMBERS = LongStream.range(0, Kernel.BLOCK).toArray();

  /**
   * The rows and the columns of a batch, between the rounds of a shuffle. Each long holds two: one
   * of the batch's first part in its low half, and one of the second part in its high half.
   */
  private static final ThreadLocal<long[]> HALVES =
      ThreadLocal.withInitial(() -> new long[Kernel.BLOCK]);

  private static final int COLUMNS = Kernel.BLOCK / 2;

  private static final long LOW_HALF = 0xffff_ffffL;
  private static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);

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
    int part = (n + 2 * WIDTH - 1) / (2 * WIDTH) * WIDTH;
    split(halves, shuffle, firstTrial, part);
    for (int round = 0; round < shuffle.keys().length; round += 2) {
      doubleRound(halves, shuffle, shuffle.keys()[round], shuffle.keys()[round + 1], part);
    }
    uniform(m, to, jitter, firstTrial, n);
    boolean firstAtTop = placeInStrata(m, to, halves, 0, cube, part);
    boolean secondAtTop = placeInStrata(m, to + part, halves, Integer.SIZE, cube, n - part);
    if (firstAtTop || secondAtTop) {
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

  private static void split(long[] halves, Shuffle shuffle, long firstTrial, int part) {
    int bits = shuffle.columnBits();
    long mask = (1L << bits) - 1;
    for (int i = 0; i < part; i += WIDTH) {
      LongVector first = LongVector.fromArray(LONGS, LANE_NUMBERS, i).add(firstTrial);
      LongVector second = first.add(part);
      second
          .lanewise(LSHR, bits)
          .lanewise(LSHL, 32)
          .or(first.lanewise(LSHR, bits))
          .intoArray(halves, i);
      second.and(mask).lanewise(LSHL, 32).or(first.and(mask)).intoArray(halves, COLUMNS + i);
    }
  }

  private static void doubleRound(
      long[] halves, Shuffle shuffle, long rowKey, long columnKey, int part) {
    int rows = shuffle.rows();
    int bits = shuffle.columnBits();
    FloatVector scale = FloatVector.broadcast(FLOATS, (float) rows);
    FloatVector shift = FloatVector.broadcast(FLOATS, Shuffle.WHOLE - (float) rows);
    for (int i = 0; i < part; i += WIDTH) {
      IntVector column = LongVector.fromArray(LONGS, halves, COLUMNS + i).reinterpretAsInts();
      IntVector z = column.add((int) rowKey).mul(Shuffle.FIRST_MULTIPLIER);
      z =
          z.lanewise(XOR, z.lanewise(LSHR, 16))
              .add((int) (rowKey >>> 32))
              .mul(Shuffle.SECOND_MULTIPLIER);
      z = z.lanewise(LSHR, Integer.SIZE - Shuffle.HASH_BITS).or(Shuffle.ONE_BITS);
      z = z.reinterpretAsFloats().fma(scale, shift).reinterpretAsInts();
      IntVector row =
          LongVector.fromArray(LONGS, halves, i)
              .reinterpretAsInts()
              .add(z)
              .sub(Shuffle.WHOLE_BITS + rows);
      row = row.add(row.lanewise(ASHR, 31).and(rows));
      z = row.add((int) columnKey).mul(Shuffle.FIRST_MULTIPLIER);
      z =
          z.lanewise(XOR, z.lanewise(LSHR, 16))
              .add((int) (columnKey >>> 32))
              .mul(Shuffle.SECOND_MULTIPLIER);
      row.reinterpretAsLongs().intoArray(halves, i);
      column
          .add(z.lanewise(LSHR, Integer.SIZE - bits))
          .and((1 << bits) - 1)
          .reinterpretAsLongs()
          .intoArray(halves, COLUMNS + i);
    }
  }

  /**
   * Adds each lane's stratum to the jitter at {@code to}, and says whether any reaches the top.
   *
   * @param place of this part's bits in the longs
   */
  private static boolean placeInStrata(
      double[] m, int to, long[] halves, int place, LatinHypercube cube, int n) {
    int bits = cube.strata().columnBits();
    double width = cube.width();
    LongVector below = LongVector.broadcast(LONGS, -1L);
    for (int i = 0; i < n; i += WIDTH) {
      LongVector row = LongVector.fromArray(LONGS, halves, i).lanewise(LSHR, place).and(LOW_HALF);
      LongVector column =
          LongVector.fromArray(LONGS, halves, COLUMNS + i).lanewise(LSHR, place).and(LOW_HALF);
      LongVector index = row.lanewise(LSHL, bits).or(column);
      DoubleVector stratum = index.or(TWO_52_BITS).reinterpretAsDoubles().sub(0x1p52);
      DoubleVector draw = stratum.add(DoubleVector.fromArray(DOUBLES, m, to + i)).mul(width);
      draw.intoArray(m, to + i);
      below = below.and(draw.sub(TOP).reinterpretAsLongs());
    }
    return !below.lt(0).allTrue();
  }
}
