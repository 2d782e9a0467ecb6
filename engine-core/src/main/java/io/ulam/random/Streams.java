package io.ulam.random;

import java.util.function.DoubleSupplier;

/**
 * A variable's draws from a generator that can only go step by step. Each fixed run of trials has a
 * stream of its own, so a draw is still a function of the seed, the variable and the trial alone.
 */
record Streams(Generator generator, long key) implements Draws {
  /** The trials of one stream. Changing it changes the draws. */
  private static final int LENGTH = 1024;

  @Override
  public double at(long trial) {
    double[] one = new double[1];
    fill(trial, 1, one, 0);
    return one[0];
  }

  @Override
  public void fill(long firstTrial, int count, double[] into, int offset) {
    long end = firstTrial + count;
    for (long start = firstTrial - firstTrial % LENGTH; start < end; start += LENGTH) {
      DoubleSupplier stream =
          generator.start(new SplitMix(SplitMix.combine(key, start / LENGTH + 2)));
      for (long trial = start; trial < Math.min(end, start + LENGTH); trial++) {
        double draw = stream.getAsDouble();
        if (trial >= firstTrial) {
          into[offset + (int) (trial - firstTrial)] = draw;
        }
      }
    }
  }
}
