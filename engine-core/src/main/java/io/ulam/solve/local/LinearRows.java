package io.ulam.solve.local;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.graph.Table;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Picks a program's linear rows out: those that are weighted sums of decisions alone. */
final class LinearRows {
  private LinearRows() {}

  static LinearProgram of(NonlinearProgram program) {
    Graph graph = program.functions().graph();
    int[] roots = program.functions().roots();
    int[] rows =
        IntStream.range(0, program.rows()).filter(row -> isLinear(graph, roots[1 + row])).toArray();
    int[] starts = new int[rows.length + 1];
    for (int k = 0; k < rows.length; k++) {
      starts[k + 1] = starts[k] + graph.arity(roots[1 + rows[k]]);
    }
    SparseRows matrix =
        new SparseRows(
            starts,
            Arrays.stream(rows)
                .flatMap(row -> Arrays.stream(graph.operands(roots[1 + row])))
                .map(node -> graph.detail(node, Decision.class).index())
                .toArray(),
            Arrays.stream(rows)
                .boxed()
                .flatMapToDouble(row -> graph.detail(roots[1 + row], Table.class).entries())
                .toArray());
    return new LinearProgram(
        LinearProgram.Sense.MINIMIZE,
        costs(graph, roots[0], program.variables()),
        0,
        program.box().lower(),
        program.box().upper(),
        new boolean[program.variables()],
        Arrays.stream(rows).mapToDouble(row -> program.limits().lower()[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> program.limits().upper()[row]).toArray(),
        matrix);
  }

  /** The objective's own linear terms. */
  private static double[] costs(Graph graph, int objective, int variables) {
    int sum = graph.op(objective) == Op.ADD ? graph.operand(objective, 0) : objective;
    double[] costs = new double[variables];
    for (int k = 0; graph.op(sum) == Op.WEIGHTED_SUM && k < graph.arity(sum); k++) {
      if (graph.op(graph.operand(sum, k)) == Op.DECISION) {
        costs[graph.detail(graph.operand(sum, k), Decision.class).index()] =
            graph.detail(sum, Table.class).entry(k);
      }
    }
    return costs;
  }

  private static boolean isLinear(Graph graph, int node) {
    return graph.op(node) == Op.WEIGHTED_SUM
        && Arrays.stream(graph.operands(node))
            .allMatch(operand -> graph.op(operand) == Op.DECISION);
  }
}
