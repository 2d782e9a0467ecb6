package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * SCIP's branch and cut on a subtree. It pauses between nodes, and gives up open nodes without
 * losing any work.
 */
public final class ScipDescent implements Descent {
  /** SCIP is asked for about this much work at a time, counted in nodes. */
  private static final double STRIDE_SECONDS = 0.02;

  /** Each leaf that is given up is solved from the root's basis, at the cost of several nodes. */
  private static final int MOST_LEAVES_IN_A_PART = 2000;

  private final ConicProgram whole;
  private final ObjectiveUnits units;
  private final Subtree begunWith;
  private final ScipProblem scip;
  private final GivenUp givenUp;
  private final Optional<Planting> planting;
  private double cutoff = Double.POSITIVE_INFINITY;
  private double reported = Double.POSITIVE_INFINITY;
  private long stride = 1;
  private double rootSeconds;
  private double treeSeconds;

  /**
   * Sets SCIP up.
   *
   * @param whole the program without the subtree's limits
   * @param factor what its objective, as one to minimize, is in units of the search's
   */
  public ScipDescent(
      ConicProgram whole,
      double factor,
      Emphasis emphasis,
      Subtree subtree,
      Optional<double[]> incumbent) {
    this.whole = whole;
    this.units = new ObjectiveUnits(factor);
    this.begunWith = subtree;
    LinearProgram box = Limit.applied(subtree.trunk(), whole.linear());
    this.scip =
        ScipProblem.of(
            new ConicProgram(box, whole.hessian(), whole.cones()), emphasis.tolerance(whole));
    try {
      emphasis.apply(scip);
      // A restart from within the tree would search again what was given up.
      check(
          ScipLibrary.SCIPsetCharParam(
              scip.handle(), "estimation/restarts/restartpolicy", (byte) 'n'));
      this.givenUp = new GivenUp(scip);
      this.planting =
          subtree.leaves() > 1 ? Optional.of(new Planting(scip, subtree, units)) : Optional.empty();
      incumbent.ifPresent(scip::suggest);
    } catch (RuntimeException failure) {
      scip.close();
      throw failure;
    }
  }

  @Override
  public Findings advance(double newCutoff, Budget budget) {
    if (newCutoff < cutoff) {
      cutoff = newCutoff;
      check(ScipLibrary.SCIPsetObjlimit(scip.handle(), units.toSolver(cutoff)));
    }
    if (budget.enoughLeaves() == 0) {
      return nodes() == 0 ? unbegun(State.PAUSED) : findings(State.PAUSED);
    }
    scip.limitSeconds(budget.secondsLeft());
    long began = System.nanoTime();
    ScipProblem.Ending ending =
        scip.interruptibly(
            budget.cancelled(),
            () -> {
              ScipProblem.Ending last;
              do {
                last = stride(budget);
              } while (last == ScipProblem.Ending.NODE_LIMIT
                  && secondsSince(began) < budget.seconds()
                  && !(leaves() >= budget.enoughLeaves() && hasRepaidItsRoot())
                  && !budget.cancelled().getAsBoolean());
              return last;
            });
    return switch (ending) {
      case NODE_LIMIT -> findings(State.PAUSED);
      case OPTIMAL, INFEASIBLE -> findings(State.FINISHED);
      case STOPPED -> findings(State.ABANDONED);
      case UNBOUNDED, FAILED -> unbegun(State.ABANDONED);
    };
  }

  private ScipProblem.Ending stride(Budget budget) {
    boolean atRoot = nodes() == 0;
    long count = Math.max(1, Math.min(stride, (long) budget.enoughLeaves() - leaves()));
    check(
        ScipLibrary.SCIPsetLongintParam(
            scip.handle(), "limits/totalnodes", nodes() + (hasRepaidItsRoot() ? count : stride)));
    long began = System.nanoTime();
    ScipProblem.Ending ending = scip.solve();
    double took = secondsSince(began);
    rootSeconds += atRoot ? took : 0;
    treeSeconds += atRoot ? 0 : took;
    stride =
        took < Math.min(STRIDE_SECONDS, budget.seconds())
            ? Math.min(2 * stride, 2 * count)
            : Math.max(1, stride / 2);
    return ending;
  }

  /** Or the last few leaves of a search would pass to and fro, at the cost of a root each time. */
  private boolean hasRepaidItsRoot() {
    return planting.isEmpty() || (nodes() > 0 && treeSeconds >= rootSeconds);
  }

  private static double secondsSince(long nanos) {
    return (double) (System.nanoTime() - nanos) / 1e9;
  }

  private long nodes() {
    return scip.isBegun() ? ScipLibrary.SCIPgetNTotalNodes(scip.handle()) : 0;
  }

  private int leaves() {
    return scip.isInTree()
        ? Math.max(1, ScipLibrary.SCIPgetNNodesLeft(scip.handle()) - givenUp.count())
        : 1;
  }

  private Findings unbegun(State state) {
    return new Findings(
        state, null, Double.NEGATIVE_INFINITY, cutoff, nodes(), begunWith.leaves(), false);
  }

  private Findings findings(State state) {
    if (!scip.isBegun()) {
      return unbegun(state);
    }
    double prunedAt =
        Math.min(cutoff, units.fromSolver(ScipLibrary.SCIPgetPrimalbound(scip.handle())));
    Optional<double[]> point =
        prunedAt < Math.min(cutoff, reported) ? scip.bestPoint() : Optional.empty();
    reported = prunedAt;
    double bound =
        state == State.FINISHED
            ? prunedAt
            : Math.min(prunedAt, units.fromSolver(ScipLibrary.SCIPgetDualbound(scip.handle())));
    return new Findings(
        state, point.orElse(null), bound, prunedAt, nodes(), leaves(), leaves() > 1);
  }

  /** Deals its best leaves in turn to itself and to the parts. */
  @Override
  public List<Subtree> handOver(int parts) {
    if (!scip.isInTree() || !hasRepaidItsRoot()) {
      return List.of();
    }
    OpenNodes open = openNodes();
    long[] best =
        own(open)
            .filter(open::isDistinct)
            .mapToObj(node -> Map.entry(node, open.bound(node)))
            .sorted(Map.Entry.comparingByValue())
            .limit((parts + 1L) * MOST_LEAVES_IN_A_PART)
            .mapToLong(Map.Entry::getKey)
            .toArray();
    int hands = Math.min(parts + 1, best.length);
    List<Subtree> given = new ArrayList<>();
    for (int hand = 1; hand < hands; hand++) {
      long[] nodes =
          IntStream.iterate(hand, k -> k < best.length, k -> k + hands)
              .mapToLong(k -> best[k])
              .toArray();
      given.add(open.subtree(nodes));
      Arrays.stream(nodes).forEach(givenUp::add);
    }
    return List.copyOf(given);
  }

  @Override
  public Optional<Subtree> remainder() {
    if (!scip.isInTree()) {
      return Optional.of(begunWith);
    }
    OpenNodes open = openNodes();
    return Optional.of(open.subtree(own(open).toArray()));
  }

  private OpenNodes openNodes() {
    OpenNodes open = new OpenNodes(scip, units, whole.linear());
    givenUp.keepOnly(open.all());
    return open;
  }

  private LongStream own(OpenNodes open) {
    return open.all()
        .filter(node -> !givenUp.contains(node) && open.bound(node) < Double.POSITIVE_INFINITY);
  }

  @Override
  public void close() {
    try {
      scip.close();
    } finally {
      // SCIP calls these until it is freed.
      Reference.reachabilityFence(givenUp);
      Reference.reachabilityFence(planting);
    }
  }
}
