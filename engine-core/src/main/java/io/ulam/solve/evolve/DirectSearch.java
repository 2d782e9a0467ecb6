package io.ulam.solve.evolve;

import io.ulam.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Local searches on the numeric variables that use no slopes. Each poll is one batch. */
record DirectSearch(Lab lab) {
  /** A poll of a larger model takes a random stretch of so many variables. */
  private static final int MOST_POLLED = 256;

  private static final double FIRST_STEP = 0.125;
  private static final double FINEST_STEP = 1e-9;
  private static final int RANDOM_DIRECTIONS = 32;

  /**
   * Compass search (Kolda, Lewis and Torczon, SIAM Rev. 45, 2003), until its step is spent or the
   * work is done.
   */
  Member compass(Member from, long until) {
    Member current = from;
    double step = FIRST_STEP;
    while (step > FINEST_STEP && lab.work() < until) {
      List<Member> poll = lab.appraise(poll(current.x(), step));
      Member next = together(current, poll);
      if (next.clearlyBeats(current)) {
        current = next;
      } else if (isFinest(current.x(), step)) {
        break;
      } else {
        step /= 4;
      }
    }
    return current;
  }

  private boolean isFinest(double[] x, double step) {
    SearchSpace space = lab.space;
    return space.continuous.length == 0
        && Arrays.stream(space.numeric).allMatch(j -> step * space.span(j, x[j]) <= 1);
  }

  /**
   * Each variable a step up and down, and some pairs in opposite ways, which constraints often
   * need.
   */
  List<double[]> poll(double[] x, double step) {
    SearchSpace space = lab.space;
    int[] numeric = space.numeric;
    List<double[]> points = new ArrayList<>();
    int first = lab.dice.below(numeric.length);
    for (int k = first; k < first + Math.min(numeric.length, MOST_POLLED); k++) {
      int j = numeric[k % numeric.length];
      double length =
          space.isInteger(j) ? Math.max(1, step * space.span(j, x[j])) : step * space.span(j, x[j]);
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = x.clone();
        moved[j] = stepped(j, x[j], sign * length);
        if (moved[j] != x[j]) {
          points.add(moved);
          if (numeric.length > 1 && (space.hasConstraints() || space.isInteger(j))) {
            points.add(compensated(moved, j, x[j] - moved[j]));
          }
        }
      }
    }
    return points;
  }

  /** A step into a semicontinuous variable's gap goes across it. */
  private double stepped(int variable, double value, double step) {
    SearchSpace space = lab.space;
    double next = space.allowed(variable, value + step);
    Interval gap = space.discreteness.gaps().get(variable);
    return gap == null || next != value
        ? next
        : space.allowed(variable, value + Math.copySign(gap.high() - gap.low(), step));
  }

  /** With some other variable changed by an amount, if one that is tried can be. */
  private double[] compensated(double[] x, int moved, double amount) {
    double[] both = x.clone();
    for (int attempt = 0; attempt < 8; attempt++) {
      int other = lab.dice.of(lab.space.numeric);
      if (other != moved && lab.space.allowed(other, x[other] + amount) != x[other]) {
        both[other] = lab.space.allowed(other, x[other] + amount);
        break;
      }
    }
    return both;
  }

  /** The best of a poll, or better, the best few of its moves made at once. */
  private Member together(Member from, List<Member> poll) {
    List<Member> gains =
        poll.stream().filter(each -> each.clearlyBeats(from)).sorted(Member.BEST_FIRST).toList();
    if (gains.size() < 2) {
      return gains.isEmpty() ? from : gains.get(0);
    }
    List<double[]> sums = new ArrayList<>();
    double[] sum = from.x().clone();
    for (int k = 0; k < gains.size(); k++) {
      for (int j : lab.space.numeric) {
        sum[j] = sum[j] == from.x()[j] ? gains.get(k).x()[j] : sum[j];
      }
      if (Integer.bitCount(k + 1) == 1 || k == gains.size() - 1) {
        sums.add(sum.clone());
      }
    }
    return lab.bestOf(sums);
  }

  /**
   * Steps in random directions, of a length that follows their success. They get along a kink that
   * stops a compass.
   */
  Member random(Member from, long until) {
    SearchSpace space = lab.space;
    Member current = from;
    for (double step = 1e-2; step > FINEST_STEP && lab.work() < until; ) {
      List<double[]> points = new ArrayList<>();
      for (int k = 0; k < RANDOM_DIRECTIONS; k++) {
        double[] x = current.x().clone();
        for (int j : space.continuous) {
          x[j] = space.allowed(j, x[j] + step * space.span(j, x[j]) * lab.dice.bell());
        }
        points.add(x);
      }
      Member next = lab.bestOf(points);
      step *= next.clearlyBeats(current) ? 1.5 : 0.3;
      current = current.orBetter(next);
    }
    return current;
  }
}
