package io.ulam.solve.multistart;

import io.ulam.solve.local.LocalResult;
import java.util.List;
import java.util.Locale;

/**
 * What a multistart found.
 *
 * @param best whether feasible or not
 * @param ends the distinct feasible points at which searches ended, the best first
 * @param starts the numbers of the region's points that it searched from, in order
 * @param samples how many points those were chosen from
 */
public record Survey(
    LocalResult best,
    List<Catalogue.Entry> ends,
    int[] starts,
    int samples,
    Stop stop,
    List<String> warnings) {
  /** Why it ended. */
  public enum Stop {
    /** The stopping rule expects no further optimum. */
    RULE,
    /**
     * No other search could do better: there is a proof, no limit to the objective, or none to
     * improve.
     */
    SETTLED,
    /** It made as many searches as were asked for, or as it makes unasked. */
    STARTS,
    /** It did as much work as it does unasked. */
    WORK,
    /** The time limit, or Ctrl-C. */
    TIME;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
