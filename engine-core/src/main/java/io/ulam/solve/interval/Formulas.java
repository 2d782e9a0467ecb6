package io.ulam.solve.interval;

import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.graph.Staircase;
import io.ulam.graph.Subgraph;
import io.ulam.graph.Table;
import io.ulam.interval.Interval;
import io.ulam.random.SplitMix;
import io.ulam.storage.NumberDigest;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * The user's own formulas, which a worker checks a point on before it prunes by it.
 *
 * @param sides the objective, and then the left and the right of each row
 * @param sign makes the objective one to minimize
 * @param limits of each function
 */
record Formulas(Subgraph sides, int sign, Interval[] limits) implements Serializable {
  /**
   * The formulas at one point.
   *
   * @param objective to minimize; NaN if any formula is an error
   * @param breach the most that a row is missed by, against its larger side or 1 if that is less
   */
  record Reading(double objective, double breach) {}

  Circuit circuit(int variables) {
    CircuitBuilder builder = new CircuitBuilder(sides.graph(), variables);
    int[] roots = new int[limits.length];
    Arrays.setAll(
        roots,
        function ->
            function == IntervalProgram.OBJECTIVE
                ? builder.signed(sides.roots()[0], sign)
                : builder.difference(sides.roots()[2 * function - 1], sides.roots()[2 * function]));
    return builder.build(roots);
  }

  Reading at(double[] point) {
    Graph graph = sides.graph();
    Evaluation values =
        new Evaluation(
            graph, sides.roots(), node -> point[graph.detail(node, Decision.class).index()]);
    if (!Arrays.stream(sides.roots()).allMatch(root -> Double.isFinite(values.value(root)))) {
      return new Reading(Double.NaN, Double.POSITIVE_INFINITY);
    }
    double breach = 0;
    for (int row = 1; row < limits.length; row++) {
      double left = values.value(sides.roots()[2 * row - 1]);
      double right = values.value(sides.roots()[2 * row]);
      double excess = Math.abs(left - right - limits[row].nearest(left - right));
      breach = Math.max(breach, excess / Math.max(1, Math.max(Math.abs(left), Math.abs(right))));
    }
    return new Reading(sign * values.value(sides.roots()[0]), breach);
  }

  /**
   * Digests every operation and number. Values at sample points would not do for a proof: two
   * models may differ in one narrow well. The order of the nodes does not count.
   */
  void addTo(NumberDigest digest) {
    Graph graph = sides.graph();
    long[] hashes = new long[graph.size()];
    for (int node = 0; node < hashes.length; node++) {
      hashes[node] =
          LongStream.concat(
                  numbers(graph, node).mapToLong(Double::doubleToLongBits),
                  Arrays.stream(graph.operands(node)).mapToLong(operand -> hashes[operand]))
              .reduce(
                  graph.op(node).name().hashCode(),
                  (hash, next) -> SplitMix.mix(SplitMix.mix(hash) + next));
    }
    digest.add(sign);
    Arrays.stream(sides.roots())
        .forEach(root -> digest.add((int) hashes[root], (int) (hashes[root] >> 32)));
  }

  private static DoubleStream numbers(Graph graph, int node) {
    return switch (graph.op(node)) {
      case CONSTANT -> DoubleStream.of(graph.constant(node));
      case DECISION -> DoubleStream.of(graph.detail(node, Decision.class).index());
      case WEIGHTED_SUM, PICK, SEARCH -> graph.detail(node, Table.class).entries();
      case STAIRCASE ->
          DoubleStream.concat(
              Staircase.of(graph, node).thresholds().entries(),
              Staircase.of(graph, node).levels().entries());
      default -> DoubleStream.empty();
    };
  }
}
