package io.ulam.solve.tree;

/** Counts the work of a search. */
final class Tally {
  private long nodes;
  private long subtrees;
  private double seconds;
  private double raceSeconds;
  private double discardedSeconds;

  void worked(long moreNodes, double moreSeconds) {
    nodes += moreNodes;
    seconds += moreSeconds;
  }

  /** Gives a new subtree its number. */
  long opened() {
    return subtrees++;
  }

  void lostRace(Assignment racer) {
    raceSeconds += racer.seconds();
  }

  void discarded(Assignment assignment) {
    discardedSeconds += assignment.unsavedSeconds();
  }

  long nodes() {
    return nodes;
  }

  Effort effort(String solver, int workers, boolean resumed) {
    return new Effort(
        solver, workers, resumed, nodes, subtrees, seconds, raceSeconds, discardedSeconds);
  }
}
