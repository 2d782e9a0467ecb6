package io.ulam.diagnose;

/** How a value changes with the decisions, from the simplest way to the hardest. */
public enum Degree {
  CONSTANT,
  LINEAR,
  QUADRATIC,
  SMOOTH,
  NONSMOOTH;

  public boolean exceeds(Degree other) {
    return compareTo(other) > 0;
  }

  public Degree max(Degree other) {
    return exceeds(other) ? this : other;
  }

  /** The degree of a product. */
  Degree times(Degree other) {
    if (this == CONSTANT || other == CONSTANT) {
      return max(other);
    }
    return this == LINEAR && other == LINEAR ? QUADRATIC : max(other).max(SMOOTH);
  }
}
