package io.ulam.solve.local;

import java.io.Serializable;

/**
 * Where a local search ended, in the program's own units.
 *
 * @param breach the worst violation, against its row's largest term
 * @param multipliers of the rows, at an optimum or in a proof of infeasibility
 * @param slopes of the Lagrangian, at an optimum: what is not 0 presses on a bound
 * @param bound in a convex program no feasible point is below this; else it is infinite downwards
 * @param work as {@link Meter} counts it
 */
public record LocalResult(
    Ending ending,
    Method method,
    double[] point,
    double objective,
    double breach,
    double[] multipliers,
    double[] slopes,
    double bound,
    long work)
    implements Serializable {
  /** How a search ended, from the best way to the worst. */
  public enum Ending {
    /** The conditions of the second order hold too, so no point nearby is as good. */
    STRICT_OPTIMUM,
    /**
     * Those of the first order hold, and the program is convex or searches from nearby found no
     * better point.
     */
    OPTIMUM,
    /** Feasible, and no more is known. */
    FEASIBLE,
    /** Feasible, and still improving where the numbers grow too large. */
    RUNAWAY,
    /** The program is convex, and has no feasible point. */
    INFEASIBLE,
    /** No feasible point was found. */
    NOT_FEASIBLE,
    /** Every point that was tried gives an error. */
    UNDEFINED
  }

  /** Objectives that differ by less than this share are as good as each other. */
  private static final double SAME = 1e-7;

  static LocalResult without(
      Ending ending, Method method, double[] point, double objective, double breach) {
    return new LocalResult(
        ending,
        method,
        point,
        objective,
        breach,
        new double[0],
        new double[0],
        Double.NEGATIVE_INFINITY,
        0);
  }

  public boolean isOptimum() {
    return ending == Ending.STRICT_OPTIMUM || ending == Ending.OPTIMUM;
  }

  public boolean isFeasible() {
    return isOptimum() || ending == Ending.FEASIBLE || ending == Ending.RUNAWAY;
  }

  /** Whether it is feasible, and its objective is clearly the lower. */
  public boolean beats(LocalResult other) {
    return isFeasible()
        && (!other.isFeasible()
            || objective < other.objective - SAME * Math.max(1e-3, Math.abs(other.objective)));
  }

  /** The one to report of the two; this if there is nothing between them. */
  public LocalResult or(LocalResult other) {
    if (isFeasible() && other.isFeasible() && isOptimum() != other.isOptimum()) {
      // A point that stalled may have gained a little from the tolerance of its rows.
      LocalResult optimum = isOptimum() ? this : other;
      LocalResult rest = isOptimum() ? other : this;
      return rest.objective
              < optimum.objective - 10 * SAME * Math.max(1e-3, Math.abs(optimum.objective))
          ? rest
          : optimum;
    }
    if (isFeasible() || other.isFeasible()) {
      return other.beats(this) ? other : this;
    }
    return other.ending.compareTo(ending) < 0 || (other.ending == ending && other.breach < breach)
        ? other
        : this;
  }

  public LocalResult withWork(long total) {
    return new LocalResult(
        ending, method, point, objective, breach, multipliers, slopes, bound, total);
  }
}
