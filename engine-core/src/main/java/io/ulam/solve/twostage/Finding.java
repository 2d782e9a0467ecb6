package io.ulam.solve.twostage;

import io.ulam.solve.twostage.Recourse.Result;
import java.io.Serializable;
import java.util.List;

/**
 * What some scenarios of one group say of a first-stage point.
 *
 * @param result the worst of theirs
 * @param cost their share of the mean cost, if all are optimal
 * @param size the same for the sizes of the cost's terms
 * @param cut their optimality cut if all are optimal; the deepest feasibility cut if any is
 *     infeasible; otherwise it means nothing
 * @param depth of a feasibility cut: by how much the point breaks it
 */
record Finding(int group, Result result, double cost, double size, Cut cut, double depth)
    implements Serializable {
  /** A checkpoint holds a result as its place here. */
  static final List<Result> WORST_LAST =
      List.of(Result.OPTIMAL, Result.UNBOUNDED, Result.UNSOLVED, Result.INFEASIBLE);

  static Result worse(Result one, Result other) {
    return WORST_LAST.indexOf(other) > WORST_LAST.indexOf(one) ? other : one;
  }

  boolean hasCut() {
    return result == Result.OPTIMAL || result == Result.INFEASIBLE;
  }

  /** With more scenarios of the same group. */
  Finding and(Finding other) {
    if (result != other.result) {
      return worse(result, other.result) == result ? this : other;
    }
    if (result == Result.OPTIMAL) {
      return new Finding(
          group, result, cost + other.cost, size + other.size, cut.plus(other.cut), 0);
    }
    return other.depth > depth ? other : this;
  }
}
