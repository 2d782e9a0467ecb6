package io.ulam.random;

/**
 * The minimal standard generator of Park and Miller (1988), with the shuffle of Bays and Durham
 * (1976) through a table of 32. Its period is only 2^31 - 2, so a run of more draws than that
 * repeats some.
 */
final class ParkMiller {
  static final long MODULUS = Integer.MAX_VALUE;

  private static final int TABLE = 32;
  private static final int DISCARDED = 8;

  private final long[] table = new long[TABLE];
  private long state;
  private long last;

  /** Takes a seed from 1 to the modulus less 1. */
  ParkMiller(long seed) {
    state = seed;
    for (int slot = TABLE + DISCARDED - 1; slot >= 0; slot--) {
      state = after(state);
      if (slot < TABLE) {
        table[slot] = state;
      }
    }
    last = table[0];
  }

  static long after(long state) {
    return state * 16_807 % MODULUS;
  }

  double next() {
    int slot = (int) (last / (1 + (MODULUS - 1) / TABLE));
    state = after(state);
    last = table[slot];
    table[slot] = state;
    return (double) last / (double) MODULUS;
  }
}
