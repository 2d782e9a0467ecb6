package io.ulam.derivative;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Sparse derivatives by the decisions, in reverse mode (Griewank and Walther, <i>Evaluating
 * Derivatives</i>, 2nd ed., ch. 3). A Hessian's rows are the gradients of the gradient. Each sweep
 * visits only its own nodes, and equal parts merge in the graph.
 */
public final class Derivatives {
  private final GraphBuilder builder;
  private final Graph graph;
  private long visits;

  /** One entry of a sparse matrix, whose column is a decision's index. Those left out are 0. */
  public record Entry(int row, int column, int node) {}

  /**
   * What a node owes the root.
   *
   * @param taken 1 where the root uses the node, and 0 in a branch that is not taken, whose errors
   *     must not spread
   */
  private record Adjoint(Node weight, Node taken) {
    Adjoint plus(Adjoint other) {
      return new Adjoint(
          weight.plus(other.weight),
          taken.is(1) || other.taken.is(1) ? taken.constant(1) : taken.apply(Op.MAX, other.taken));
    }
  }

  public Derivatives(GraphBuilder builder) {
    this.builder = builder;
    this.graph = builder.graph();
  }

  /** The node of each partial derivative, by the decision's index. */
  public NavigableMap<Integer, Integer> gradient(int root) {
    NavigableMap<Integer, Integer> gradient = new TreeMap<>();
    NavigableMap<Integer, Adjoint> waiting = new TreeMap<>();
    Node one = new Node(builder, builder.constant(1));
    builder.origin(graph.origin(root));
    waiting.put(root, new Adjoint(one, one));
    while (!waiting.isEmpty()) {
      Map.Entry<Integer, Adjoint> latest = waiting.pollLastEntry();
      int node = latest.getKey();
      if (graph.op(node) != Op.DECISION) {
        handDown(new Node(builder, node), latest.getValue(), waiting);
      } else if (!latest.getValue().weight.is(0)) {
        gradient.put(graph.detail(node, Decision.class).index(), latest.getValue().weight.id());
      }
    }
    return gradient;
  }

  /** A row for each root. */
  public List<Entry> jacobian(int... roots) {
    List<Entry> entries = new ArrayList<>();
    for (int row = 0; row < roots.length; row++) {
      for (Map.Entry<Integer, Integer> partial : gradient(roots[row]).entrySet()) {
        entries.add(new Entry(row, partial.getKey(), partial.getValue()));
      }
    }
    return entries;
  }

  /** The lower triangle, with rows by the decision's index too. */
  public List<Entry> hessian(int root) {
    return hessianWithin(root, Long.MAX_VALUE).orElseThrow();
  }

  /** The same, unless its sweeps would visit more than so many operands. */
  public Optional<List<Entry>> hessianWithin(int root, long mostVisits) {
    List<Entry> entries = new ArrayList<>();
    long before = visits;
    for (Map.Entry<Integer, Integer> slope : gradient(root).entrySet()) {
      int row = slope.getKey();
      gradient(slope.getValue())
          .headMap(row, true)
          .forEach((column, node) -> entries.add(new Entry(row, column, node)));
      if (visits - before > mostVisits) {
        return Optional.empty();
      }
    }
    return Optional.of(entries);
  }

  private void handDown(Node y, Adjoint adjoint, Map<Integer, Adjoint> waiting) {
    Op op = graph.op(y.id());
    visits += graph.arity(y.id());
    boolean choice = op == Op.SELECT || op == Op.CHOOSE;
    for (int position = choice ? 1 : 0; position < graph.arity(y.id()); position++) {
      int operand = graph.operand(y.id(), position);
      if (!graph.dependsOnDecisions(operand)) {
        continue;
      }
      Node partial = choice ? y.constant(1) : Partials.of(y, position);
      Node taken = choice ? where(adjoint.taken, isChosen(y, position)) : adjoint.taken;
      if (!partial.is(0)) {
        waiting.merge(
            operand,
            new Adjoint(where(taken, adjoint.weight.times(partial)), taken),
            Adjoint::plus);
      }
    }
  }

  private Node isChosen(Node choice, int position) {
    Node test = choice.operand(0);
    return graph.op(choice.id()) == Op.SELECT
        ? test.select(position == 1 ? 1 : 0, position == 1 ? 0 : 1)
        : test.apply(Op.FLOOR).apply(Op.IDENTICAL, test.constant(position));
  }

  private static Node where(Node taken, Node value) {
    return taken.select(value, value.constant(0));
  }
}
