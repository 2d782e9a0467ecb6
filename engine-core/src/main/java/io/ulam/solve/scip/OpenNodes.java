package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import com.sun.jna.ptr.PointerByReference;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Reads the open nodes of a SCIP that has paused between two nodes, and states them as subtrees.
 */
final class OpenNodes {
  private static final int UPPER = 1;

  private final ScipProblem scip;
  private final ObjectiveUnits units;
  private final ActiveVariables variables;
  private final List<Limit> trunk;

  // Most nodes have one branching, and these grow for one that has more.
  private long[] branched = new long[1];
  private double[] values = new double[1];
  private int[] sides = new int[1];

  /** The program is the whole one, without the limits that SCIP began with. */
  OpenNodes(ScipProblem scip, ObjectiveUnits units, LinearProgram whole) {
    this.scip = scip;
    this.units = units;
    this.variables = new ActiveVariables(scip);
    this.trunk = Limit.between(whole, Limit.applied(variables.gained(), scip.program().linear()));
  }

  /** All of them, in no order. */
  LongStream all() {
    PointerByReference[] lists = {
      new PointerByReference(), new PointerByReference(), new PointerByReference()
    };
    int[][] counts = new int[3][1];
    check(
        ScipLibrary.SCIPgetOpenNodesData(
            scip.handle(), lists[0], lists[1], lists[2], counts[0], counts[1], counts[2]));
    return IntStream.range(0, lists.length)
        .filter(kind -> counts[kind][0] > 0)
        .mapToObj(kind -> lists[kind].getValue().getLongArray(0, counts[kind][0]))
        .flatMapToLong(Arrays::stream);
  }

  double bound(long node) {
    double bound = ScipLibrary.SCIPnodeGetLowerbound(node);
    return units.fromSolver(
        Math.abs(bound) >= ScipProblem.INFINITY
            ? bound
            : ScipLibrary.SCIPretransformObj(scip.handle(), bound));
  }

  /** Whether its own branchings can be stated, so that it differs from its siblings. */
  boolean isDistinct(long node) {
    return !branchings(node).isEmpty();
  }

  /** A branching on a variable of SCIP's own making is left out, which only widens the leaf. */
  Subtree subtree(long[] nodes) {
    Subtree.Builder subtree = new Subtree.Builder();
    Map<Long, Integer> lastSteps = new HashMap<>(Map.of(0L, subtree.steps(Subtree.ROOT, trunk)));
    Deque<Long> unread = new ArrayDeque<>();
    for (long leaf : nodes) {
      long node = leaf;
      for (; !lastSteps.containsKey(node); node = ScipLibrary.SCIPnodeGetParent(node)) {
        unread.push(node);
      }
      int step = lastSteps.getOrDefault(node, Subtree.ROOT);
      while (!unread.isEmpty()) {
        step = subtree.steps(step, branchings(unread.element()));
        lastSteps.put(unread.pop(), step);
      }
      subtree.leaf(step, bound(leaf));
    }
    return subtree.build();
  }

  private List<Limit> branchings(long node) {
    int[] count = {0};
    ScipLibrary.SCIPnodeGetParentBranchings(node, branched, values, sides, count, branched.length);
    if (count[0] > branched.length) {
      branched = new long[count[0]];
      values = new double[count[0]];
      sides = new int[count[0]];
      return branchings(node);
    }
    List<Limit> limits = new ArrayList<>(count[0]);
    for (int k = 0; k < count[0]; k++) {
      variables.limit(branched[k], sides[k] == UPPER, values[k]).ifPresent(limits::add);
    }
    return limits;
  }
}
