package io.ulam.solve.local;

import io.ulam.math.Elementary;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides which trial points the interior method takes: those that improve the barrier function or
 * the infeasibility on every earlier pair (Wächter and Biegler, Math. Program. 106, 2006, section
 * 2.3).
 */
final class Filter {
  private static final double MARGIN = 1e-5;

  /** An iterate's infeasibility θ and barrier function φ. */
  record Pair(double infeasibility, double barrier) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final double most;
  private final double small;

  Filter(double firstInfeasibility) {
    most = 1e4 * Math.max(1, firstInfeasibility);
    small = 1e-4 * Math.max(1, firstInfeasibility);
  }

  void clear() {
    pairs.clear();
  }

  /**
   * Whether to take a trial, at a share of a step with a slope. If so it remembers what it must.
   */
  boolean takes(Pair from, Pair trial, double length, double slope) {
    double noise = Backtracking.rounding(from.barrier);
    if (!(trial.infeasibility < most) || !Double.isFinite(trial.barrier)) {
      return false;
    }
    for (Pair pair : pairs) {
      if (trial.infeasibility >= pair.infeasibility && trial.barrier - noise >= pair.barrier) {
        return false;
      }
    }
    boolean descends =
        slope < 0 && length * Elementary.pow(-slope, 2.3) > Elementary.pow(from.infeasibility, 1.1);
    boolean sufficient = Backtracking.isSufficient(from.barrier, trial.barrier, length * slope);
    if (descends && from.infeasibility <= small) {
      return sufficient;
    }
    Pair corner =
        new Pair((1 - MARGIN) * from.infeasibility, from.barrier - MARGIN * from.infeasibility);
    boolean taken =
        trial.infeasibility < corner.infeasibility || trial.barrier - noise <= corner.barrier;
    if (taken && !(descends && sufficient)) {
      pairs.add(corner);
    }
    return taken;
  }

  /** The share of a step under which no trial can be expected to pass. */
  double shortest(Pair from, double slope) {
    double length = MARGIN;
    if (slope < 0) {
      length = Math.min(length, MARGIN * from.infeasibility / -slope);
      if (from.infeasibility <= small) {
        length =
            Math.min(length, Elementary.pow(from.infeasibility, 1.1) / Elementary.pow(-slope, 2.3));
      }
    }
    return 0.05 * length;
  }
}
