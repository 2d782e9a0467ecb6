package io.ulam.solve.evolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The four crossovers. Each has a form for numbers, and one that keeps an order an order. */
enum Crossover {
  /**
   * Each variable from either. In an order, some items take the mate's sequence (Syswerda, 1991).
   */
  UNIFORM,
  /**
   * A run of variables from the mate. In an order the rest keep their sequence (Davis's order
   * crossover, 1985).
   */
  SEGMENT,
  /**
   * A point on the line through both, which keeps linear equations. In an order, whole cycles
   * (Oliver, Smith and Holland, 1987).
   */
  LINE,
  /**
   * Each variable from a range a little wider than both. In an order, Goldberg and Lingle's partial
   * mapping (1985).
   */
  BLEND;

  /** Changes a point's numeric variables toward a mate's. */
  void apply(double[] x, double[] mate, int[] numeric, Dice dice) {
    switch (this) {
      case UNIFORM -> {
        double rate = dice.chance(0.5) ? 0.9 : 0.05;
        int certain = dice.of(numeric);
        for (int j : numeric) {
          x[j] = j == certain || dice.chance(rate) ? mate[j] : x[j];
        }
      }
      case SEGMENT -> {
        int first = dice.below(numeric.length);
        int length = (int) Math.ceil(numeric.length * dice.share() * dice.magnitude(3));
        for (int k = first; k < first + length; k++) {
          x[numeric[k % numeric.length]] = mate[numeric[k % numeric.length]];
        }
      }
      case LINE -> {
        double share = dice.between(0.4, 1.1);
        for (int j : numeric) {
          x[j] += share * (mate[j] - x[j]);
        }
      }
      case BLEND -> {
        for (int j : numeric) {
          x[j] += dice.between(-0.3, 1.3) * (mate[j] - x[j]);
        }
      }
    }
  }

  /** Changes an order toward a mate's order of the same items. */
  void apply(int[] items, int[] mate, Dice dice) {
    int from = dice.below(items.length);
    int to = from + 1 + dice.below(items.length - from);
    switch (this) {
      case UNIFORM -> {
        BitSet chosen = new BitSet();
        IntStream.range(from, to).filter(k -> dice.chance(0.8)).forEach(k -> chosen.set(items[k]));
        resequence(items, mate, chosen);
      }
      case SEGMENT -> graft(items, Arrays.copyOfRange(mate, from, to));
      case LINE -> {
        int[] places = Orders.places(items);
        for (int k = from; items[k] != mate[k]; k = places[items[k]]) {
          items[k] = mate[k];
        }
      }
      case BLEND -> {
        int[] places = Orders.places(items);
        for (int k = from; k < to; k++) {
          int other = places[mate[k]];
          Orders.swap(items, k, other);
          places[items[other]] = other;
        }
      }
    }
  }

  private static void resequence(int[] items, int[] mate, BitSet chosen) {
    int k = 0;
    for (int item : mate) {
      if (chosen.get(item)) {
        while (!chosen.get(items[k])) {
          k++;
        }
        items[k++] = item;
      }
    }
  }

  /** Puts a stretch where its first item is, and closes up the rest. */
  private static void graft(int[] items, int[] stretch) {
    BitSet grafted = new BitSet();
    Arrays.stream(stretch).forEach(grafted::set);
    int[] child =
        Arrays.stream(items)
            .flatMap(
                item ->
                    item == stretch[0]
                        ? Arrays.stream(stretch)
                        : grafted.get(item) ? IntStream.empty() : IntStream.of(item))
            .toArray();
    System.arraycopy(child, 0, items, 0, items.length);
  }
}
