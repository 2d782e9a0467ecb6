package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;

/** An interval for each node of a circuit, and what is shown of the node's regularity. */
final class Valuation {
  private final Circuit circuit;
  private final Interval[] values;
  private final Regularity[] regularities;

  /** The natural enclosures over a box. */
  Valuation(Circuit circuit, Interval[] box) {
    this.circuit = circuit;
    this.values = Arrays.copyOf(box, circuit.size());
    this.regularities = new Regularity[circuit.size()];
    for (int node = 0; node < values.length; node++) {
      enclose(node, Interval.ALL);
    }
  }

  /** Computes a node anew from its operands, and keeps the part within a range. */
  void enclose(int node, Interval range) {
    Operation operation = circuit.nodes()[node];
    Interval value = operation.value(this);
    // What has no bound may overflow, which is an error.
    regularities[node] =
        value.isBounded() ? operation.regularity(this, value) : Regularity.DOUBTFUL;
    values[node] = value.isWithin(range) ? value : value.intersection(range);
  }

  void set(int node, Interval value) {
    values[node] = value;
  }

  Circuit circuit() {
    return circuit;
  }

  Interval of(int node) {
    return values[node];
  }

  Regularity regularity(int node) {
    return regularities[node];
  }

  Interval ofFunction(int function) {
    return values[circuit.roots()[function]];
  }

  boolean is(int function, Regularity least) {
    return regularities[circuit.roots()[function]].isAtLeast(least);
  }

  /** Never empty: where there is no derivative, nothing is known of it. */
  Interval partial(int node, int position) {
    Interval partial = circuit.nodes()[node].partial(position, this, values[node]);
    return partial.isEmpty() ? Interval.ALL : partial;
  }
}
