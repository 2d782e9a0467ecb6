package io.ulam.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/** The value of each needed node at one point: one trial, or one choice of the decisions. */
public final class Evaluation {
  private final Graph graph;
  private final double[] values;

  /**
   * Computes what the roots need.
   *
   * @param inputs gives the value of a node whose operation {@link Op#isInput is an input}
   */
  public Evaluation(Graph graph, int[] roots, IntToDoubleFunction inputs) {
    this.graph = graph;
    BitSet needed = graph.neededBy(roots);
    this.values = new double[needed.length()];
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      values[node] =
          graph.op(node).isInput() ? inputs.applyAsDouble(node) : compute(graph, node, values);
    }
  }

  /** A needed node's value, or its encoded error. */
  public double value(int node) {
    return values[node];
  }

  /** For a node that is an error, the node where that error first arose. */
  public int sourceOfError(int node) {
    int source = node;
    for (int earlier = failedOperand(node); earlier >= 0; earlier = failedOperand(earlier)) {
      source = earlier;
    }
    return source;
  }

  /** The operand that handed the node its error, or -1 if the error is the node's own. */
  private int failedOperand(int node) {
    for (int position = 0; position < graph.arity(node); position++) {
      int operand = graph.operand(node, position);
      if (!Double.isFinite(values[operand]) && isUsed(node, position)) {
        return operand;
      }
    }
    return -1;
  }

  private boolean isUsed(int node, int position) {
    double first = values[graph.operand(node, 0)];
    return switch (graph.op(node)) {
      case SELECT -> position == 0 || position == (first != 0 ? 1 : 2);
      case CHOOSE -> position == 0 || position == (int) first;
      case STATISTIC -> false;
      default -> true;
    };
  }

  /** A node that is no input, from the values of its operands. */
  static double compute(Graph graph, int node, double[] values) {
    Op op = graph.op(node);
    if (op == Op.CONSTANT) {
      return graph.constant(node);
    }
    if (op.isArithmetic()) {
      return op.apply(
          values[graph.operand(node, 0)], values[graph.operand(node, graph.arity(node) - 1)]);
    }
    double[] operands = new double[graph.arity(node)];
    Arrays.setAll(operands, position -> values[graph.operand(node, position)]);
    return op.apply(graph.detail(node), operands);
  }
}
