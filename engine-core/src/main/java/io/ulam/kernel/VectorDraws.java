package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.LONGS;
import static io.ulam.kernel.Species.WIDTH;
import static io.ulam.kernel.VectorElementary.TWO_52_BITS;
import static io.ulam.random.SplitMix.FIRST_MULTIPLIER;
import static io.ulam.random.SplitMix.GAMMA;
import static io.ulam.random.SplitMix.SECOND_MULTIPLIER;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.ulam.math.Coefficients;
import io.ulam.random.Draws;
import io.ulam.random.LatinHypercube;
import io.ulam.random.Shuffle;
import io.ulam.random.SplitMix;
import java.util.stream.LongStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The steps of {@link SplitMix}, {@link Shuffle} and {@link LatinHypercube}, on vectors. */
final class VectorDraws {
  private static final long[] LANE_NUMBERS = LongStream.range(0, Kernel.BLOCK).toArray();

  /** The rows and the columns of a batch, between the rounds of a shuffle. */
  private static final ThreadLocal<long[]> HALVES =
      ThreadLocal.withInitial(() -> new long[2 * Kernel.BLOCK]);

  private static final int COLUMNS = Kernel.BLOCK;

  private VectorDraws() {}

  static Step of(Draws draws, int to) {
    if (draws instanceof SplitMix generator) {
      return (m, firstTrial, n) -> uniform(m, to, generator, firstTrial, n);
    }
    if (draws instanceof LatinHypercube cube) {
      return (m, firstTrial, n) -> latinHypercube(m, to, cube, firstTrial, n);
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
      double[] m, int to, LatinHypercube cube, long firstTrial, int n) {
    Shuffle shuffle = cube.strata();
    long[] halves = HALVES.get();
    split(halves, shuffle, firstTrial, n);
    for (int round = 0; round < shuffle.keys().length; round += 2) {
      doubleRound(halves, shuffle, shuffle.keys()[round], shuffle.keys()[round + 1], n);
    }
    uniform(m, to, cube.jitter(), firstTrial, n);
    if (placeInStrata(m, to, halves, cube, n)) {
      VectorMending.unfinished(m, to, n, lane -> m[to + lane] = cube.at(firstTrial + lane));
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
      row = row.blend(row.sub(rows), row.compare(GT, rows - 1));
      z = row.add(columnKey).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 32)).mul(SECOND_MULTIPLIER).lanewise(LSHR, 32);
      row.intoArray(halves, i);
      column.add(z).and(columnMask).intoArray(halves, COLUMNS + i);
    }
  }

  /** Adds each lane's stratum to the jitter at {@code to}. Leaves the lanes that must walk on. */
  private static boolean placeInStrata(
      double[] m, int to, long[] halves, LatinHypercube cube, int n) {
    int bits = cube.strata().columnBits();
    double size = (double) cube.strata().size();
    double width = cube.width();
    DoubleVector left = DoubleVector.zero(DOUBLES);
    for (int i = 0; i < n; i += WIDTH) {
      LongVector index =
          LongVector.fromArray(LONGS, halves, i)
              .lanewise(LSHL, bits)
              .or(LongVector.fromArray(LONGS, halves, COLUMNS + i));
      DoubleVector stratum = index.or(TWO_52_BITS).reinterpretAsDoubles().sub(0x1p52);
      DoubleVector draw = stratum.add(DoubleVector.fromArray(DOUBLES, m, to + i)).mul(width);
      DoubleVector result =
          draw.blend(SplitMix.ALMOST_ONE, draw.compare(GE, 1.0))
              .blend(Double.NaN, stratum.compare(GE, size));
      result.intoArray(m, to + i);
      left = left.add(result);
    }
    return !left.mul(0).compare(VectorOperators.EQ, 0.0).allTrue();
  }
}
