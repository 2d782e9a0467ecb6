package io.ulam.solve.evolve;

import io.ulam.random.SplitMix;
import java.util.List;

/** A stream of random numbers that is the same on every Java. */
final class Dice {
  private final SplitMix draws;
  private long count;

  Dice(long key) {
    draws = new SplitMix(key);
  }

  /** From 0 to 1. */
  double share() {
    return draws.at(count++);
  }

  double between(double low, double high) {
    return low + share() * (high - low);
  }

  int below(int bound) {
    return (int) (share() * bound);
  }

  boolean chance(double share) {
    return share() < share;
  }

  /** Bell-shaped about 0, with a standard deviation of 1. */
  double bell() {
    return 2 * (share() + share() + share()) - 3;
  }

  /** From 1 down to 2 to the minus so many, each power as likely. */
  double magnitude(int halvings) {
    return Math.scalb(1.0, -below(halvings + 1));
  }

  int of(int[] some) {
    return some[below(some.length)];
  }

  <T> T of(List<T> some) {
    return some.get(below(some.size()));
  }

  /** Shuffles a range in place. */
  void shuffle(int[] items, int from, int to) {
    for (int k = to - 1; k > from; k--) {
      int other = from + below(k - from + 1);
      int item = items[k];
      items[k] = items[other];
      items[other] = item;
    }
  }
}
