package io.ulam.solve.evolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Walks from one point to another, a variable or an item at a time, and keeps the best point that
 * is well away from both (Glover, Laguna and Martí, Control Cybern. 29, 2000).
 */
record PathRelinking(Lab lab) {
  private static final int MOST_STOPS = 32;

  /** Absent if the two are too alike. */
  Optional<Member> between(Member from, Member guide) {
    List<double[]> path = new ArrayList<>(List.of(from.x()));
    for (int[] order : lab.space.orders) {
      walk(order, guide.x(), path);
    }
    int[] numeric = lab.space.numeric.clone();
    lab.dice.shuffle(numeric, 0, numeric.length);
    int stride = 1 + numeric.length / (2 * MOST_STOPS);
    for (int first = 0; first < numeric.length; first += stride) {
      double[] next = path.get(path.size() - 1).clone();
      Arrays.stream(numeric, first, Math.min(numeric.length, first + stride))
          .forEach(j -> next[j] = guide.x()[j]);
      if (!Arrays.equals(next, path.get(path.size() - 1))) {
        path.add(next);
      }
    }
    int margin = Math.max(1, path.size() / 4);
    return path.size() < 3
        ? Optional.empty()
        : Optional.of(lab.bestOf(path.subList(margin, path.size() - margin)));
  }

  /**
   * A model may mind an item's neighbours, as a tour does, or its position. The walk copies either.
   */
  private void walk(int[] order, double[] guide, List<double[]> path) {
    double[] x = path.get(path.size() - 1);
    int[] items = Orders.read(x, order);
    int[] aim = Orders.read(guide, order);
    boolean byNeighbours = lab.dice.chance(0.7);
    int first = lab.dice.below(aim.length);
    for (int step = 0; step < aim.length; step++) {
      int k = (first + step) % aim.length;
      int[] places = Orders.places(items);
      int one = byNeighbours ? places[aim[(k + aim.length - 1) % aim.length]] : k;
      int other = places[aim[k]];
      int apart = Math.abs(one - other);
      if (byNeighbours && apart > 1 && apart < aim.length - 1) {
        join(items, one, other, places[aim[(k + 2 * aim.length - 2) % aim.length]]);
      } else if (!byNeighbours && apart > 0) {
        Orders.swap(items, one, other);
      } else {
        continue;
      }
      path.add(Orders.with(items, order, x));
    }
  }

  /** Makes two positions neighbours by a reversal, which spares the first one's link to a third. */
  private static void join(int[] items, int one, int other, int spared) {
    boolean breaksAfter = spared != (one + 1) % items.length;
    int shift = breaksAfter ? 1 : 0;
    Orders.reverse(items, Math.min(one, other) + shift, Math.max(one, other) + shift);
  }
}
