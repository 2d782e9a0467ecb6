package io.ulam.solve.evolve;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An all-different group's values as a list of items, and the changes that keep it one. Ranges
 * leave out their ends.
 */
final class Orders {
  private Orders() {}

  static int[] read(double[] x, int[] order) {
    int[] items = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      items[k] = (int) x[order[k]];
    }
    return items;
  }

  static void write(int[] items, int[] order, double[] x) {
    for (int k = 0; k < order.length; k++) {
      x[order[k]] = items[k];
    }
  }

  /** A copy of a point with another list. */
  static double[] with(int[] items, int[] order, double[] x) {
    double[] changed = x.clone();
    write(items, order, changed);
    return changed;
  }

  /** The position of each item. */
  static int[] places(int[] items) {
    int[] places = new int[1 + Arrays.stream(items).max().orElse(0)];
    for (int k = 0; k < items.length; k++) {
      places[items[k]] = k;
    }
    return places;
  }

  /**
   * The items that are next to one which they are not next to in another list. The ends are
   * neighbours.
   */
  static BitSet withNewNeighbours(int[] items, int[] other) {
    int[] places = places(other);
    BitSet moved = new BitSet();
    for (int k = 0; k < items.length; k++) {
      int next = items[(k + 1) % items.length];
      int apart = Math.abs(places[items[k]] - places[next]);
      if (apart != 1 && apart != items.length - 1) {
        moved.set(items[k]);
        moved.set(next);
      }
    }
    return moved;
  }

  static void swap(int[] items, int one, int other) {
    int item = items[one];
    items[one] = items[other];
    items[other] = item;
  }

  static void reverse(int[] items, int from, int to) {
    for (int k = 0; k < (to - from) / 2; k++) {
      swap(items, from + k, to - 1 - k);
    }
  }

  /** The stretches before and after the middle change places. */
  static void rotate(int[] items, int from, int middle, int to) {
    int[] first = Arrays.copyOfRange(items, from, middle);
    System.arraycopy(items, middle, items, from, to - middle);
    System.arraycopy(first, 0, items, from + to - middle, first.length);
  }
}
