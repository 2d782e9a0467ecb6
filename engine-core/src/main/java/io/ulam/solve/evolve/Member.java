package io.ulam.solve.evolve;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A point with its functions' values. Feasible ones come first, by their objectives, and then the
 * others by their violations (Deb, Comput. Methods Appl. Mech. Eng. 186, 2000).
 *
 * @param violation 0 if it is feasible; infinite, like the objective, where the model is an error
 */
public record Member(double[] x, double objective, double violation) implements Serializable {
  static final Comparator<Member> BEST_FIRST = (a, b) -> a.beats(b) ? -1 : b.beats(a) ? 1 : 0;

  /** Objectives that differ by less than this share are the same. */
  private static final double SAME = 1e-10;

  public boolean isFeasible() {
    return violation == 0;
  }

  boolean beats(Member other) {
    return violation < other.violation
        || (violation == other.violation && objective < other.objective);
  }

  /** By more than a share of the other's objective, or of its violation. */
  boolean clearlyBeats(Member other, double share) {
    if (violation != other.violation) {
      return violation < other.violation * (1 - share);
    }
    return objective < other.objective - share * Math.max(1e-3, Math.abs(other.objective));
  }

  boolean clearlyBeats(Member other) {
    return clearlyBeats(other, SAME);
  }

  /** As a tour does with itself reversed. */
  boolean ties(Member other) {
    return !clearlyBeats(other) && !other.clearlyBeats(this);
  }

  Member orBetter(Member other) {
    return other.beats(this) ? other : this;
  }
}
