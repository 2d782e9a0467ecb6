package io.ulam.graph;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A function that is constant between ascending thresholds.
 *
 * @param levels one more than the thresholds: the value below the first, then from each on
 */
public record Staircase(Table thresholds, Table levels) implements Serializable {
  /** The same as searching a table. */
  public static Staircase counting(Table thresholds) {
    return new Staircase(
        thresholds,
        new Table(IntStream.rangeClosed(0, thresholds.size()).asDoubleStream().toArray()));
  }

  /** The same as picking from a table. */
  public static Staircase picking(Table table) {
    return new Staircase(
        new Table(IntStream.rangeClosed(1, table.size() + 1).asDoubleStream().toArray()),
        new Table(IntStream.rangeClosed(0, table.size() + 1).mapToDouble(table::pick).toArray()));
  }

  public double at(double x) {
    return levels.pick(thresholds.search(x) + 1);
  }

  /** The levels from that at one number to that at another. */
  public DoubleStream levelsBetween(double low, double high) {
    return IntStream.rangeClosed((int) thresholds.search(low), (int) thresholds.search(high))
        .mapToDouble(levels::entry);
  }
}
