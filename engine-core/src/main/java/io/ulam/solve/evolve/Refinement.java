package io.ulam.solve.evolve;

import io.ulam.solve.local.Method;
import io.ulam.solve.local.Tactic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The classical half of the hybrid: local searches on the numeric variables, each by a method that
 * suits them. A point must first pass a distance filter (Ugray and others, INFORMS J. Comput. 19,
 * 2007).
 */
final class Refinement {
  private static final int MOST_VISITED = 24;

  /** Of each variable's span. */
  private static final double NEAR = 0.02;

  /**
   * One search may do the work of computing so many points for each variable, and so much besides.
   */
  private static final int POINTS_PER_VARIABLE = 300;

  private static final long LEAST_WORK = 300_000;

  private final Lab lab;
  private final SearchSpace space;
  private final List<Member> visited;

  Refinement(Lab lab, List<Member> visited) {
    this.lab = lab;
    this.space = lab.space;
    this.visited = new ArrayList<>(visited);
  }

  List<Member> visited() {
    return List.copyOf(visited);
  }

  /** Whether no search began or ended near a point, unless at a worse one than it. */
  boolean isNew(Member member) {
    if (space.numeric.length == 0 || !Double.isFinite(member.violation())) {
      return false;
    }
    for (Member known : visited) {
      if (!member.clearlyBeats(known, 1e-6)
          && space.distance(known.x(), member.x()) < NEAR
          && haveSameOrders(known, member)) {
        return false;
      }
    }
    return true;
  }

  private boolean haveSameOrders(Member a, Member b) {
    return space.orders.stream()
        .allMatch(order -> Arrays.equals(Orders.read(a.x(), order), Orders.read(b.x(), order)));
  }

  /** By every method that applies. */
  Member of(Member from) {
    Member current = bySlopes(from);
    if (space.smooth.length < space.numeric.length) {
      DirectSearch direct = new DirectSearch(lab);
      Member polled = direct.compass(current, lab.work() + allowance());
      if (space.smooth.length < space.continuous.length) {
        polled = direct.random(polled, lab.work() + allowance() / 4);
      }
      current = polled.clearlyBeats(current) && space.smooth.length > 0 ? bySlopes(polled) : polled;
    }
    note(from, current);
    return current;
  }

  void note(Member from, Member to) {
    visited.add(from);
    visited.add(to);
    visited.subList(0, Math.max(0, visited.size() - MOST_VISITED)).clear();
  }

  /**
   * Linear variables by linearized steps, smooth ones by Newton's, and those with kinks by
   * quasi-Newton ones.
   */
  Member bySlopes(Member from) {
    Member current = from;
    if (space.smooth.length > 0) {
      current =
          along(
              current,
              space.smooth,
              new Tactic(space.smoothAreLinear ? Method.SLQP : Method.SQP, true));
    }
    if (space.smooth.length == space.continuous.length) {
      return current;
    }
    Tactic quasiNewton = new Tactic(Method.SQP, false);
    Member free = along(current, space.continuous, quasiNewton);
    // Leaving a bound may cost a jump that no slope shows, as a fixed charge does.
    double[] x = current.x();
    int[] inside =
        Arrays.stream(space.continuous)
            .filter(j -> x[j] > space.box.lower()[j] && x[j] < space.box.upper()[j])
            .toArray();
    return inside.length == 0 || inside.length == space.continuous.length
        ? free
        : free.orBetter(along(current, inside, quasiNewton));
  }

  private Member along(Member from, int[] variables, Tactic tactic) {
    long work = tactic.method() == Method.SLQP ? 20 * allowance() : 4 * allowance();
    return from.orBetter(
        lab.locally(
            search -> search.briefly(from.x(), space.freeing(variables, from.x()), tactic, work)));
  }

  private long allowance() {
    return LEAST_WORK + POINTS_PER_VARIABLE * (long) space.numeric.length * Lab.workPerPoint(space);
  }
}
