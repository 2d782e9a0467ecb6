package io.ulam.solve.file;

import io.ulam.refusal.Heap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rows or the columns of a problem being read: their names and bounds. */
final class Axis {
  static final int ABSENT = -1;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> indices = new HashMap<>();
  private double[] lower = new double[16];
  private double[] upper = new double[16];

  int add(String name, double low, double high) {
    int index = names.size();
    if (index == lower.length) {
      lower = Arrays.copyOf(lower, index + index / 2);
      upper = Arrays.copyOf(upper, lower.length);
    }
    Heap.watch(index);
    names.add(name);
    indices.putIfAbsent(name, index);
    bound(index, low, high);
    return index;
  }

  /** The index of the first with this name, or {@link #ABSENT}. */
  int find(String name) {
    return indices.getOrDefault(name, ABSENT);
  }

  /** Gives a name as near the wanted one as the other names allow. */
  void rename(int index, String wanted) {
    String name = wanted;
    while (indices.putIfAbsent(name, index) != null) {
      name += "_" + (index + 1);
    }
    names.set(index, name);
  }

  int size() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  double lower(int index) {
    return lower[index];
  }

  double upper(int index) {
    return upper[index];
  }

  void bound(int index, double low, double high) {
    lower[index] = low;
    upper[index] = high;
  }

  /** Whether some finite number satisfies each of the two bounds, taken alone. */
  boolean isReachable(int index) {
    return lower[index] < Double.POSITIVE_INFINITY && upper[index] > Double.NEGATIVE_INFINITY;
  }

  List<String> names() {
    return List.copyOf(names);
  }

  double[] lowerBounds() {
    return Arrays.copyOf(lower, size());
  }

  double[] upperBounds() {
    return Arrays.copyOf(upper, size());
  }
}
