package io.ulam.diagnose;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What kind of problem a model is, as it is written.
 *
 * @param objective absent if any feasible point will do
 * @param rows one for each of the problem's rows
 * @param nonlinear the decisions, by index, that occur in some other way than times a constant
 */
public record Diagnosis(
    ProblemClass problemClass,
    Convexity convexity,
    Optional<Verdict> objective,
    List<Verdict> rows,
    BitSet nonlinear) {
  /** The most causes that one function lists. */
  public static final int MOST_CAUSES = 20;

  /**
   * What one function is.
   *
   * @param causes the cells or names that give it its degree
   */
  public record Verdict(Degree degree, Convexity convexity, List<String> causes) {
    /** That of several elements of one constraint: the causes are those of the highest degree. */
    public static Verdict of(List<Verdict> elements) {
      Degree highest = elements.stream().map(Verdict::degree).reduce(Degree.CONSTANT, Degree::max);
      return new Verdict(
          highest,
          elements.stream().map(Verdict::convexity).reduce(Convexity.CONVEX, Convexity::and),
          elements.stream()
              .filter(each -> each.degree == highest)
              .flatMap(each -> each.causes.stream())
              .distinct()
              .limit(MOST_CAUSES)
              .toList());
    }
  }

  public static Diagnosis of(ReducedProblem reduced) {
    return new Examiner(reduced).diagnosis();
  }

  /** Whether {@link #convexity} would be convex, which is quicker to answer. */
  public static boolean isConvex(ReducedProblem reduced) {
    return new Examiner(reduced).isConvex(true);
  }

  /** The same, but false for a constraint such as x*y >= 1, of which only the region is convex. */
  public static boolean hasConvexFunctions(ReducedProblem reduced) {
    return new Examiner(reduced).isConvex(false);
  }

  /** The class alone, which takes no search. */
  public static ProblemClass classOf(ReducedProblem reduced) {
    return new Examiner(reduced).problemClass();
  }
}
