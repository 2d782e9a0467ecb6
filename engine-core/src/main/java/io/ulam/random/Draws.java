package io.ulam.random;

/** One variable's uniform draws, all strictly between 0 and 1. Trials count from 0 here. */
public interface Draws {
  double at(long trial);

  /** Writes the draws of {@code count} trials from {@code firstTrial} on. */
  default void fill(long firstTrial, int count, double[] into, int offset) {
    for (int i = 0; i < count; i++) {
      into[offset + i] = at(firstTrial + i);
    }
  }
}
