package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.BitSet;

/**
 * What each node can be at the points of a box where every function is a number within its limits.
 * It is found by hull consistency: see Benhamou, Goualard, Granvilliers and Puget, "Revising hull
 * and box consistency" (1999).
 */
final class Ranges {
  private static final int MOST_ROUNDS = 12;

  /** A round must leave no more than this share of some decision's range for another to follow. */
  private static final double PROGRESS = 0.9;

  private final Circuit circuit;
  private final Valuation values;

  /**
   * The nodes that such a point must compute. A branch that is not always taken is not among them.
   */
  private final BitSet needed = new BitSet();

  /** Those whose range says more than their operands do. */
  private final BitSet narrowed = new BitSet();

  private boolean empty;
  private int passes = 1;

  Ranges(Circuit circuit, Interval[] box) {
    this.circuit = circuit;
    this.values = new Valuation(circuit, box);
  }

  /** Narrows the box that it was made with, given limits for each function. */
  boolean narrow(Interval[] box, Interval[] limits) {
    for (int round = 1; ; round++) {
      Interval[] before = box.clone();
      for (int function = 0; function < limits.length; function++) {
        require(circuit.roots()[function], limits[function]);
      }
      handDown();
      Arrays.setAll(box, values::of);
      if (empty || round == MOST_ROUNDS || !Boxes.hasShrunk(before, box, PROGRESS)) {
        return !empty;
      }
      handUp();
    }
  }

  private void handDown() {
    for (int node = circuit.size() - 1; node >= circuit.variables() && !empty; node--) {
      // Where there are jumps, even a node that says nothing new must mark what it needs.
      if (needed.get(node)
          && (circuit.jumps()
              || narrowed.get(node)
              || values.regularity(node) == Regularity.DOUBTFUL)) {
        circuit.nodes()[node].handDown(values.of(node), this);
      } else if (needed.get(node)) {
        for (int operand : circuit.nodes()[node].operands()) {
          needed.set(operand);
        }
      }
    }
    passes++;
  }

  private void handUp() {
    for (int node = 0; node < circuit.size(); node++) {
      values.enclose(node, values.of(node));
      empty |= needed.get(node) && values.of(node).isEmpty();
    }
    passes++;
  }

  /** The node must be a number in a range. */
  void require(int node, Interval range) {
    needed.set(node);
    if (!values.of(node).isWithin(range)) {
      narrowed.set(node);
      values.set(node, values.of(node).intersection(range));
    }
    empty |= values.of(node).isEmpty();
  }

  /**
   * The node times another number must be a product. The two signs of that number are taken apart,
   * as they may leave a gap.
   */
  void requireFactor(int node, Interval product, Interval other) {
    if (other.low() < 0 && other.high() > 0 && !product.contains(0)) {
      require(
          node,
          of(node)
              .intersection(product.over(new Interval(0, other.high())))
              .hull(of(node).intersection(product.over(new Interval(other.low(), 0)))));
    } else {
      require(node, product.factor(other));
    }
  }

  Interval of(int node) {
    return values.of(node);
  }

  Valuation values() {
    return values;
  }

  boolean isNeeded(int node) {
    return needed.get(node);
  }

  /** How often it has gone through the circuit. */
  int passes() {
    return passes;
  }
}
