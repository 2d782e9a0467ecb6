package io.ulam.solve.mixed;

import io.ulam.solve.tree.Limit;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much each variable's branches have raised the bound so far (Bénichou and others, Math.
 * Program. 1, 1971).
 */
final class Pseudocosts {
  private static final double LEAST_GAIN = 1e-6;

  /** By twice the variable, plus 1 for a branch upwards. */
  private final Map<Integer, DoubleSummaryStatistics> gains = new HashMap<>();

  private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();

  /** Notes the rise in the objective for a share of the way across a gap. */
  void note(Limit limit, double share, double rise) {
    if (share > LEAST_GAIN && Double.isFinite(rise)) {
      double gain = Math.max(0, rise) / share;
      gains.computeIfAbsent(key(limit), unused -> new DoubleSummaryStatistics()).accept(gain);
      all.accept(gain);
    }
  }

  /**
   * The one whose two sides promise the greatest product. Before any is noted, that is the most
   * fractional.
   */
  Discreteness.Branch choose(List<Discreteness.Branch> branches, double[] x) {
    return Collections.max(
        branches,
        Comparator.comparingDouble(
            branch -> {
              double share = branch.share(x[branch.variable()]);
              return Math.max(LEAST_GAIN, share * gain(branch.down()))
                  * Math.max(LEAST_GAIN, (1 - share) * gain(branch.up()));
            }));
  }

  private double gain(Limit limit) {
    return all.getCount() == 0 ? 1 : gains.getOrDefault(key(limit), all).getAverage();
  }

  private static int key(Limit limit) {
    return 2 * limit.variable() + (limit.upper() ? 0 : 1);
  }
}
