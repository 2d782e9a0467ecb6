package io.ulam.solve;

import java.util.Locale;

/** How much a solve has shown. */
public enum Status {
  /** The answer is within the gap of the best there is, or reaches its target value. */
  OPTIMAL,
  /** No point near the answer is better. */
  LOCALLY_OPTIMAL,
  /** The answer meets the constraints, and no more is claimed. */
  FEASIBLE,
  /** No point meets the constraints. */
  INFEASIBLE,
  /** The objective improves without end. */
  UNBOUNDED,
  /** No answer was found, and nothing was proved. */
  NO_SOLUTION;

  /** As in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
