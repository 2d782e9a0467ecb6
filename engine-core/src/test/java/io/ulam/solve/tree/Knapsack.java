package io.ulam.solve.tree;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bounding step with no solver in it: a 0-1 knapsack by plain branching, one node a slice, with
 * faults to order.
 */
record Knapsack(int[] values, int[] weights, int room, Fault fault, List<Tuning> racers)
    implements Bounding {
  static final Tuning PLAIN = new Tuning("plain", true, 1);
  static final Tuning OPAQUE = new Tuning("opaque", false, 1);
  static final Tuning BREADTH_FIRST = new Tuning("breadth-first", true, 1);
  static final Tuning CAREFUL = new Tuning("careful", true, 1);

  /** What goes wrong at a node. */
  interface Fault extends Serializable {
    Mishap at(Tuning tuning, List<Limit> path);
  }

  enum Mishap {
    NONE,
    THROWS,
    GIVES_UP,
    FALSE_POINT,
    FALSE_BOUND,
    CALLS_IT_EMPTY
  }

  static Knapsack random(long seed, int items, Fault fault) {
    Random random = new Random(seed);
    int[] weights = random.ints(items, 5, 40).toArray();
    return new Knapsack(
        Arrays.stream(weights).map(weight -> weight + random.nextInt(10)).toArray(),
        weights,
        Arrays.stream(weights).sum() / 2,
        fault,
        List.of(PLAIN));
  }

  /** By dynamic programming, as a value to minimize. */
  double optimum() {
    int[] best = new int[room + 1];
    for (int item = 0; item < values.length; item++) {
      for (int left = room; left >= weights[item]; left--) {
        best[left] = Math.max(best[left], best[left - weights[item]] + values[item]);
      }
    }
    return -best[room];
  }

  OptionalDouble objective(double[] point) {
    return total(weights, point) > room
        ? OptionalDouble.empty()
        : OptionalDouble.of(-total(values, point));
  }

  private static double total(int[] each, double[] point) {
    return IntStream.range(0, each.length).mapToDouble(item -> each[item] * point[item]).sum();
  }

  Knapsack racedBy(Tuning... tunings) {
    return new Knapsack(values, weights, room, fault, List.of(tunings));
  }

  @Override
  public List<Tuning> fallbacks() {
    return List.of(CAREFUL);
  }

  @Override
  public Tuning splitter() {
    return BREADTH_FIRST;
  }

  @Override
  public Descent begin(
      Tuning tuning, Subtree subtree, double cutoff, Optional<double[]> incumbent) {
    return new Branching(this, tuning, subtree);
  }

  /** Its path fixes the first items, in order. */
  private record Leaf(List<Limit> path, double bound) {}

  private static final class Branching implements Descent {
    private final Knapsack problem;
    private final Tuning tuning;
    private final Deque<Leaf> open = new ArrayDeque<>();
    private double prunedAt = Double.POSITIVE_INFINITY;
    private long nodes;

    Branching(Knapsack problem, Tuning tuning, Subtree subtree) {
      this.problem = problem;
      this.tuning = tuning;
      for (int leaf = 0; leaf < subtree.leaves(); leaf++) {
        open.add(
            new Leaf(
                Stream.concat(subtree.trunk().stream(), subtree.branches().apply(leaf).stream())
                    .toList(),
                subtree.bound(leaf)));
      }
    }

    @Override
    public Findings advance(double cutoff, Budget budget) {
      prunedAt = Math.min(prunedAt, cutoff);
      if (budget.enoughLeaves() == 0 || open.isEmpty()) {
        return findings(null);
      }
      List<Limit> path = open.element().path;
      double[] least = new double[problem.values.length];
      double[] most = DoubleStream.generate(() -> 1).limit(least.length).toArray();
      path.forEach(limit -> limit.narrow(least, most));
      double bound = -total(problem.values, most);
      Mishap mishap = problem.fault.at(tuning, path);
      if (mishap == Mishap.THROWS) {
        throw new IllegalStateException("the disk is on fire");
      }
      if (mishap == Mishap.GIVES_UP) {
        return new Findings(
            State.ABANDONED, null, Double.NEGATIVE_INFINITY, prunedAt, nodes, 1, true);
      }
      if (mishap == Mishap.CALLS_IT_EMPTY) {
        return new Findings(
            State.FINISHED,
            null,
            Double.POSITIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            nodes,
            1,
            true);
      }
      open.remove();
      nodes++;
      if (mishap == Mishap.FALSE_POINT) {
        prunedAt = Math.min(prunedAt, bound);
        return findings(most);
      }
      if (total(problem.weights, least) > problem.room || bound >= prunedAt) {
        return findings(null);
      }
      if (path.size() == least.length) {
        prunedAt = bound;
        return findings(least);
      }
      for (Limit limit : List.of(Limit.atMost(path.size(), 0), Limit.atLeast(path.size(), 1))) {
        Leaf child =
            new Leaf(
                Stream.concat(path.stream(), Stream.of(limit)).toList(),
                mishap == Mishap.FALSE_BOUND ? -1 : bound);
        if (tuning.equals(BREADTH_FIRST)) {
          open.addLast(child);
        } else {
          open.addFirst(child);
        }
      }
      return findings(null);
    }

    private Findings findings(double @Nullable [] point) {
      double bound = open.stream().mapToDouble(Leaf::bound).reduce(prunedAt, Math::min);
      return new Findings(
          open.isEmpty() ? State.FINISHED : State.PAUSED,
          point,
          bound,
          prunedAt,
          nodes,
          open.size(),
          true);
    }

    @Override
    public List<Subtree> handOver(int parts) {
      return open.size() < 2 ? List.of() : List.of(subtreeOf(List.of(open.removeLast())));
    }

    @Override
    public Optional<Subtree> remainder() {
      return tuning.divisible() ? Optional.of(subtreeOf(open)) : Optional.empty();
    }

    private static Subtree subtreeOf(Collection<Leaf> leaves) {
      Subtree.Builder subtree = new Subtree.Builder();
      leaves.forEach(leaf -> subtree.leaf(subtree.steps(Subtree.ROOT, leaf.path), leaf.bound));
      return subtree.build();
    }

    @Override
    public void close() {
      open.clear();
    }
  }
}
