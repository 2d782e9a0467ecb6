package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One island of the evolutionary search. Each member has a child in each generation, and the better
 * of the two stays. Some of the work goes to repairs and local searches, and an island that has
 * stopped improving begins anew.
 */
final class Evolution {
  // Places in the memory, after the operators' rates.
  private static final int CREDIT = Breeding.RATES;
  private static final int IDLE = CREDIT + 1;
  private static final int WAITED = IDLE + 1;
  private static final int BAR = WAITED + 1;
  private static final int MEMORY = BAR + 1;

  /** Children with an order all get a local search, so few of them are needed. */
  private static final int SIZE_WITH_ORDERS = 10;

  /** After so many generations with no local search, the merit filter lets any point pass. */
  private static final int LONGEST_WAIT = 4;

  private final Lab lab;
  private final SearchSpace space;
  private final List<Member> members;
  private final double[] memory;
  private final Breeding breeding;
  private final Refinement refinement;

  /**
   * The work of repairs and local searches, for each unit of breeding. Equations are met by little
   * else.
   */
  private final double share;

  Evolution(Lab lab, Island island) {
    this.lab = lab;
    space = lab.space;
    members = new ArrayList<>(island.members());
    memory = Arrays.copyOf(island.memory(), MEMORY);
    breeding = new Breeding(lab, memory);
    refinement = new Refinement(lab, island.visited());
    share = space.hasEquations() ? 6 : 1;
  }

  Island advance(long work, List<double[]> given) {
    do {
      if (members.isEmpty() || memory[IDLE] > patience()) {
        settle(given);
      } else {
        generation();
      }
    } while (lab.work() < work);
    return new Island(members, memory, refinement.visited());
  }

  private int patience() {
    return space.orders.isEmpty() ? 40 + 4 * space.dimensions() : 20 + space.dimensions() / 2;
  }

  private void settle(List<double[]> given) {
    int size =
        space.orders.isEmpty() ? Math.min(80, 20 + 2 * space.dimensions()) : SIZE_WITH_ORDERS;
    List<double[]> points = new ArrayList<>(members.isEmpty() ? given : List.of());
    while (points.size() < size) {
      points.add(space.draw(lab.dice));
    }
    members.clear();
    lab.appraise(points).forEach(member -> members.add(reordered(member, Optional.empty())));
    Arrays.fill(memory, IDLE, MEMORY, 0);
    memory[WAITED] = LONGEST_WAIT;
    memory[CREDIT] = Math.max(0, memory[CREDIT]);
    improve(List.copyOf(members));
  }

  private Member reordered(Member member, Optional<Member> parent) {
    Member current = member;
    for (int[] order : space.orders) {
      current = new Reordering(lab, order).descend(current, parent);
    }
    return current;
  }

  private void generation() {
    long before = lab.work();
    List<Member> ranked = new ArrayList<>(members);
    ranked.sort(Member.BEST_FIRST);
    List<Breeding.Child> children = breeding.children(members, ranked);
    List<Member> born = lab.appraise(children.stream().map(Breeding.Child::x).toList());
    for (int k = 0; k < born.size(); k++) {
      Member parent = members.get(k);
      Member child = reordered(born.get(k), Optional.of(parent));
      boolean stays = child.clearlyBeats(parent) ? !isTwin(child) : !parent.beats(child);
      breeding.note(children.get(k), stays && child.clearlyBeats(parent));
      members.set(k, stays ? child : parent);
      born.set(k, child);
    }
    memory[CREDIT] += share * (lab.work() - before);
    boolean improves = memory[CREDIT] >= 0;
    improve(born);
    // Where few children are feasible, a generation with no repair says little.
    double idle = space.hasEquations() && !improves ? 0 : 1;
    memory[IDLE] =
        Collections.min(members, Member.BEST_FIRST).clearlyBeats(ranked.get(0), 1e-6)
            ? 0
            : memory[IDLE] + idle;
  }

  /** Among discrete points, copies of the best would soon be all there is. */
  private boolean isTwin(Member child) {
    return space.continuous.length == 0 && members.stream().anyMatch(child::ties);
  }

  /**
   * As far as the credit goes: a local search from the best point that passes both filters, and
   * repairs of others.
   */
  private void improve(List<Member> born) {
    memory[WAITED]++;
    if (memory[CREDIT] < 0) {
      return;
    }
    long before = lab.work();
    boolean repairs = space.hasEquations() || members.stream().noneMatch(Member::isFeasible);
    Optional<Member> start =
        born.stream()
            .sorted(Member.BEST_FIRST)
            .limit(4)
            .filter(this::hasMerit)
            .filter(refinement::isNew)
            .findFirst();
    // Where slopes reach every variable, a local search is a repair too.
    if (start.isPresent()
        && !(repairs && space.smooth.length < space.numeric.length && lab.dice.chance(0.8))) {
      memory[WAITED] = 0;
      memory[BAR] = start.get().isFeasible() ? start.get().objective() : Double.MAX_VALUE;
      admit(new Repair(lab).of(refinement.of(start.get())), start.get());
    } else if (repairs) {
      Member broken = promising(born);
      admit(refinement.bySlopes(new Repair(lab).of(broken)), broken);
    }
    memory[CREDIT] -= lab.work() - before;
  }

  /** Of a few, the infeasible one with the lowest objective. */
  private Member promising(List<Member> born) {
    return Stream.generate(() -> lab.dice.of(born))
        .limit(4)
        .min(Comparator.comparing(Member::isFeasible).thenComparingDouble(Member::objective))
        .orElseThrow();
  }

  /** The merit filter: it must be lower than where the last search began. */
  private boolean hasMerit(Member member) {
    return memory[WAITED] > LONGEST_WAIT
        || (member.isFeasible() && member.objective() < memory[BAR]);
  }

  /** In place of the point that it came from, or else of the worst. */
  private void admit(Member improved, Member origin) {
    int place = members.indexOf(origin);
    place = place >= 0 ? place : members.indexOf(Collections.max(members, Member.BEST_FIRST));
    if (improved.beats(members.get(place)) && members.stream().noneMatch(improved::ties)) {
      members.set(place, improved);
    }
  }
}
