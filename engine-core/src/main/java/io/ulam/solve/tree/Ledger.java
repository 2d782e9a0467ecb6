package io.ulam.solve.tree;

import io.ulam.solve.linear.Clock;
import java.util.Optional;
import java.util.OptionalDouble;

/** What is known of the whole problem, apart from the subtrees that are open. */
final class Ledger {
  static final String REFUTED = "a solver gave a bound that a checked answer beats";

  /** Of the gap, what cutoffs use. The rest is for a point to lose when it is made exact. */
  private static final double SHARE_OF_GAP = 0.9;

  /**
   * Up to this gap cutoffs use none of it. That costs nothing, and the bound ends at the optimum.
   */
  private static final double UNUSED_GAP = 1e-6;

  /** More than a point can gain by the tolerance of its constraints. */
  private static final double TOLERANCE = 1e-4;

  private final Judge judge;
  private final Clock clock;
  private final Tally tally = new Tally();
  private Optional<Incumbent> incumbent = Optional.empty();

  /** Nothing that was discarded is below this. */
  private double closedBound = Double.POSITIVE_INFINITY;

  /** The best bound on the whole problem that was ever known. */
  private double proved = Double.NEGATIVE_INFINITY;

  Ledger(Judge judge, Clock clock) {
    this.judge = judge;
    this.clock = clock;
  }

  Clock clock() {
    return clock;
  }

  Tally tally() {
    return tally;
  }

  Optional<Incumbent> incumbent() {
    return incumbent;
  }

  /** The incumbent's; infinite without one. */
  double objective() {
    return incumbent.map(Incumbent::objective).orElse(Double.POSITIVE_INFINITY);
  }

  double closedBound() {
    return closedBound;
  }

  void offer(double[] point) {
    OptionalDouble objective = judge.objective(point);
    if (objective.isPresent() && objective.getAsDouble() < objective()) {
      incumbent = Optional.of(new Incumbent(point, objective.getAsDouble()));
    }
  }

  /** Takes a slice's point, and puts the rest on the assignment's record. */
  void note(Assignment assignment, Descent.Findings findings, double seconds) {
    double[] point = findings.point();
    if (point != null) {
      offer(point);
    }
    tally.worked(findings.nodes() - assignment.nodes(), seconds);
    assignment.note(findings, seconds);
  }

  /** Only points below this are worth finding. */
  double cutoff() {
    double share = Math.max(0, SHARE_OF_GAP * clock.limits().gap() - UNUSED_GAP);
    return incumbent.isEmpty()
        ? objective()
        : objective() - share * Math.max(1, Math.abs(objective()));
  }

  /** Whether what has this bound need not be searched. Once true, it stays so. */
  boolean settles(double bound) {
    return bound == Double.POSITIVE_INFINITY
        || (incumbent.isPresent() && objective() - bound <= clock.limits().allowedGap(objective()));
  }

  /** Records that something with this bound is discarded. */
  void close(double bound) {
    closedBound = Math.min(closedBound, bound);
  }

  /** The bound on the whole problem, given the least of the open subtrees. It never falls. */
  double bound(double leastOpen) {
    proved = Math.max(proved, Math.min(objective(), Math.min(closedBound, leastOpen)));
    return isContradicted() ? Double.NEGATIVE_INFINITY : Math.min(proved, objective());
  }

  /** Whether a checked point beats a bound that was taken for true. */
  boolean isContradicted() {
    return refutes(proved);
  }

  /**
   * Whether a checked point beats a bound on the whole problem, which a solver must then have got
   * wrong.
   */
  boolean refutes(double bound) {
    return bound - objective() > TOLERANCE * Math.max(1, Math.abs(objective()));
  }
}
