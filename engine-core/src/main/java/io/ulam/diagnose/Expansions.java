package io.ulam.diagnose;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Multiplies sums out, by handing weights down from a root as reverse-mode differentiation does
 * (Griewank and Walther, <i>Evaluating Derivatives</i>, 2nd ed., ch. 3). Each expansion visits only
 * its own nodes, each once. Not for several threads.
 */
public final class Expansions {
  /** A sum this much smaller than its parts is rounding error, as in 0.1 + 0.2 - 0.3. */
  private static final double CANCELLED = 1e-15;

  private final Structure structure;
  private final Graph graph;
  private final double[] weights;
  private final boolean[] queued;

  /** Latest first, so that a node has all of its weight before it hands any on. */
  private final PriorityQueue<Integer> waiting = new PriorityQueue<>(Comparator.reverseOrder());

  private double constant;

  public Expansions(Structure structure) {
    this.structure = structure;
    this.graph = structure.graph();
    this.weights = new double[structure.size()];
    this.queued = new boolean[structure.size()];
  }

  public Expansion of(int node) {
    add(node, 1);
    return collect();
  }

  public Expansion ofDifference(int left, int right) {
    add(left, 1);
    add(right, -1);
    return collect();
  }

  private Expansion collect() {
    IntStream.Builder decisions = IntStream.builder();
    DoubleStream.Builder coefficients = DoubleStream.builder();
    IntStream.Builder nonlinear = IntStream.builder();
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      double weight = weights[node];
      weights[node] = 0;
      queued[node] = false;
      if (weight != 0 && graph.op(node) == Op.DECISION) {
        decisions.add(graph.detail(node, Decision.class).index());
        coefficients.add(weight);
      } else if (weight != 0 && !handDown(node, weight)) {
        nonlinear.add(node);
      }
    }
    Expansion expansion =
        new Expansion(
            constant,
            decisions.build().toArray(),
            coefficients.build().toArray(),
            nonlinear.build().toArray());
    constant = 0;
    return expansion;
  }

  /** False, with nothing done, if the node is not a weighted sum of its operands. */
  private boolean handDown(int node, double weight) {
    Op op = graph.op(node);
    int a = graph.operand(node, 0);
    int b = graph.operand(node, graph.arity(node) - 1);
    if (op == Op.ADD || op == Op.LAST_ADD) {
      add(a, weight);
      add(b, weight);
    } else if (op == Op.SUBTRACT || op == Op.LAST_SUBTRACT) {
      add(a, weight);
      add(b, -weight);
    } else if (op == Op.MULTIPLY && structure.isConstant(a)) {
      add(b, weight * structure.constant(a));
    } else if (op == Op.MULTIPLY && structure.isConstant(b)) {
      add(a, weight * structure.constant(b));
    } else if (op == Op.DIVIDE && structure.isConstant(b)) {
      add(a, weight / structure.constant(b));
    } else {
      return false;
    }
    return true;
  }

  private void add(int operand, double weight) {
    int node = structure.twin(operand);
    if (structure.isConstant(node)) {
      constant += weight * structure.constant(node);
      return;
    }
    double sum = weights[node] + weight;
    weights[node] = Math.abs(sum) < CANCELLED * Math.abs(weight) ? 0 : sum;
    if (!queued[node]) {
      queued[node] = true;
      waiting.add(node);
    }
  }
}
