package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import io.ulam.solve.tree.Limit;
import io.ulam.solve.tree.Subtree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The boxes that a descent has yet to search, the least bound first. */
final class OpenBoxes {
  /** Past this many sides in all, new boxes go depth first, which needs no more memory. */
  private static final int MOST_SIDES = 1_000_000;

  /** A box, and a bound on the objective in it. */
  record Leaf(Interval[] box, double bound, int depth) {}

  private final Interval[] whole;
  private final PriorityQueue<Leaf> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Leaf::bound).thenComparingInt(Leaf::depth));
  private final Deque<Leaf> diving = new ArrayDeque<>();

  /** Those that can be neither pruned nor split. */
  private final List<Leaf> stuck = new ArrayList<>();

  private double leastStuck = Double.POSITIVE_INFINITY;

  OpenBoxes(Interval[] whole, Subtree subtree) {
    this.whole = whole;
    List<Limit> trunk = subtree.trunk();
    IntFunction<List<Limit>> branches = subtree.branches();
    for (int leaf = 0; leaf < subtree.leaves(); leaf++) {
      Box ends = Boxes.ends(whole);
      Stream.concat(trunk.stream(), branches.apply(leaf).stream())
          .forEach(limit -> limit.narrow(ends.lower(), ends.upper()));
      waiting.add(new Leaf(Boxes.of(ends), subtree.bound(leaf), 0));
    }
  }

  /** Of those that can be searched. */
  int count() {
    return waiting.size() + diving.size();
  }

  Leaf next() {
    return diving.isEmpty() ? waiting.remove() : diving.pop();
  }

  void add(Leaf leaf) {
    if (diving.isEmpty() && (long) waiting.size() * whole.length < MOST_SIDES) {
      waiting.add(leaf);
    } else {
      diving.push(leaf);
    }
  }

  void setAside(Leaf leaf) {
    stuck.add(leaf);
    leastStuck = Math.min(leastStuck, leaf.bound);
  }

  /** The least bound of those that were set aside. */
  double leastStuck() {
    return leastStuck;
  }

  double bound() {
    return Stream.concat(diving.stream(), Stream.ofNullable(waiting.peek()))
        .mapToDouble(Leaf::bound)
        .reduce(leastStuck, Math::min);
  }

  /** Deals the waiting boxes between itself and some parts. */
  List<Subtree> handOver(int parts) {
    List<Leaf> given = new ArrayList<>();
    List<Leaf> kept = new ArrayList<>();
    for (int k = 0; !waiting.isEmpty(); k++) {
      (k % (parts + 1) == 0 ? kept : given).add(waiting.remove());
    }
    waiting.addAll(kept);
    return given.isEmpty() ? List.of() : subtreeOf(given.stream()).dealt(parts);
  }

  Subtree all() {
    return subtreeOf(Stream.of(diving, waiting, stuck).flatMap(Collection::stream));
  }

  private Subtree subtreeOf(Stream<Leaf> leaves) {
    Subtree.Builder subtree = new Subtree.Builder();
    leaves.forEach(
        leaf -> subtree.leaf(subtree.steps(Subtree.ROOT, limitsOf(leaf.box)), leaf.bound));
    return subtree.build();
  }

  private List<Limit> limitsOf(Interval[] box) {
    List<Limit> limits = new ArrayList<>();
    for (int j = 0; j < box.length; j++) {
      if (box[j].low() > whole[j].low()) {
        limits.add(Limit.atLeast(j, box[j].low()));
      }
      if (box[j].high() < whole[j].high()) {
        limits.add(Limit.atMost(j, box[j].high()));
      }
    }
    return limits;
  }

  void clear() {
    waiting.clear();
    diving.clear();
  }
}
