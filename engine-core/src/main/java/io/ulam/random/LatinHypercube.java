package io.ulam.random;

/**
 * One draw in each of as many equal strata as the whole run has trials (McKay, Beckman and Conover,
 * 1979). A permutation gives a trial its stratum, and a second stream its place inside.
 */
public record LatinHypercube(Shuffle strata, SplitMix jitter) implements Draws {
  @Override
  public double at(long trial) {
    double draw = ((double) strata.apply(trial) + jitter.at(trial)) * width();
    return Math.min(draw, SplitMix.ALMOST_ONE);
  }

  /** The width of a stratum. */
  public double width() {
    return 1.0 / (double) strata.size();
  }
}
