package io.ulam.solve.mixed;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches one subtree: it dives to a leaf, and then takes up the open node that promises most. */
final class NonlinearDescent implements Descent {
  private static final double INTEGRAL = 1e-6;

  /** Past this many open nodes it goes depth first, which needs no more memory. */
  private static final int MOST_OPEN = 100_000;

  /** A path this long runs along an integer that has no bound, and may never end. */
  private static final int DEEPEST_PER_VARIABLE = 200;

  /**
   * An open node.
   *
   * @param bound as proved
   * @param estimate the value of its parent's relaxation
   * @param share of its last gap that its variable has to cross
   */
  private record Node(
      List<Limit> path, double bound, double estimate, double share, double[] start) {}

  private final NonlinearBounding bounding;
  private final Discreteness discreteness;
  private final Relaxations relaxations;
  private final Pseudocosts pseudocosts = new Pseudocosts();
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::estimate));
  private final Deque<Node> diving = new ArrayDeque<>();

  /** Those that could be neither solved nor split. */
  private final List<Node> stuck = new ArrayList<>();

  private BooleanSupplier isOver = () -> false;
  private double prunedAt = Double.POSITIVE_INFINITY;

  /** The least bound of a node that was closed within the gap of that. */
  private double closedBound = Double.POSITIVE_INFINITY;

  private double @Nullable [] found;
  private long nodes;

  NonlinearDescent(NonlinearBounding bounding, Subtree subtree) {
    this.bounding = bounding;
    this.discreteness = bounding.discreteness();
    this.relaxations = new Relaxations(bounding, () -> isOver.getAsBoolean());
    List<Limit> trunk = subtree.trunk();
    IntFunction<List<Limit>> branches = subtree.branches();
    for (int leaf = 0; leaf < subtree.leaves(); leaf++) {
      List<Limit> path = Stream.concat(trunk.stream(), branches.apply(leaf).stream()).toList();
      waiting.add(
          new Node(path, subtree.bound(leaf), subtree.bound(leaf), 0, bounding.region().start()));
    }
  }

  @Override
  public Findings advance(double cutoff, Budget budget) {
    Clock clock = Clock.start(new LinearSolver.Limits(budget.secondsLeft(), 0, budget.cancelled()));
    isOver = clock::isOver;
    prunedAt = Math.min(prunedAt, cutoff);
    found = null;
    while (leaves() > 0
        && leaves() < budget.enoughLeaves()
        && clock.secondsUsed() < budget.seconds()
        && !clock.isOver()) {
      Node node = diving.isEmpty() ? waiting.remove() : diving.pop();
      if (!isPruned(node.bound, node.estimate)) {
        search(node);
      }
    }
    double bound =
        open().mapToDouble(Node::bound).reduce(Math.min(prunedAt, closedBound), Math::min);
    return new Findings(
        leaves() == 0 ? State.FINISHED : State.PAUSED,
        found,
        bound,
        prunedAt,
        nodes,
        leaves(),
        nodes > 1);
  }

  private int leaves() {
    return waiting.size() + diving.size();
  }

  private Stream<Node> open() {
    return Stream.of(diving, waiting, stuck).flatMap(Collection::stream);
  }

  /** A tenth of the gap is used here, so that ties need not be searched. */
  private boolean isPruned(double bound, double estimate) {
    double enough =
        prunedAt - Math.min(bounding.gap(), 1e-6) / 10 * Math.max(1, Math.abs(prunedAt));
    boolean pruned = (bounding.proves() ? bound : estimate) >= enough;
    if (pruned && bounding.proves()) {
      closedBound = Math.min(closedBound, bound);
    }
    return pruned;
  }

  private void search(Node node) {
    Box box = discreteness.tightened(bounding.program().box(), node.path);
    if (relaxations.isEmpty(box)) {
      nodes++;
      return;
    }
    LocalResult relaxed = relaxations.best(box, node.start);
    if (relaxations.ranOutOfTime()) {
      diving.push(node);
      return;
    }
    nodes++;
    if (bounding.proves() && !node.path.isEmpty()) {
      pseudocosts.note(
          node.path.get(node.path.size() - 1), node.share, relaxed.bound() - node.bound);
    }
    double bound = bounding.proves() ? Math.max(node.bound, relaxed.bound()) : node.bound;
    // A search that stalled gives no estimate.
    double estimate = relaxed.isOptimum() ? relaxed.objective() : node.estimate;
    Node solved = new Node(node.path, bound, estimate, 0, relaxed.point());
    if (relaxed.ending() == LocalResult.Ending.INFEASIBLE || isPruned(bound, estimate)) {
      return;
    }
    if (relaxed.isFeasible()) {
      splitOrClose(solved, box, relaxed);
    } else if (bounding.proves() || relaxed.ending() == LocalResult.Ending.UNDEFINED) {
      splitBlindly(solved, box);
    }
  }

  private void splitOrClose(Node node, Box box, LocalResult relaxed) {
    double[] x = relaxed.point();
    List<Discreteness.Branch> branches = discreteness.branchesAt(x, box, INTEGRAL);
    boolean endless =
        relaxed.ending() == LocalResult.Ending.RUNAWAY
            || node.path.size() > DEEPEST_PER_VARIABLE * box.size();
    if (branches.isEmpty() || endless || node.path.isEmpty()) {
      round(relaxed, box);
      if (isPruned(node.bound, relaxed.objective()) && !endless) {
        return;
      }
      branches = branches.isEmpty() ? discreteness.branchesAt(x, box, 0) : branches;
    }
    if (endless) {
      stuck.add(node);
    } else if (!branches.isEmpty()) {
      split(node, pseudocosts.choose(branches, x));
    } else if (bounding.proves()) {
      splitBlindly(node, box);
    }
  }

  /**
   * Makes the nearest choices, solves for the other variables, and keeps the point if it is the
   * best.
   */
  private void round(LocalResult relaxed, Box box) {
    Box decided = discreteness.decidedAt(relaxed.point(), box);
    if (!decided.isEmpty()) {
      boolean exact = Arrays.equals(decided.nearest(relaxed.point()), relaxed.point());
      LocalResult rounded = exact ? relaxed : relaxations.near(relaxed.point(), decided);
      if (rounded.isFeasible() && rounded.objective() < prunedAt) {
        prunedAt = rounded.objective();
        found = rounded.point();
      }
    }
  }

  private void splitBlindly(Node node, Box box) {
    Optional<Discreteness.Branch> branch = discreteness.anyBranch(box);
    if (branch.isPresent()) {
      split(node, branch.get());
    } else if (bounding.proves()) {
      stuck.add(node);
    }
  }

  private void split(Node node, Discreteness.Branch branch) {
    double share = branch.share(node.start[branch.variable()]);
    Node down = child(node, branch.down(), share);
    Node up = child(node, branch.up(), 1 - share);
    Node later = share < 0.5 ? up : down;
    if (waiting.size() < MOST_OPEN) {
      waiting.add(later);
    } else {
      diving.push(later);
    }
    diving.push(share < 0.5 ? down : up);
  }

  /** Only the last limit on each side of a variable counts, but the whole path shows its depth. */
  private static Node child(Node parent, Limit limit, double share) {
    return new Node(
        Stream.concat(parent.path.stream(), Stream.of(limit)).toList(),
        parent.bound,
        parent.estimate,
        share,
        parent.start);
  }

  @Override
  public List<Subtree> handOver(int parts) {
    List<Node> given = new ArrayList<>();
    List<Node> kept = new ArrayList<>();
    for (int k = diving.isEmpty() ? 0 : 1; !waiting.isEmpty(); k++) {
      (k % (parts + 1) == 0 ? kept : given).add(waiting.remove());
    }
    waiting.addAll(kept);
    return given.isEmpty() ? List.of() : subtreeOf(given.stream()).dealt(parts);
  }

  @Override
  public Optional<Subtree> remainder() {
    return Optional.of(subtreeOf(open()));
  }

  private static Subtree subtreeOf(Stream<Node> leaves) {
    Subtree.Builder subtree = new Subtree.Builder();
    leaves.forEach(leaf -> subtree.leaf(subtree.steps(Subtree.ROOT, leaf.path), leaf.bound));
    return subtree.build();
  }

  @Override
  public void close() {
    waiting.clear();
    diving.clear();
  }
}
