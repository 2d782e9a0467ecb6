package io.ulam.solve.interval;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Functions of the decisions, as operations whose operands come first.
 *
 * @param variables how many of the first nodes are the decisions
 * @param roots the node of each function
 * @param parts for each function, the nodes that it is computed from, in order
 */
record Circuit(Operation[] nodes, int variables, int[] roots, int[][] parts, boolean jumps)
    implements Serializable {
  static Circuit of(List<Operation> nodes, int variables, int[] roots, boolean jumps) {
    return new Circuit(
        nodes.toArray(Operation[]::new),
        variables,
        roots,
        Arrays.stream(roots)
            .mapToObj(root -> neededBy(nodes, IntStream.of(root)).stream().toArray())
            .toArray(int[][]::new),
        jumps);
  }

  static BitSet neededBy(List<Operation> nodes, IntStream roots) {
    BitSet needed = new BitSet();
    roots.forEach(needed::set);
    for (int node = needed.length() - 1; node >= 0; node = needed.previousSetBit(node - 1)) {
      for (int operand : nodes.get(node).operands()) {
        needed.set(operand);
      }
    }
    return needed;
  }

  int size() {
    return nodes.length;
  }

  /** Nodes and operands together, which the work of a pass grows with. */
  int weight() {
    return Arrays.stream(nodes).mapToInt(node -> 1 + node.operands().length).sum();
  }

  boolean dependsOn(int function, int variable) {
    return Arrays.binarySearch(parts[function], variable) >= 0;
  }

  /** The decisions that some operation other than a sum depends on. */
  BitSet nonlinearVariables() {
    return neededBy(
            Arrays.asList(nodes),
            IntStream.range(variables, size()).filter(node -> !(nodes[node] instanceof Sum)))
        .get(0, variables);
  }
}
