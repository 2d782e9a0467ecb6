package io.ulam.solve.tree;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * The bounding step: a problem, and the solvers that can search a part of it. Every worker gets a
 * copy.
 */
public interface Bounding extends Serializable {
  /**
   * A solver with its settings.
   *
   * @param name as the user sees it, and as a checkpoint stores it
   * @param divisible whether its descents take many leaves at once, and can give theirs up
   * @param handicap what its gap is multiplied by in a race, which is too short to show all that
   *     counts
   */
  record Tuning(String name, boolean divisible, double handicap) implements Serializable {}

  /** What the search is called in Spark's UI. */
  default String title() {
    return "Branch and bound";
  }

  /** Those to race on the whole problem. The first is the best guess for an easy one. */
  List<Tuning> racers();

  /** Those to try in turn on a subtree that the winner could not settle. */
  default List<Tuning> fallbacks() {
    return List.of();
  }

  /** A divisible one that makes a few even leaves quickly, for a winner that is not divisible. */
  default Tuning splitter() {
    return racers().get(0);
  }

  /**
   * Sets a solver up on a subtree, without yet running it.
   *
   * @param cutoff only points below this are wanted
   * @param incumbent the best point known, which may be outside the subtree
   */
  Descent begin(Tuning tuning, Subtree subtree, double cutoff, Optional<double[]> incumbent);
}
