package io.ulam.solve.tree;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Some open leaves of the tree. A leaf is a box, given by the limits on the path to it, and a bound
 * on the objective there. Paths share their first steps, so a leaf takes a few dozen bytes.
 */
public final class Subtree implements Serializable {
  /** In place of a step, where a path has none. */
  public static final int ROOT = -1;

  /** The whole problem. */
  public static final Subtree WHOLE = new Builder().leaf(ROOT, Double.NEGATIVE_INFINITY).build();

  private static final long serialVersionUID = 1;

  // A step comes after its parent. A side is twice the variable, plus 1 for an upper limit.
  private final int[] parents;
  private final int[] sides;
  private final double[] values;
  // The leaves, least bound first.
  private final int[] ends;
  private final double[] bounds;

  private Subtree(int[] parents, int[] sides, double[] values, int[] ends, double[] bounds) {
    this.parents = parents;
    this.sides = sides;
    this.values = values;
    this.ends = ends;
    this.bounds = bounds;
  }

  public int leaves() {
    return ends.length;
  }

  /** The least of any leaf's; infinite if there is none. */
  public double bound() {
    return leaves() == 0 ? Double.POSITIVE_INFINITY : bounds[0];
  }

  public double bound(int leaf) {
    return bounds[leaf];
  }

  /** The limits on the part of the path that all leaves share. */
  public List<Limit> trunk() {
    return path(ROOT, fork());
  }

  /** For each leaf, the limits past the trunk. */
  public IntFunction<List<Limit>> branches() {
    int fork = fork();
    return leaf -> path(fork, ends[leaf]);
  }

  /** The variables that some path limits. */
  public IntStream variables() {
    return Arrays.stream(sides).map(side -> side / 2).distinct();
  }

  /** The leaves whose bounds are below a value. */
  public Subtree below(double value) {
    return leaves() == 0 || bounds[leaves() - 1] < value
        ? this
        : only(leaf -> bounds[leaf] < value);
  }

  /** The same, where nothing is below a bound. */
  public Subtree noLowerThan(double bound) {
    return bound <= bound()
        ? this
        : new Subtree(
            parents,
            sides,
            values,
            ends,
            Arrays.stream(bounds).map(own -> Math.max(own, bound)).toArray());
  }

  /**
   * The leaves dealt in turn into some parts, or into as many as there are leaves, so that each has
   * good and bad ones.
   */
  public List<Subtree> dealt(int parts) {
    int count = Math.min(parts, leaves());
    return count == 1
        ? List.of(this)
        : IntStream.range(0, count)
            .mapToObj(
                part -> of(IntStream.iterate(part, leaf -> leaf < leaves(), leaf -> leaf + count)))
            .toList();
  }

  private Subtree only(IntPredicate kept) {
    return of(IntStream.range(0, leaves()).filter(kept));
  }

  private Subtree of(IntStream leaves) {
    Builder part = new Builder();
    Map<Integer, Integer> copies = new HashMap<>(Map.of(ROOT, ROOT));
    Deque<Integer> uncopied = new ArrayDeque<>();
    leaves.forEach(
        leaf -> {
          int step = ends[leaf];
          for (; !copies.containsKey(step); step = parents[step]) {
            uncopied.push(step);
          }
          int copy = copies.getOrDefault(step, ROOT);
          while (!uncopied.isEmpty()) {
            copy = part.step(copy, limit(uncopied.element()));
            copies.put(uncopied.pop(), copy);
          }
          part.leaf(copy, bounds[leaf]);
        });
    return part.build();
  }

  /** The last step that is on every leaf's path. */
  private int fork() {
    int[] beneath = new int[parents.length];
    Arrays.stream(ends).filter(end -> end != ROOT).forEach(end -> beneath[end]++);
    for (int step = parents.length - 1; step >= 0; step--) {
      if (beneath[step] == leaves()) {
        return step;
      }
      if (parents[step] != ROOT) {
        beneath[parents[step]] += beneath[step];
      }
    }
    return ROOT;
  }

  private List<Limit> path(int after, int last) {
    List<Limit> limits = new ArrayList<>();
    for (int step = last; step != after; step = parents[step]) {
      limits.add(limit(step));
    }
    Collections.reverse(limits);
    return limits;
  }

  int steps() {
    return parents.length;
  }

  int parent(int step) {
    return parents[step];
  }

  Limit limit(int step) {
    return new Limit(sides[step] / 2, sides[step] % 2 == 1, values[step]);
  }

  int end(int leaf) {
    return ends[leaf];
  }

  /** Takes the steps from the root down, and the leaves in any order. */
  public static final class Builder {
    private record Leaf(int end, double bound) {}

    private final IntStream.Builder parents = IntStream.builder();
    private final IntStream.Builder sides = IntStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final List<Leaf> leaves = new ArrayList<>();
    private int steps;

    /** Adds a step after another, or after {@link #ROOT}, and gives its number. */
    public int step(int parent, Limit limit) {
      check(parent, limit.variable() >= 0 && Double.isFinite(limit.value()));
      parents.add(parent);
      sides.add(2 * limit.variable() + (limit.upper() ? 1 : 0));
      values.add(limit.value());
      return steps++;
    }

    /** Adds steps one after another, and gives the last. */
    public int steps(int parent, List<Limit> limits) {
      int last = parent;
      for (Limit limit : limits) {
        last = step(last, limit);
      }
      return last;
    }

    public Builder leaf(int end, double bound) {
      check(end, !Double.isNaN(bound));
      leaves.add(new Leaf(end, bound));
      return this;
    }

    private void check(int step, boolean valid) {
      if (!valid || step < ROOT || step >= steps) {
        throw new IllegalArgumentException(
            "A path must go on from an earlier step, with a number for each limit and bound");
      }
    }

    public Subtree build() {
      leaves.sort(Comparator.comparingDouble(Leaf::bound));
      return new Subtree(
          parents.build().toArray(),
          sides.build().toArray(),
          values.build().toArray(),
          leaves.stream().mapToInt(Leaf::end).toArray(),
          leaves.stream().mapToDouble(Leaf::bound).toArray());
    }
  }
}
