package io.ulam.graph;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;

/**
 * The part of a graph that some roots need, as a graph of its own.
 *
 * @param roots their numbers in the new graph, in the order asked for
 */
public record Subgraph(Graph graph, int[] roots) implements Serializable {
  /** Cuts the part out, with the nodes in {@code known} replaced by their values and folded. */
  public static Subgraph of(Graph whole, int[] roots, Map<Integer, Double> known) {
    BitSet needed = needed(whole, roots, known);
    GraphBuilder builder = new GraphBuilder();
    int[] copies = new int[needed.length()];
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      builder.origin(whole.origin(node));
      Double value = known.get(node);
      copies[node] = value != null ? builder.constant(value) : copy(whole, node, copies, builder);
    }
    return new Subgraph(builder.graph(), Arrays.stream(roots).map(root -> copies[root]).toArray());
  }

  /**
   * Adds the nodes to another graph, under its current origin, and gives the roots' numbers there.
   */
  public int[] copyInto(GraphBuilder builder) {
    int[] copies = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      copies[node] = copy(graph, node, copies, builder);
    }
    return Arrays.stream(roots).map(root -> copies[root]).toArray();
  }

  private static int copy(Graph graph, int node, int[] copies, GraphBuilder builder) {
    if (graph.isConstant(node)) {
      return builder.constant(graph.constant(node));
    }
    int[] operands = graph.operands(node);
    Arrays.setAll(operands, position -> copies[operands[position]]);
    return builder.detailed(graph.op(node), graph.detail(node), operands);
  }

  private static BitSet needed(Graph whole, int[] roots, Map<Integer, Double> known) {
    BitSet needed = new BitSet();
    Arrays.stream(roots).forEach(needed::set);
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      if (!known.containsKey(node)) {
        for (int position = 0; position < whole.arity(node); position++) {
          needed.set(whole.operand(node, position));
        }
      }
    }
    return needed;
  }
}
