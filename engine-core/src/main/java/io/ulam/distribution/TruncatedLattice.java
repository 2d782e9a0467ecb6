package io.ulam.distribution;

/** A distribution on whole numbers, given that it lies in an interval with both its ends. */
record TruncatedLattice(Lattice base, Support support, Tails low, Tails high) implements Lattice {
  TruncatedLattice {
    Truncated.requireMass(low.massUpTo(high));
  }

  @Override
  public Tails tailsAt(double k) {
    return base.tails(k).given(low, high);
  }

  @Override
  public double massAt(double k) {
    return base.density(k) / low.massUpTo(high);
  }
}
