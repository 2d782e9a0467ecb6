package io.ulam.graph;

/** The summaries of all trials that are primitives. Trials that give an error are left out. */
public enum Statistic {
  COUNT,
  MEAN,
  /** With the divisor n - 1. */
  VARIANCE,
  /** The root of the variance, which exists even where that overflows or vanishes. */
  STANDARD_DEVIATION,
  /** As Excel's SKEW. */
  SKEWNESS,
  /** As Excel's KURT: 0 for a normal distribution. */
  KURTOSIS,
  MIN,
  MAX,
  /** As Excel's PERCENTILE.INC, at the share that the second operand gives. */
  PERCENTILE
}
