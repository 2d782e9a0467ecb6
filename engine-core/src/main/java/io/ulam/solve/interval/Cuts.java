package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/** Takes linear inequalities in the nodes of a circuit. */
interface Cuts {
  /** The nodes, each times its weight, add up to a number within the limits. */
  void add(int[] nodes, double[] weights, Interval limits);
}
