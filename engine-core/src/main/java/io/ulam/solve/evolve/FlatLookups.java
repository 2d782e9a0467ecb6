package io.ulam.solve.evolve;

import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.graph.Staircase;
import io.ulam.graph.Subgraph;
import io.ulam.graph.Table;
import io.ulam.interval.Enclosures;
import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import io.ulam.symbolic.Node;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Makes a lookup in a table of numbers one step. As it is compiled, a lookup by row and column
 * reads every column and then chooses, which would make a tour of n stops cost n².
 */
final class FlatLookups {
  private static final int MOST_KEYS = 5000;

  private final GraphBuilder builder = new GraphBuilder();
  private final Graph graph = builder.graph();
  private final Enclosures ranges;

  /** The flat table of each list of columns, since many lookups share one. */
  private final Map<List<Table>, Table> flattened = new HashMap<>();

  private FlatLookups(Box box, IntPredicate isInteger) {
    ranges = new Enclosures(graph, j -> new Interval(box.lower()[j], box.upper()[j]), isInteger);
  }

  /** The same functions, for points within the box. */
  static Subgraph of(Subgraph functions, Box box, IntPredicate isInteger) {
    FlatLookups lookups = new FlatLookups(box, isInteger);
    Graph given = functions.graph();
    int[] copies = new int[given.size()];
    for (int node = 0; node < copies.length; node++) {
      copies[node] =
          lookups.copy(
              given,
              node,
              Arrays.stream(given.operands(node)).map(operand -> copies[operand]).toArray());
    }
    return Subgraph.of(
        lookups.graph,
        Arrays.stream(functions.roots()).map(root -> copies[root]).toArray(),
        Map.of());
  }

  private int copy(Graph given, int node, int[] operands) {
    return switch (given.op(node)) {
      case CONSTANT -> builder.constant(given.constant(node));
      case STAIRCASE ->
          staircase(new Node(builder, operands[0]), given.detail(node, Staircase.class)).id();
      case CHOOSE -> choice(operands);
      default -> builder.detailed(given.op(node), given.detail(node), operands);
    };
  }

  /** With a key of few whole values, a search among thresholds is a pick from a list. */
  private Node staircase(Node key, Staircase stairs) {
    Interval range = ranges.of(key.id());
    if (!ranges.isWhole(key.id()) || !(range.high() - range.low() < MOST_KEYS)) {
      return key.apply(Op.STAIRCASE, stairs, List.of());
    }
    double[] levels =
        IntStream.rangeClosed(0, (int) (range.high() - range.low()))
            .mapToDouble(k -> stairs.at(range.low() + k))
            .toArray();
    boolean itself = IntStream.range(0, levels.length).allMatch(k -> levels[k] == range.low() + k);
    return itself ? key : key.plus(1 - range.low()).pick(new Table(levels));
  }

  private int choice(int[] operands) {
    Node position = new Node(builder, operands[0]);
    int[] options = Arrays.copyOfRange(operands, 1, operands.length);
    if (Arrays.stream(options).allMatch(graph::isConstant)) {
      return position
          .pick(new Table(Arrays.stream(options).mapToDouble(graph::constant).toArray()))
          .id();
    }
    if (!Arrays.stream(options)
        .allMatch(
            option ->
                graph.op(option) == Op.PICK
                    && graph.operand(option, 0) == graph.operand(options[0], 0))) {
      return builder.node(Op.CHOOSE, operands);
    }
    Node row = new Node(builder, graph.operand(options[0], 0));
    List<Table> columns =
        Arrays.stream(options).mapToObj(option -> graph.detail(option, Table.class)).toList();
    int height = columns.get(0).size();
    if (columns.stream().anyMatch(column -> column.size() != height)
        || !countsTo(row, height)
        || !countsTo(position, columns.size())) {
      return builder.node(Op.CHOOSE, operands);
    }
    Table flat =
        flattened.computeIfAbsent(
            columns,
            unused -> new Table(columns.stream().flatMapToDouble(Table::entries).toArray()));
    return whole(position).times(height).plus(whole(row).plus(-height)).pick(flat).id();
  }

  private boolean countsTo(Node position, int count) {
    Interval range = ranges.of(position.id());
    return range.low() >= 1 && range.high() < count + 1;
  }

  private Node whole(Node position) {
    return ranges.isWhole(position.id()) ? position : position.apply(Op.FLOOR);
  }
}
