package io.ulam.solve.multistart;

/**
 * Boender and Rinnooy Kan's Bayesian rules (Math. Program. 37, 1987), for w distinct ends of n
 * searches. They take the starts to be uniform, which chosen ones are not, so they are estimates.
 */
final class StoppingRule {
  private static final double UNSEEN_SHARE = 1e-3;

  private StoppingRule() {}

  /**
   * Whether under half an optimum is expected to be unseen, in basins that cover next to nothing.
   */
  static boolean isMet(int distinct, int searches) {
    double w = distinct;
    double n = searches;
    return w > 0
        && n > w + 2
        && w * (n - 1) / (n - w - 2) < w + 0.5
        && w * (w + 1) / (n * (n - 1)) < UNSEEN_SHARE;
  }
}
