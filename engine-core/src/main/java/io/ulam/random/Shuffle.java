package io.ulam.random;

import java.util.stream.LongStream;

/**
 * A keyed permutation of 0..size-1 that is computed and never stored.
 *
 * <p>It is a Feistel network on a rectangle barely larger than the size, with cycle walking for the
 * few indexes that land outside (Black and Rogaway, "Ciphers with arbitrary finite domains", 2002).
 *
 * @param columnBits the rectangle has 2 to this power columns
 * @param keys two for each double round
 */
public record Shuffle(long size, int columnBits, long rows, long[] keys) {
  /** Short halves mix slowly, so small sizes get more rounds. */
  private static final int LARGE_BITS = 16;

  public static Shuffle of(long size, long key) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(size - 1);
    int columnBits = bits / 2;
    long rows = ((size - 1) >> columnBits) + 1;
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
    long columnMask = (1L << columnBits) - 1;
    long row = index >>> columnBits;
    long column = index & columnMask;
    for (int round = 0; round < keys.length; round += 2) {
      row += (hash(column, keys[round]) * rows) >>> 32;
      row -= row >= rows ? rows : 0;
      column = (column + hash(row, keys[round + 1])) & columnMask;
    }
    return row << columnBits | column;
  }

  /** 32 well-mixed bits. */
  private static long hash(long half, long key) {
    long z = (half + key) * SplitMix.FIRST_MULTIPLIER;
    return ((z ^ z >>> 32) * SplitMix.SECOND_MULTIPLIER) >>> 32;
  }
}
