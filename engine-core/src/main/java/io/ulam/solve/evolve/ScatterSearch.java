package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One island of scatter search (Laguna and Martí, <i>Scatter Search</i>, 2003). A small reference
 * set holds good points and distant ones. Each pair with a new member is combined, the best results
 * are improved, and a set that takes in nothing new is rebuilt around its best.
 */
final class ScatterSearch {
  private static final int REFERENCES = 10;
  private static final int POOL = 80;

  /**
   * Each variable's range is cut into so many parts, and those that were drawn least are drawn
   * next.
   */
  private static final int PARTS = 4;

  /**
   * Places in the memory: the credit, the count of rebuilds in vain, whether each reference was
   * combined, and each part's count.
   */
  private static final int CREDIT = 0;

  private static final int IDLE = 1;
  private static final int COMBINED = 2;
  private static final int COUNTS = COMBINED + REFERENCES;
  private static final int REBUILDS_BEFORE_RESTART = 4;

  /** A result of combining, and the reference that it is most like. */
  private record Offspring(Member member, Member parent) {}

  private final Lab lab;
  private final SearchSpace space;
  private final List<Member> references;
  private final double[] memory;
  private final Refinement refinement;

  ScatterSearch(Lab lab, Island island) {
    this.lab = lab;
    space = lab.space;
    references = new ArrayList<>(island.members());
    memory = Arrays.copyOf(island.memory(), COUNTS + PARTS * space.numeric.length);
    refinement = new Refinement(lab, island.visited());
  }

  Island advance(long work, List<double[]> given) {
    do {
      if (references.isEmpty()) {
        rebuild(0, given);
      } else if (IntStream.range(0, references.size()).allMatch(this::isCombined)) {
        boolean restarts = ++memory[IDLE] > REBUILDS_BEFORE_RESTART;
        memory[IDLE] = restarts ? 0 : memory[IDLE];
        rebuild(restarts ? 0 : REFERENCES / 2, List.of());
      } else {
        combine();
      }
    } while (lab.work() < work);
    return new Island(references, memory, refinement.visited());
  }

  private boolean isCombined(int reference) {
    return memory[COMBINED + reference] != 0;
  }

  /**
   * Keeps the best so many, fills half the set with the best of a new pool, and the rest with its
   * most distant.
   */
  private void rebuild(int kept, List<double[]> given) {
    references.sort(Member.BEST_FIRST);
    references.subList(Math.min(kept, references.size()), references.size()).clear();
    Arrays.fill(memory, COMBINED, COUNTS, 0);
    Arrays.fill(memory, COMBINED, COMBINED + references.size(), 1);
    List<double[]> points = new ArrayList<>(given);
    while (points.size() < POOL) {
      points.add(diverse());
    }
    List<Member> pool = new ArrayList<>(lab.appraise(points));
    pool.sort(Member.BEST_FIRST);
    memory[CREDIT] = Math.max(0, memory[CREDIT]);
    while (references.size() < REFERENCES) {
      boolean byQuality = references.size() < REFERENCES / 2;
      Member next =
          byQuality
              ? pool.get(0)
              : Collections.max(pool, Comparator.comparingDouble(this::distanceFromSet));
      pool.remove(next);
      Member improved =
          byQuality || !space.orders.isEmpty() ? improved(next, Optional.empty()) : next;
      references.add(references.stream().anyMatch(improved::ties) ? next : improved);
    }
  }

  /** The diversification generator. */
  private double[] diverse() {
    double[] x = space.draw(lab.dice);
    for (int k = 0; k < space.numeric.length; k++) {
      int one = COUNTS + PARTS * k + lab.dice.below(PARTS);
      int other = COUNTS + PARTS * k + lab.dice.below(PARTS);
      int rarer = memory[one] <= memory[other] ? one : other;
      memory[rarer]++;
      x[space.numeric[k]] =
          space.draw(space.numeric[k], ((rarer - COUNTS) % PARTS + lab.dice.share()) / PARTS);
    }
    return x;
  }

