package io.ulam.solve;

import io.ulam.solve.multistart.Survey;
import java.util.List;

/**
 * What a multistart saw besides its answer.
 *
 * @param list the best of the distinct local optima, the best first
 * @param distinct how many different feasible points the searches ended at
 */
public record Optima(
    List<Optimum> list, int distinct, int starts, int samples, long seed, Survey.Stop stop) {
  /** One of them, checked on the user's formulas, and how many searches ended there. */
  public record Optimum(Answer answer, int starts) {}
}
