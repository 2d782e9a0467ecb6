package io.ulam.solve.local;

import io.ulam.random.SplitMix;
import java.util.Optional;

/** Points near a given one, which are the same on every run. */
final class Neighbours {
  private static final int TRIES_PER_DISTANCE = 24;
  private static final double NEAREST = 1e-2;
  private static final double FURTHEST = 1e7;

  private Neighbours() {}

  /** Moves each variable by up to a share of its extent. Numbers 2k and 2k + 1 go opposite ways. */
  static double[] scattered(double[] x, Box box, double share, int number) {
    SplitMix draws = new SplitMix(SplitMix.mix(1L + number / 2));
    double[] moved = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double draw = draws.at(j) - 0.5;
      double step = (draw + Math.copySign(0.5, draw)) * (number % 2 == 0 ? share : -share);
      moved[j] = box.moved(j, x[j], step * box.extent(j, x[j]));
    }
    return moved;
  }

  /**
   * The point itself, or else the nearest that is tried, at which the functions and their slopes
   * are no errors. Domains end below, as those of LN and SQRT do, so every other try moves only
   * upwards.
   */
  static Optional<double[]> defined(double[] x, Box box, Evaluator evaluator) {
    if (evaluator.computeValues(x) && evaluator.computeSlopes(x)) {
      return Optional.of(x);
    }
    boolean onEdge = evaluator.computeValues(x) && evaluator.computeSlopesNear(x, box);
    int number = 0;
    for (double share = NEAREST; share <= (onEdge ? NEAREST : FURTHEST); share *= 10) {
      for (int attempt = 0; attempt < TRIES_PER_DISTANCE; attempt++, number++) {
        SplitMix draws = new SplitMix(SplitMix.mix(number));
        double[] moved = new double[x.length];
        for (int j = 0; j < x.length; j++) {
          double reach = Math.min(share * box.extent(j, x[j]), box.upper()[j] - box.lower()[j]);
          moved[j] =
              box.moved(
                  j,
                  x[j],
                  reach * (attempt % 2 == 0 ? 0.1 + 0.9 * draws.at(j) : 2 * draws.at(j) - 1));
        }
        if (evaluator.computeValues(moved) && evaluator.computeSlopes(moved)) {
          return Optional.of(moved);
        }
      }
    }
    return onEdge ? Optional.of(x) : Optional.empty();
  }
}
