package io.ulam.solve.tree;

/**
 * What one run of a search did. The seconds are summed over the workers.
 *
 * @param solver the winner of the race, or its leader
 * @param workers 0 if the search ended on the driver
 * @param resumed whether it went on from a checkpoint
 * @param raceSeconds the part that the losers of the race took
 * @param discardedSeconds the part that was thrown away, as a subtree was split again or lost
 */
public record Effort(
    String solver,
    int workers,
    boolean resumed,
    long nodes,
    long subtrees,
    double seconds,
    double raceSeconds,
    double discardedSeconds) {}
