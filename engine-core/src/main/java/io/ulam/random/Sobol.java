package io.ulam.random;

/**
 * One dimension of the Sobol sequence in Gray-code order (Antonov and Saleev, 1979), with a random
 * linear scramble and digital shift (Matousek, 1998), so that every point is uniform.
 */
public final class Sobol implements Draws {
  private final long[] directions;
  private final long shift;

  /** Takes direction numbers as fractions of 2^64. */
  Sobol(long[] directions, long shift) {
    this.directions = directions;
    this.shift = shift;
  }

  static Sobol scrambled(int dimension, long key) {
    SplitMix random = new SplitMix(key);
    long[] directions = DirectionNumbers.of(dimension);
    for (int k = 0; k < directions.length; k++) {
      directions[k] = scramble(directions[k], random);
    }
    return new Sobol(directions, random.bits(Long.SIZE));
  }

  /** Multiplies by a random unit lower triangular matrix: each digit flips some later ones. */
  private static long scramble(long direction, SplitMix random) {
    long product = 0;
    for (long rest = direction; rest != 0; rest &= rest - 1) {
      long digit = Long.lowestOneBit(rest);
      product ^= digit | (random.bits(Long.numberOfTrailingZeros(digit)) & (digit - 1));
    }
    return product;
  }

  @Override
  public double at(long trial) {
    return SplitMix.uniform(point(trial));
  }

  @Override
  public void fill(long firstTrial, int count, double[] into, int offset) {
    long point = point(firstTrial);
    for (int i = 0; i < count; i++) {
      into[offset + i] = SplitMix.uniform(point);
      point ^= changeAt(firstTrial + i + 1);
    }
  }

  /** The bits in which the point at an index differs from the one before. */
  public long changeAt(long index) {
    return directions[Long.numberOfTrailingZeros(index)];
  }

  /** A point as a fraction of 2^64. */
  public long point(long index) {
    long point = shift;
    for (long gray = index ^ index >>> 1; gray != 0; gray &= gray - 1) {
      point ^= directions[Long.numberOfTrailingZeros(gray)];
    }
    return point;
  }
}
