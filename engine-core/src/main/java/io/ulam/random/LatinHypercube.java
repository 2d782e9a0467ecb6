package io.ulam.random;

/**
 * One draw in each of as many equal strata as the whole run has trials (McKay, Beckman and Conover,
 * 1979). A permutation gives a trial its stratum, and a second stream its place inside.
 */
public record LatinHypercube(Shuffle strata, Draws jitter) implements Draws {
  @Override
  public double at(long trial) {
    return place(trial, jitter.at(trial));
  }

  @Override
  public void fill(long firstTrial, int count, double[] into, int offset) {
    jitter.fill(firstTrial, count, into, offset);
    for (int i = 0; i < count; i++) {
      into[offset + i] = place(firstTrial + i, into[offset + i]);
    }
  }

  private double place(long trial, double inside) {
    return Math.min(((double) strata.apply(trial) + inside) * width(), SplitMix.ALMOST_ONE);
  }

  /** The width of a stratum. */
  public double width() {
    return 1.0 / (double) strata.size();
  }
}
