package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes children, with each mutation and crossover chosen by its recent success: probability
 * matching (Thierens, GECCO 2005).
 */
final class Breeding {
  private static final Mutation[] MUTATIONS = Mutation.values();
  private static final Crossover[] CROSSOVERS = Crossover.values();

  /** How many numbers its memory takes. */
  static final int RATES = MUTATIONS.length * CROSSOVERS.length;

  private static final double FORGETTING = 0.05;

  /** Every pair keeps this share of the best one's chance. */
  private static final double LEAST_CHANCE = 0.1;

  /** A child, and the pair of operators that made it. */
  record Child(double[] x, int operators) {}

  private final SearchSpace space;
  private final Dice dice;

  /** The rate of success of each pair. */
  private final double[] rates;

  private final double[] wheel = new double[RATES];

  /** The rates are at the start of an island's memory, and change there. */
  Breeding(Lab lab, double[] rates) {
    this.space = lab.space;
    this.dice = lab.dice;
    this.rates = rates;
  }

  /** One for each parent. The members are the same, ranked. */
  List<Child> children(List<Member> parents, List<Member> ranked) {
    double floor = 1e-3 + LEAST_CHANCE * Arrays.stream(rates, 0, RATES).max().orElseThrow();
    double sum = 0;
    for (int pair = 0; pair < RATES; pair++) {
      sum += floor + rates[pair];
      wheel[pair] = sum;
    }
    List<Child> children = new ArrayList<>();
    for (Member parent : parents) {
      int found = Arrays.binarySearch(wheel, dice.share() * sum);
      int pair = Math.min(RATES - 1, found < 0 ? -found - 1 : found);
      children.add(
          new Child(
              breed(
                  parent.x(),
                  ranked,
                  MUTATIONS[pair / CROSSOVERS.length],
                  CROSSOVERS[pair % CROSSOVERS.length]),
              pair));
    }
    return children;
  }

  void note(Child child, boolean won) {
    rates[child.operators] += FORGETTING * ((won ? 1 : 0) - rates[child.operators]);
  }

  private double[] breed(
      double[] parent, List<Member> ranked, Mutation mutation, Crossover crossover) {
    double[] child = parent.clone();
    // Of several parts one changes, since a gain in one would seldom outweigh a change in all.
    int part = dice.below(space.orders.size() + (space.numeric.length > 0 ? 1 : 0));
    if (part < space.orders.size()) {
      int[] order = space.orders.get(part);
      int[] items = Orders.read(parent, order);
      int[] before = items.clone();
      if (dice.chance(0.5)) {
        crossover.apply(items, Orders.read(mate(ranked), order), dice);
      }
      if (items.length > 1 && Arrays.equals(items, before)) {
        mutation.apply(items, dice);
        mutation.apply(items, dice);
      }
      Orders.write(items, order, child);
    } else if (mutation.isDifferential()) {
      double[] donor = parent.clone();
      mutation.apply(donor, ranked, space, dice);
      crossover.apply(child, donor, space.numeric, dice);
    } else {
      if (dice.chance(0.3)) {
        crossover.apply(child, mate(ranked), space.numeric, dice);
      }
      mutation.apply(child, ranked, space, dice);
    }
    keepWithinBounds(child, parent);
    return child;
  }

  /** The better of two. */
  private double[] mate(List<Member> ranked) {
    return ranked.get(Math.min(dice.below(ranked.size()), dice.below(ranked.size()))).x();
  }

  /**
   * A value past a bound goes onto it or halfway there, as optima lie both on bounds and near them.
   */
  private void keepWithinBounds(double[] child, double[] parent) {
    for (int j : space.numeric) {
      double inside = space.box.nearest(j, child[j]);
      child[j] =
          space.allowed(
              j, inside == child[j] || dice.chance(0.5) ? inside : parent[j] / 2 + inside / 2);
    }
  }
}
