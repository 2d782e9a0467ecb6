package io.ulam.solve.local;

import io.ulam.math.Elementary;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The barrier terms of the interior method, with a dual for each bound. It works on levels: each
 * variable, and then each row's slack, which the row must equal.
 */
final class LogBarrier {
  /** A slope toward a lone bound, as a share of μ, keeps a level from drifting off without end. */
  private static final double TETHER = 1e-5;

  /** How far a dual may stray from μ over its distance, as a factor. */
  private static final double STRAY = 1e10;

  private final ScaledProblem problem;

  /** For each bound: whose it is, 1 for a lower or -1 for an upper one, and where it lies. */
  private final int[] owners;

  private final double[] signs;
  private final double[] limits;
  private final double[] tethers;
  private final double[] duals;
  private double mu;

  LogBarrier(ScaledProblem problem, double mu) {
    this.problem = problem;
    this.mu = mu;
    int[] bounds =
        IntStream.range(0, 2 * problem.size())
            .filter(
                b ->
                    !problem.isFixed(b / 2)
                        && Double.isFinite((b % 2 == 0 ? problem.lower : problem.upper)[b / 2]))
            .toArray();
    owners = Arrays.stream(bounds).map(b -> b / 2).toArray();
    signs = Arrays.stream(bounds).mapToDouble(b -> b % 2 == 0 ? 1 : -1).toArray();
    limits = new double[bounds.length];
    tethers = new double[bounds.length];
    duals = new double[bounds.length];
    for (int b = 0; b < bounds.length; b++) {
      int k = owners[b];
      // Rows give way a little, so that two which meet still have an inside. Variables cannot.
      limits[b] = signs[b] > 0 ? problem.lower[k] : problem.upper[k];
      limits[b] -= k < problem.variables ? 0 : signs[b] * give(k - problem.variables, limits[b]);
      tethers[b] = Double.isFinite(problem.upper[k] - problem.lower[k]) ? 0 : TETHER;
    }
  }

  private double give(int row, double limit) {
    return 1e-11 * Math.max(Math.abs(limit), Math.min(1, problem.scaling.rows()[row]));
  }

  double mu() {
    return mu;
  }

  int bounds() {
    return owners.length;
  }

  void lower(double least) {
    mu = Math.max(least, Math.min(0.2 * mu, mu * Math.sqrt(mu)));
  }

  /** A level moved inside its bounds, by a share of their size or of the room between them. */
  double inside(int k, double level, double share) {
    double low = problem.lower[k];
    double high = problem.upper[k];
    double least =
        Double.isFinite(low) ? low + share * Math.min(Math.max(1, Math.abs(low)), high - low) : low;
    double most =
        Double.isFinite(high)
            ? high - share * Math.min(Math.max(1, Math.abs(high)), high - low)
            : high;
    return Vectors.clip(level, least, most);
  }

  /** Puts the duals on the central path. */
  void centre(double[] levels) {
    Arrays.setAll(duals, b -> mu / distance(b, levels));
  }

  private double distance(int b, double[] levels) {
    return signs[b] * (levels[owners[b]] - limits[b]);
  }

  /** Not finite on a bound. */
  double value(double[] levels) {
    double sum = 0;
    for (int b = 0; b < owners.length; b++) {
      double distance = distance(b, levels);
      sum += tethers[b] * distance - Elementary.log(distance);
    }
    return mu * sum;
  }

  double[] gradient(double[] levels) {
    double[] gradient = new double[levels.length];
    for (int b = 0; b < owners.length; b++) {
      gradient[owners[b]] += signs[b] * mu * (tethers[b] - 1 / distance(b, levels));
    }
    return gradient;
  }

  /** The primal-dual stand-in for its second derivatives. */
  double[] curvature(double[] levels) {
    double[] curvature = new double[levels.length];
    for (int b = 0; b < owners.length; b++) {
      curvature[owners[b]] += duals[b] / distance(b, levels);
    }
    return curvature;
  }

  /** What the duals add to the gradient of the Lagrangian. */
  double[] forces() {
    double[] forces = new double[problem.size()];
    for (int b = 0; b < owners.length; b++) {
      forces[owners[b]] += signs[b] * (mu * tethers[b] - duals[b]);
    }
    return forces;
  }

  /** How far the worst product of a dual and its distance is from μ. */
  double offCentre(double[] levels) {
    double worst = 0;
    for (int b = 0; b < owners.length; b++) {
      worst = Math.max(worst, Math.abs(duals[b] * distance(b, levels) - mu));
    }
    return worst;
  }

  private double fractionToBoundary() {
    return Vectors.clip(1 - mu, 0.99, 1 - 1e-6);
  }

  /** The greatest share of a move, up to 1, that keeps well inside the bounds. */
  double longest(double[] levels, double[] move) {
    double longest = 1;
    for (int b = 0; b < owners.length; b++) {
      double approach = -signs[b] * move[owners[b]];
      if (approach > 0) {
        longest = Math.min(longest, fractionToBoundary() * distance(b, levels) / approach);
      }
    }
    return longest;
  }

  /**
   * Takes the duals' part of the Newton step that had this move, of which the levels took a share.
   */
  void advance(double[] before, double[] move, double[] after) {
    double[] changes = new double[duals.length];
    double length = 1;
    for (int b = 0; b < duals.length; b++) {
      changes[b] = (mu - duals[b] * signs[b] * move[owners[b]]) / distance(b, before) - duals[b];
      if (changes[b] < 0) {
        length = Math.min(length, -fractionToBoundary() * duals[b] / changes[b]);
      }
    }
    for (int b = 0; b < duals.length; b++) {
      double central = mu / distance(b, after);
      duals[b] = Vectors.clip(duals[b] + length * changes[b], central / STRAY, central * STRAY);
    }
  }
}
