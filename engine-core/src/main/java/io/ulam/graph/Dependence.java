package io.ulam.graph;

/** What a node's value can change with. */
public enum Dependence {
  /** The trial. A statistic sums the trials up, and so does not pass this on. */
  UNCERTAINTY,
  DECISIONS,
  RECOURSE,
  STATISTICS;

  int bit() {
    return 1 << ordinal();
  }
}
