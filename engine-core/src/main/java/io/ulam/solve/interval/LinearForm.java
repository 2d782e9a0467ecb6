package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A constant, and nodes times weights, while they are being gathered. A weight of 0 keeps its node,
 * which may be an error.
 */
record LinearForm(SortedMap<Integer, Interval> terms, Interval constant) {
  static LinearForm of(Interval constant) {
    return new LinearForm(new TreeMap<>(), constant);
  }

  static LinearForm ofNode(int node) {
    return new LinearForm(new TreeMap<>(Map.of(node, Operation.ONE)), Operation.ZERO);
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  /** Whether it is a multiple of one node. */
  boolean isMultiple() {
    return terms.size() == 1 && constant.equals(Operation.ZERO);
  }

  LinearForm plus(LinearForm other) {
    SortedMap<Integer, Interval> all = new TreeMap<>(terms);
    other.terms.forEach((node, weight) -> all.merge(node, weight, Interval::plus));
    return new LinearForm(all, constant.plus(other.constant));
  }

  LinearForm times(Interval factor) {
    SortedMap<Integer, Interval> all = new TreeMap<>(terms);
    all.replaceAll((node, weight) -> weight.times(factor));
    return new LinearForm(all, constant.times(factor));
  }

  int[] nodes() {
    return terms.keySet().stream().mapToInt(Integer::intValue).toArray();
  }

  Interval[] weights() {
    return terms.values().toArray(Interval[]::new);
  }
}
