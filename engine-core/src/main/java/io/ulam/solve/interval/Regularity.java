package io.ulam.solve.interval;

/** What is shown of a function throughout a box, from the least to the most. */
enum Regularity {
  /** It may be an error somewhere. */
  DOUBTFUL,
  /** It is a number everywhere, but may jump. */
  DEFINED,
  /** Its slopes bound its changes within the box. */
  CONTINUOUS,
  /** It has two continuous derivatives, on the box and a little way around it. */
  SMOOTH;

  boolean isAtLeast(Regularity other) {
    return compareTo(other) >= 0;
  }

  Regularity and(Regularity other) {
    return isAtLeast(other) ? other : this;
  }
}
