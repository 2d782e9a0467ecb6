package io.ulam.random;

import java.util.stream.LongStream;

/**
 * A keyed permutation of 0..size-1 that is computed and never stored.
 *
 * <p>It is a Feistel network on a rectangle barely larger than the size, with cycle walking for the
 * few indexes that land outside (Black and Rogaway, "Ciphers with arbitrary finite domains", 2002).
 * The rounds work on 32 bits, since processors without AVX-512 cannot multiply vectors of longer
 * integers.
 *
 * @param columnBits the rectangle has 2 to this power columns
 * @param keys two for each double round
 */
public record Shuffle(long size, int columnBits, int rows, long[] keys) {
  /** The multipliers of Wellons's hash "lowbias32". */
  public static final int FIRST_MULTIPLIER = 0x7feb_352d;

  public static final int SECOND_MULTIPLIER = 0x846c_a68b;

  /** A hash is as long as a float's fraction. */
  public static final int HASH_BITS = 23;

  /** With a hash for its fraction, this float is uniform from 1 to 2. */
  public static final int ONE_BITS = Float.floatToRawIntBits(1);

  /**
   * From this float up to twice it, the floats are the whole numbers, and their bits count them.
   */
  public static final float WHOLE = 0x1p23f;

  public static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

  /** Its halves are shorter than a hash. */
  private static final long LARGEST = 1L << 44;

  /** Short halves mix slowly, so small sizes get more rounds. */
  private static final int LARGE_BITS = 16;

  public static Shuffle of(long size, long key) {
    if (size > LARGEST) {
      throw new IllegalArgumentException("Cannot shuffle " + size);
    }
    int bits = Long.SIZE - Long.numberOfLeadingZeros(size - 1);
    int columnBits = bits / 2;
    int rows = (int) ((size - 1) >> columnBits) + 1;
    int rounds = bits >= LARGE_BITS ? 4 : bits >= 10 ? 6 : 16;
    return new Shuffle(
        size, columnBits, rows, LongStream.range(0, rounds).map(new SplitMix(key)::bits).toArray());
  }

  /** Where an index below the size goes. */
  public long apply(long index) {
    long image = onRectangle(index);
    while (image >= size) {
      image = onRectangle(image);
    }
    return image;
  }

  private long onRectangle(long index) {
    int columnMask = (1 << columnBits) - 1;
    int row = (int) (index >>> columnBits);
    int column = (int) index & columnMask;
    for (int round = 0; round < keys.length; round += 2) {
      row += scaledToRows(hash(column, keys[round]));
      row -= row >= rows ? rows : 0;
      column = (column + (hash(row, keys[round + 1]) >>> (HASH_BITS - columnBits))) & columnMask;
    }
    return (long) row << columnBits | column;
  }

  private static int hash(int half, long key) {
    int z = (half + (int) key) * FIRST_MULTIPLIER;
    z = ((z ^ z >>> 16) + (int) (key >>> 32)) * SECOND_MULTIPLIER;
    return z >>> (Integer.SIZE - HASH_BITS);
  }

  /**
   * From 0 to the number of rows. Rounding gives each end half a share, and on the rectangle the
   * two are one. A product of integers would need its upper half, which Java's vectors do not give.
   */
  private int scaledToRows(int hash) {
    float uniform = Float.intBitsToFloat(hash | ONE_BITS);
    return Float.floatToRawIntBits(Math.fma(uniform, (float) rows, WHOLE - (float) rows))
        - WHOLE_BITS;
  }
}
