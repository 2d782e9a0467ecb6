package io.ulam.solve.tree;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One solver's search of one subtree. It waits between slices of work, and any thread may take it
 * up.
 */
public interface Descent extends AutoCloseable {
  /**
   * One slice of work.
   *
   * @param seconds after which to pause, at the next point where that costs nothing
   * @param enoughLeaves pause sooner, once this many are open; 0 asks for no work at all
   * @param secondsLeft of the whole search, after which the descent ends wherever it is
   * @param cancelled asked often; once it is true the descent ends too
   */
  record Budget(double seconds, int enoughLeaves, double secondsLeft, BooleanSupplier cancelled) {}

  /** How a slice ended. */
  enum State {
    /** It can go on. */
    PAUSED,
    /** No leaf is left. */
    FINISHED,
    /** It was stopped, or gave up, and cannot go on. What it reports is still true. */
    ABANDONED
  }

  /**
   * What a descent knows.
   *
   * @param point its best, if that is new; unchecked
   * @param bound nothing is below this in what it has not given up, searched or not
   * @param prunedAt the least value at which it may have discarded a point: its cutoff, or what it
   *     takes its own best point to be worth
   * @param nodes all that it has searched
   * @param leaves how many it has open, or 1 if it cannot say
   * @param branched whether it is past its root, where every solver is slow
   */
  record Findings(
      State state,
      double @Nullable [] point,
      double bound,
      double prunedAt,
      long nodes,
      int leaves,
      boolean branched)
      implements Serializable {}

  /** Searches on, for points below a cutoff that is never above the last. */
  Findings advance(double cutoff, Budget budget);

  /**
   * Gives up some leaves for others to search, as up to so many parts, each like what it keeps.
   * Only while it is paused.
   */
  default List<Subtree> handOver(int parts) {
    return List.of();
  }

  /** All that is left for it to search, if it can say. Only while it is paused. */
  default Optional<Subtree> remainder() {
    return Optional.empty();
  }

  @Override
  void close();
}