  private double distanceFromSet(Member member) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Member reference : references) {
      double distance = 0;
      for (int j : space.numeric) {
        distance +=
            Math.abs(member.x()[j] - reference.x()[j])
                / Math.max(1e-9, space.span(j, reference.x()[j]));
      }
      for (int[] order : space.orders) {
        distance +=
            Orders.withNewNeighbours(
                    Orders.read(member.x(), order), Orders.read(reference.x(), order))
                .cardinality();
      }
      nearest = Math.min(nearest, distance);
    }
    lab.spend((long) references.size() * space.dimensions());
    return nearest;
  }

  private void combine() {
    long before = lab.work();
    List<Offspring> offspring = new ArrayList<>();
    for (int one = 0; one < references.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (!isCombined(one) || !isCombined(other)) {
          Member better = references.get(one).orBetter(references.get(other));
          Member worse = references.get(better.equals(references.get(one)) ? other : one);
          combined(better, worse).ifPresent(member -> offspring.add(new Offspring(member, better)));
        }
      }
    }
    Arrays.fill(memory, COMBINED, COUNTS, 1);
    offspring.sort(Comparator.comparing(Offspring::member, Member.BEST_FIRST));
    memory[CREDIT] += (space.hasEquations() ? 8 : 2) * (double) (lab.work() - before);
    int improvements = space.orders.isEmpty() ? REFERENCES / 2 : 2 * REFERENCES;
    for (int k = 0; k < offspring.size(); k++) {
      Offspring each = offspring.get(k);
      admit(k < improvements ? improved(each.member, Optional.of(each.parent)) : each.member);
    }
  }

  /** The best of the path between two points, and of points on the line through them. */
  private Optional<Member> combined(Member better, Member worse) {
    Optional<Member> relinked = new PathRelinking(lab).between(better, worse);
    if (space.numeric.length == 0) {
      return relinked;
    }
    List<double[]> line = new ArrayList<>();
    for (double share :
        new double[] {
          lab.dice.between(-0.5, 0), lab.dice.between(0, 0.5), lab.dice.between(0.5, 1.5)
        }) {
      double[] x = better.x().clone();
      Arrays.stream(space.numeric)
          .forEach(j -> x[j] = space.allowed(j, x[j] + share * (worse.x()[j] - x[j])));
      line.add(x);
    }
    Member onLine = lab.bestOf(line);
    return Optional.of(relinked.map(onLine::orBetter).orElse(onLine));
  }

  /** Tabu search, and as far as the credit goes, a repair and a search by slopes. */
  private Member improved(Member member, Optional<Member> parent) {
    long began = lab.work();
    Member current = new TabuSearch(lab).from(member, parent);
    long searched = lab.work();
    memory[CREDIT] += searched - began;
    if (memory[CREDIT] >= 0 && refinement.isNew(current)) {
      Member refined =
          refinement.of(
              space.continuous.length < space.numeric.length
                  ? new Repair(lab).of(current)
                  : current);
      current = new Repair(lab).of(refined);
      memory[CREDIT] -= lab.work() - searched;
    }
    return current;
  }

  /**
   * In place of a reference that it is next to, so that the set stays spread out, or else of the
   * worst.
   */
  private void admit(Member member) {
    if (references.stream().anyMatch(member::ties)) {
      return;
    }
    Member rival =
        references.stream()
            .filter(each -> space.orders.isEmpty() && space.distance(each.x(), member.x()) < 1e-2)
            .findFirst()
            .orElseGet(() -> Collections.max(references, Member.BEST_FIRST));
    if (member.beats(rival)) {
      memory[IDLE] =
          member.clearlyBeats(Collections.min(references, Member.BEST_FIRST), 1e-6)
              ? 0
              : memory[IDLE];
      int place = references.indexOf(rival);
      memory[COMBINED + place] = member.clearlyBeats(rival, 1e-4) ? 0 : memory[COMBINED + place];
      references.set(place, member);
    }
  }
}
