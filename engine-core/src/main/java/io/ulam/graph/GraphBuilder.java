package io.ulam.graph;

import io.ulam.refusal.Heap;
import io.ulam.value.ExcelError;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds nodes to a graph. Constants fold, and a node equal to an earlier one is that one; two draws
 * are equal only if they have the same identity. Nothing is rewritten in a way that could change a
 * bit of a result or hide an error.
 */
public final class GraphBuilder {
  /** The limit on nodes and operands together. */
  public static final int LARGEST = 100_000_000;

  private static final int[] NO_OPERANDS = {};

  private final Graph graph = new Graph();
  private final Map<Serializable, Integer> details = new HashMap<>();

  /** An open-addressed hash set of nodes, each plus 1. */
  private int[] slots = new int[256];

  private int origin;
  private long requests;

  /** Thrown past {@link #LARGEST}. */
  public static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** The graph so far. It grows as nodes are added. */
  public Graph graph() {
    return graph;
  }

  /** How often a node was asked for, new or not: a measure of work that folding does not hide. */
  public long requests() {
    return requests;
  }

  /** Sets the origin of the nodes that are added from now on. */
  public void origin(int origin) {
    this.origin = origin;
  }

  /** A number or an encoded error. Errors of different origins stay apart, to keep their blame. */
  public int constant(double value) {
    long bits =
        Double.isFinite(value)
            ? Double.doubleToRawLongBits(value + 0.0)
            : Double.doubleToRawLongBits(ExcelError.decode(value).encode()) | (long) origin << 8;
    return intern(Op.CONSTANT, bits, NO_OPERANDS);
  }

  public int node(Op op, int... operands) {
    return detailed(op, null, operands);
  }

  /** A node whose operation needs a detail. Equal details are stored once. */
  public int detailed(Op op, @Nullable Serializable detail, int... operands) {
    if (!op.isInput() && areConstant(operands)) {
      return fold(op, detail, operands);
    }
    int simpler = simplify(op, operands);
    if (simpler >= 0) {
      return simpler;
    }
    return intern(
        op, detail == null ? 0 : details.computeIfAbsent(detail, graph::addDetail), operands);
  }

  private boolean areConstant(int[] operands) {
    for (int operand : operands) {
      if (!graph.isConstant(operand)) {
        return false;
      }
    }
    return true;
  }

  private int fold(Op op, @Nullable Serializable detail, int[] operands) {
    double[] values = new double[operands.length];
    Arrays.setAll(values, i -> graph.constant(operands[i]));
    double result = op.apply(detail, values);
    if (!Double.isFinite(result)) {
      for (int operand : operands) {
        if (graph.payload(operand) == Double.doubleToRawLongBits(result)) {
          return operand;
        }
      }
    }
    return constant(result);
  }

  /** An existing node that always has the same value, or -1. */
  private int simplify(Op op, int[] operands) {
    if (operands.length == 0) {
      return -1;
    }
    int a = operands[0];
    int b = operands[operands.length - 1];
    return switch (op) {
      case ADD, LAST_ADD -> is(b, 0) ? a : is(a, 0) ? b : -1;
      case SUBTRACT, LAST_SUBTRACT -> is(b, 0) ? a : -1;
      case MULTIPLY ->
          is(b, 1) || (is(a, 0) && isSafe(b)) ? a : is(a, 1) || (is(b, 0) && isSafe(a)) ? b : -1;
      case DIVIDE, POWER -> is(b, 1) ? a : -1;
      case MIN, MAX -> a == b ? a : -1;
      case IS_ERROR, ERROR_CODE -> isSafe(a) ? constant(0) : -1;
      case SELECT -> simplifySelection(a, operands[1], b);
      case CHOOSE ->
          graph.isConstant(a) && graph.constant(a) >= 1 && graph.constant(a) < operands.length
              ? operands[(int) graph.constant(a)]
              : -1;
      default -> -1;
    };
  }

  private int simplifySelection(int test, int then, int otherwise) {
    if (graph.isConstant(test)) {
      return !Double.isFinite(graph.constant(test)) ? test : is(test, 0) ? otherwise : then;
    }
    boolean isZeroOrOne =
        switch (graph.op(test)) {
          case LESS, LESS_OR_EQUAL, EQUAL, IDENTICAL, IS_ERROR -> true;
          default -> false;
        };
    return isZeroOrOne && is(then, 1) && is(otherwise, 0) ? test : -1;
  }

  private boolean is(int node, double value) {
    return graph.isConstant(node) && graph.constant(node) == value;
  }

  /** Whether a node can never be an error. */
  private boolean isSafe(int node) {
    Op op = graph.op(node);
    return op == Op.DECISION
        || op == Op.DRAW
        || op == Op.REDRAW
        || op == Op.TRIAL
        || op == Op.IS_ERROR;
  }

  private int intern(Op op, long payload, int[] operands) {
    requests++;
    int slot = slotOf(op, payload, operands);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (graph.weight() > LARGEST) {
      throw new TooLarge();
    }
    Heap.watch(graph.size());
    int node = graph.add(op, payload, operands, origin);
    slots[slot] = node + 1;
    if (2 * graph.size() > slots.length) {
      rehash();
    }
    return node;
  }

  /** The slot that holds this node, or the empty one where it belongs. */
  private int slotOf(Op op, long payload, int[] operands) {
    long hash = payload + op.ordinal();
    for (int operand : operands) {
      hash = (hash ^ hash >>> 29) * 0x9e37_79b9_7f4a_7c15L + operand;
    }
    int mask = slots.length - 1;
    int slot = (int) (((hash ^ hash >>> 32) * 0x9e37_79b9_7f4a_7c15L) >>> 33) & mask;
    while (slots[slot] != 0 && !graph.matches(slots[slot] - 1, op, payload, operands)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rehash() {
    slots = new int[slots.length * 2];
    for (int node = 0; node < graph.size(); node++) {
      slots[slotOf(graph.op(node), graph.payload(node), graph.operands(node))] = node + 1;
    }
  }
}
