package io.ulam.solve;

import io.ulam.interval.Interval;
import java.util.List;

/** What the interval engine shows of a system with no objective, beyond one point. */
public sealed interface SolutionSet {
  /**
   * The roots of a square system, sorted by the decisions in their order.
   *
   * @param complete whether each is proved, and it is proved that there is no other
   */
  record Roots(List<Root> list, boolean complete) implements SolutionSet {}

  /**
   * One root, with the user's formulas there.
   *
   * @param box a range for each decision
   * @param proved whether the box is shown to hold exactly one root
   */
  record Root(Answer answer, List<Interval> box, boolean proved) {}

  /** A range for each decision, within which every point meets the constraints. */
  record Inner(List<Interval> box) implements SolutionSet {}
}
