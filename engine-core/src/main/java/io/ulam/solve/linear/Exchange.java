package io.ulam.solve.linear;

import java.util.OptionalDouble;

/**
 * What passes between a running branch and cut and the search that it is part of. Objectives are in
 * the program's own sense and units. Any thread may call.
 */
public interface Exchange {
  /** For a solver that runs alone. */
  Exchange NONE = new Exchange() {};

  /**
   * Only points better than this are wanted. The solver's bound is then never past it, and
   * "infeasible" means that there is no such point. It is asked once, at the start.
   */
  default OptionalDouble cutoff() {
    return OptionalDouble.empty();
  }

  /** A better point than the last, not yet checked. */
  default void found(double[] point) {}

  /** No point is better than the bound, as some nodes of search have shown. */
  default void proved(double bound, long nodes) {}
}
