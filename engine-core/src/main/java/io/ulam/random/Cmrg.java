package io.ulam.random;

/**
 * MRG32k3a (L'Ecuyer, "Good parameters and implementations for combined multiple recursive random
 * number generators", 1999).
 */
final class Cmrg {
  static final long FIRST_MODULUS = 4_294_967_087L;
  static final long SECOND_MODULUS = 4_294_944_443L;

  /** The last three values of each of the two recurrences, oldest first. */
  private final long[] state;

  Cmrg(long[] seeds) {
    this.state = seeds.clone();
  }

  double next() {
    long first = Math.floorMod(1_403_580 * state[1] - 810_728 * state[0], FIRST_MODULUS);
    long second = Math.floorMod(527_612 * state[5] - 1_370_589 * state[3], SECOND_MODULUS);
    System.arraycopy(state, 1, state, 0, 5);
    state[2] = first;
    state[5] = second;
    return (double) (first > second ? first - second : first - second + FIRST_MODULUS)
        / (double) (FIRST_MODULUS + 1);
  }
}
