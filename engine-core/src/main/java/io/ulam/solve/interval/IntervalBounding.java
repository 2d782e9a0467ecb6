package io.ulam.solve.interval;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.tree.Bounding;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Subtree;
import java.util.List;
import java.util.Optional;

/**
 * Interval branch and bound, as the tree search's bounding step.
 *
 * @param local the same problem for the local searches that supply incumbents
 * @param start of the first of those
 * @param startHolds whether the start is known to meet the constraints
 */
public record IntervalBounding(
    IntervalProgram program,
    NonlinearProgram local,
    Tactic tactic,
    double[] start,
    boolean startHolds,
    double gap)
    implements Bounding {
  private static final Tuning ONLY = new Tuning("interval", true, 1);

  @Override
  public List<Tuning> racers() {
    return List.of(ONLY);
  }

  @Override
  public Descent begin(
      Tuning tuning, Subtree subtree, double cutoff, Optional<double[]> incumbent) {
    return new IntervalDescent(this, subtree, Long.MAX_VALUE);
  }

  /**
   * Searches the whole problem on this thread, for at most some operations on intervals. Unless the
   * clock ends it, the result is the same everywhere.
   */
  public Descent.Findings searchWithin(long work, Clock clock) {
    try (Descent descent = new IntervalDescent(this, Subtree.WHOLE, work)) {
      double seconds = clock.left().seconds();
      return descent.advance(
          Double.POSITIVE_INFINITY,
          new Descent.Budget(seconds, Integer.MAX_VALUE, seconds, clock.limits().cancelled()));
    }
  }

  @Override
  public String title() {
    return "Interval search";
  }
}
