package io.ulam.kernel;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of instructions that keeps few values alive at once, so that the registers stay in
 * cache.
 *
 * <p>It goes depth first, deepest operand first (after Sethi and Ullman, 1970). That alone would
 * keep a whole column alive between its SUM and its MAX, so nodes that are ready also run out of
 * turn.
 */
final class Schedule {
  /** So few registers fit any cache, and no other order is tried. */
  private static final int FEW = 12;

  private final Dataflow flow;
  private final boolean eager;
  private final int[] unreadyInputs;
  private final int[] unreadUses;
  private final BitSet done = new BitSet();
  private final Deque<Integer> candidates = new ArrayDeque<>();
  private final IntStream.Builder order = IntStream.builder();
  private int alive;
  private int mostAlive;

  /** An eager schedule runs whatever is ready; the other only what frees a register. */
  private Schedule(Dataflow flow, boolean eager, int[] roots, int[] heights) {
    this.flow = flow;
    this.eager = eager;
    int size = flow.graph().size();
    this.unreadyInputs = new int[size];
    this.unreadUses = new int[size];
    for (int node = 0; node < size; node++) {
      done.set(node, flow.graph().isConstant(node));
      unreadUses[node] = flow.readers(node).length;
      for (int reader : flow.readers(node)) {
        unreadyInputs[reader]++;
      }
    }
    Arrays.stream(roots).sorted().forEach(root -> descend(root, heights));
  }

  /** The nodes that the roots need, other than constants, in the better of two orders. */
  static int[] of(Dataflow flow, int[] roots) {
    int[] heights = new int[flow.graph().size()];
    for (int node = 0; node < heights.length; node++) {
      for (int input : flow.inputs(node)) {
        heights[node] = Math.max(heights[node], heights[input] + 1);
      }
    }
    Schedule frugal = new Schedule(flow, false, roots, heights);
    Schedule eager = frugal.mostAlive <= FEW ? frugal : new Schedule(flow, true, roots, heights);
    return (frugal.mostAlive <= eager.mostAlive ? frugal : eager).order.build().toArray();
  }

  private void descend(int root, int[] heights) {
    Deque<Integer> path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      int node = path.peek();
      if (done.get(node)) {
        path.pop();
      } else if (unreadyInputs[node] == 0) {
        runWithFollowers(node);
      } else {
        pushDeepestLast(flow.inputs(node), heights, path);
      }
    }
  }

  private void pushDeepestLast(int[] inputs, int[] heights, Deque<Integer> path) {
    long[] byHeight = new long[inputs.length];
    for (int k = 0; k < inputs.length; k++) {
      byHeight[k] = (long) heights[inputs[k]] << Integer.SIZE | inputs[k];
    }
    Arrays.sort(byHeight);
    for (long input : byHeight) {
      path.push((int) input);
    }
  }

  private void runWithFollowers(int first) {
    run(first);
    while (!candidates.isEmpty()) {
      int node = candidates.pop();
      if (!done.get(node) && unreadyInputs[node] == 0 && (eager || freesRegister(node))) {
        run(node);
      }
    }
  }

  private boolean freesRegister(int node) {
    for (int input : flow.inputs(node)) {
      if (unreadUses[input] == 1) {
        return true;
      }
    }
    return unreadUses[node] == 0;
  }

  private void run(int node) {
    done.set(node);
    order.add(node);
    mostAlive = Math.max(mostAlive, ++alive);
    alive -= unreadUses[node] == 0 ? 1 : 0;
    for (int input : flow.inputs(node)) {
      if (unreadUses[input] > 0 && --unreadUses[input] == 0) {
        alive--;
      } else if (unreadUses[input] == 1) {
        for (int reader : flow.readers(input)) {
          candidates.push(reader);
        }
      }
    }
    for (int reader : flow.readers(node)) {
      if (--unreadyInputs[reader] == 0) {
        candidates.push(reader);
      }
    }
  }
}
