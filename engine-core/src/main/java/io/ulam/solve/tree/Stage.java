package io.ulam.solve.tree;

import java.util.List;

/**
 * One part of a search. The driver's loop calls it until it is over, the problem is settled or time
 * is up.
 */
interface Stage {
  /** Gives work to the lanes that have none. */
  void dispatch();

  /** Takes in the end of a slice, and may send the next. */
  void take(Crew.Turn turn);

  boolean isOver();

  /** Subtrees that hold all that is left to search. */
  List<Subtree> open();

  /** Whether {@link #open} shows how far the running solvers have come. */
  boolean keepsItsTree();

  /** How many {@link #open} would give. */
  int count();

  /** The least bound of what is open. */
  double bound();
}
