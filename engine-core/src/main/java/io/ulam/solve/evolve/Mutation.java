package io.ulam.solve.evolve;

import java.util.List;

/** The five mutations. Each has a form for numbers, and one that keeps an order an order. */
enum Mutation {
  /**
   * Another member plus the difference of two more (Storn and Price, J. Global Optim. 11, 1997). In
   * an order, a stretch is reversed.
   */
  DIFFERENCE,
  /**
   * Toward one of the best, plus a difference (Zhang and Sanderson, IEEE Trans. Evol. Comput. 13,
   * 2009). Two stretches change places.
   */
  TOWARD_BEST,
  /** A few variables take a bell-shaped step of a random scale. One item moves elsewhere. */
  CREEP,
  /** One variable is drawn anew, or put on a bound. A short stretch is shuffled. */
  RESET,
  /** One variable gives an amount to another, which keeps their sum. Two items change places. */
  TRANSFER;

  /** Whether it makes a whole new point, which is then crossed with its parent. */
  boolean isDifferential() {
    return this == DIFFERENCE || this == TOWARD_BEST;
  }

  /**
   * Changes a point's numeric variables, to values that may not be allowed. The members are ranked,
   * the best first.
   */
  void apply(double[] x, List<Member> members, SearchSpace space, Dice dice) {
    switch (this) {
      case DIFFERENCE -> addDifference(x, dice.of(members).x(), 1, members, space, dice);
      case TOWARD_BEST ->
          addDifference(
              x,
              members.get(dice.below(1 + members.size() / 6)).x(),
              dice.between(0.4, 1),
              members,
              space,
              dice);
      case CREEP -> {
        double scale = dice.magnitude(12) / 4;
        do {
          int j = dice.of(space.numeric);
          double step = scale * space.span(j, x[j]) * dice.bell();
          x[j] += space.isInteger(j) ? Math.copySign(Math.max(1, Math.abs(step)), step) : step;
        } while (dice.chance(0.4));
      }
      case RESET -> {
        int j = dice.of(space.numeric);
        x[j] = space.draw(j, Math.max(0, Math.min(1, dice.between(-0.1, 1.1))));
      }
      case TRANSFER -> transfer(x, dice.of(space.numeric), dice.of(space.numeric), space, dice);
    }
  }

  private static void addDifference(
      double[] x,
      double[] toward,
      double pull,
      List<Member> members,
      SearchSpace space,
      Dice dice) {
    int first = dice.below(members.size());
    double[] one = members.get(first).x();
    double[] other = members.get((first + 1 + dice.below(members.size() - 1)) % members.size()).x();
    double weight = dice.between(0.3, 1);
    for (int j : space.numeric) {
      x[j] += pull * (toward[j] - x[j]) + weight * (one[j] - other[j]);
    }
  }

  static void transfer(double[] x, int from, int to, SearchSpace space, Dice dice) {
    double room = Math.min(x[from] - space.box.lower()[from], space.box.upper()[to] - x[to]);
    double amount = Math.min(room, space.span(from, x[from])) * dice.magnitude(6);
    amount = space.isInteger(from) || space.isInteger(to) ? Math.ceil(amount) : amount;
    amount = room == 0 ? x[from] - x[to] : amount;
    x[from] -= amount;
    x[to] += amount;
  }

  /** Changes an order of two or more items. */
  void apply(int[] items, Dice dice) {
    int from = dice.below(items.length - 1);
    int to = from + 2 + dice.below(items.length - from - 1);
    switch (this) {
      case DIFFERENCE -> Orders.reverse(items, from, to);
      case TOWARD_BEST -> Orders.rotate(items, from, from + 1 + dice.below(to - from - 1), to);
      case CREEP -> Orders.rotate(items, from, dice.chance(0.5) ? from + 1 : to - 1, to);
      case RESET -> dice.shuffle(items, from, Math.min(to, from + 8));
      case TRANSFER -> Orders.swap(items, from, to - 1);
    }
  }
}
