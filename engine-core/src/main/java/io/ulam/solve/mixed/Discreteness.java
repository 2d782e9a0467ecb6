package io.ulam.solve.mixed;

import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import io.ulam.solve.tree.Limit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a relaxation leaves out, and the branches that bring it back.
 *
 * @param gaps for each semicontinuous variable, the open range between 0 and its bounds
 * @param permutations groups of integers that must all differ
 */
public record Discreteness(
    BitSet integers, SortedMap<Integer, Interval> gaps, List<int[]> permutations)
    implements Serializable {
  /** Every allowed value of a variable is at most the one number, or at least the other. */
  record Branch(int variable, double atMost, double atLeast) {
    Limit down() {
      return Limit.atMost(variable, atMost);
    }

    Limit up() {
      return Limit.atLeast(variable, atLeast);
    }

    /** How far a value is across the gap, from 0 to 1. */
    double share(double value) {
      return Math.max(0, Math.min(1, (value - atMost) / (atLeast - atMost)));
    }
  }

  /** A box with the bounds of its variables moved in to values that they can take. */
  public Box tightened(Box box, List<Limit> limits) {
    double[] lower = box.lower().clone();
    double[] upper = box.upper().clone();
    limits.forEach(limit -> limit.narrow(lower, upper));
    gaps.forEach(
        (j, gap) -> {
          lower[j] = lower[j] > gap.low() ? Math.max(lower[j], gap.high()) : lower[j];
          upper[j] = upper[j] < gap.high() ? Math.min(upper[j], gap.low()) : upper[j];
        });
    integers.stream()
        .forEach(
            j -> {
              lower[j] = Math.ceil(lower[j] - 1e-9) + 0.0;
              upper[j] = Math.floor(upper[j] + 1e-9);
            });
    permutations.forEach(group -> keepApart(group, lower, upper));
    return new Box(lower, upper);
  }

  /** Takes each fixed member's value off the ends of the others' ranges. */
  private static void keepApart(int[] group, double[] lower, double[] upper) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int fixed : group) {
        for (int other : group) {
          if (other != fixed && lower[fixed] == upper[fixed] && lower[other] <= upper[other]) {
            changed |= lower[other] == lower[fixed] || upper[other] == lower[fixed];
            lower[other] += lower[other] == lower[fixed] ? 1 : 0;
            upper[other] -= upper[other] == lower[fixed] ? 1 : 0;
          }
        }
      }
    }
  }

  /** Those that cut a point off, which is further than a tolerance from any that is allowed. */
  List<Branch> branchesAt(double[] x, Box box, double tolerance) {
    List<Branch> branches = new ArrayList<>();
    integers.stream()
        .filter(j -> Math.abs(x[j] - Math.rint(x[j])) > tolerance)
        .forEach(j -> branches.add(new Branch(j, Math.floor(x[j]), Math.ceil(x[j]))));
    gaps.forEach(
        (j, gap) -> {
          if (x[j] > gap.low() + tolerance && x[j] < gap.high() - tolerance) {
            branches.add(new Branch(j, gap.low(), gap.high()));
          }
        });
    if (branches.isEmpty()) {
      permutations.forEach(
          group ->
              twin(group, x, box).ifPresent(j -> branches.add(beside(j, Math.rint(x[j]), box))));
    }
    return branches;
  }

  /** A member that can move, and has the value of another. */
  private static OptionalInt twin(int[] group, double[] x, Box box) {
    return Arrays.stream(group)
        .filter(
            j ->
                box.lower()[j] < box.upper()[j]
                    && Arrays.stream(group)
                        .anyMatch(other -> other != j && Math.rint(x[other]) == Math.rint(x[j])))
        .findFirst();
  }

  private static Branch beside(int variable, double whole, Box box) {
    return whole > box.lower()[variable]
        ? new Branch(variable, whole - 1, whole)
        : new Branch(variable, whole, whole + 1);
  }

  /** For a box whose relaxation says nothing: one that halves a bounded choice, if any is left. */
  Optional<Branch> anyBranch(Box box) {
    Stream<Branch> switches =
        gaps.entrySet().stream()
            .filter(
                gap ->
                    box.lower()[gap.getKey()] <= gap.getValue().low()
                        && box.upper()[gap.getKey()] >= gap.getValue().high())
            .map(gap -> new Branch(gap.getKey(), gap.getValue().low(), gap.getValue().high()));
    Stream<Branch> halves =
        integers.stream()
            .filter(
                j ->
                    box.lower()[j] < box.upper()[j]
                        && Double.isFinite(box.upper()[j] - box.lower()[j]))
            .mapToObj(j -> beside(j, Math.ceil(box.lower()[j] / 2 + box.upper()[j] / 2), box));
    return Stream.concat(switches, halves).findFirst();
  }

  /** The part of a box in which every choice is the one nearest to a point. */
  public Box decidedAt(double[] x, Box box) {
    List<Limit> limits = new ArrayList<>();
    gaps.forEach(
        (j, gap) ->
            limits.add(
                x[j] - gap.low() < gap.high() - x[j]
                    ? Limit.atMost(j, gap.low())
                    : Limit.atLeast(j, gap.high())));
    integers.stream()
        .forEach(
            j ->
                limits.addAll(
                    List.of(Limit.atLeast(j, Math.rint(x[j])), Limit.atMost(j, Math.rint(x[j])))));
    return tightened(box, limits);
  }

  /** As numbers, for a checkpoint's fingerprint. */
  public double[] marks() {
    return Stream.of(
            integers.stream().asDoubleStream(),
            gaps.entrySet().stream()
                .flatMapToDouble(
                    gap ->
                        DoubleStream.of(
                            -1, gap.getKey(), gap.getValue().low(), gap.getValue().high())),
            permutations.stream()
                .flatMapToDouble(
                    group ->
                        DoubleStream.concat(
                            DoubleStream.of(-2), Arrays.stream(group).asDoubleStream())))
        .flatMapToDouble(part -> part)
        .toArray();
  }
}
