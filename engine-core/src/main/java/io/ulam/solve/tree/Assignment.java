package io.ulam.solve.tree;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The driver's record of one open subtree, and of the descent that searches it. */
final class Assignment {
  private final long id;
  private final Bounding.Tuning tuning;
  private final int failures;
  private final int pieces;

  /** The bound after each number of seconds at which it rose. */
  private final NavigableMap<Double, Double> history = new TreeMap<>();

  private Subtree subtree;
  private double bound;
  private int leaves;
  private int slices;
  private long nodes;
  private boolean branched;
  private double seconds;
  private double firstSliceSeconds;
  private double unsavedSeconds;

  /**
   * An assignment that is not begun.
   *
   * @param failures of earlier descents of this subtree
   * @param pieces if above 0, the subtree is only to be split into this many
   */
  Assignment(long id, Subtree subtree, Bounding.Tuning tuning, int failures, int pieces) {
    this.id = id;
    this.subtree = subtree;
    this.tuning = tuning;
    this.failures = failures;
    this.pieces = pieces;
    this.bound = subtree.bound();
    this.leaves = subtree.leaves();
  }

  long id() {
    return id;
  }

  Bounding.Tuning tuning() {
    return tuning;
  }

  int failures() {
    return failures;
  }

  int pieces() {
    return pieces;
  }

  double bound() {
    return bound;
  }

  int leaves() {
    return leaves;
  }

  long nodes() {
    return nodes;
  }

  double seconds() {
    return seconds;
  }

  double firstSliceSeconds() {
    return firstSliceSeconds;
  }

  /** The work that would be lost with the descent. */
  double unsavedSeconds() {
    return unsavedSeconds;
  }

  boolean hasBranched() {
    return branched;
  }

  /** What must be searched if the descent is lost. */
  Subtree open() {
    return subtree.noLowerThan(bound);
  }

  Slice nextSlice(Ledger ledger, Slice.Order order, long[] released) {
    Slice.Start start =
        slices > 0
            ? null
            : new Slice.Start(
                tuning,
                open().below(ledger.cutoff()),
                ledger.incumbent().map(Incumbent::point).orElse(null));
    return new Slice(
        id, slices++, start, ledger.cutoff(), order, ledger.clock().left().seconds(), released);
  }

  void note(Descent.Findings findings, double took) {
    firstSliceSeconds = seconds == 0 ? took : firstSliceSeconds;
    seconds += took;
    unsavedSeconds += took;
    nodes = findings.nodes();
    leaves = findings.leaves();
    branched = findings.branched();
    if (findings.bound() > bound || history.isEmpty()) {
      bound = Math.max(bound, findings.bound());
      history.put(seconds, bound);
    }
  }

  void save(Subtree remainder) {
    subtree = remainder;
    leaves = remainder.leaves();
    unsavedSeconds = 0;
  }

  /** Makes the next slice a first one. */
  void beginAgain() {
    slices = 0;
    nodes = 0;
    branched = false;
    seconds = 0;
    unsavedSeconds = 0;
    history.clear();
  }

  /** The bound after some seconds of work, or at the first pause if that came later. */
  double boundAfter(double worked) {
    Map.Entry<Double, Double> then = history.floorEntry(worked);
    return then != null
        ? then.getValue()
        : history.isEmpty() ? bound : history.firstEntry().getValue();
  }

  /**
   * How long the bound would take to reach a value, at the pace of the latter half of the work.
   * Bounds slow down, so it is a low guess.
   */
  double secondsToReach(double value) {
    double rise = bound - boundAfter(seconds / 2);
    return rise > 0 && Double.isFinite(rise)
        ? (value - bound) / rise * seconds / 2
        : Double.POSITIVE_INFINITY;
  }
}
