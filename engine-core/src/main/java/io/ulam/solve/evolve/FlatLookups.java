package io.ulam.solve.evolve;
import io.ulam.solve.local.Box;
import io.ulam.symbolic.Node;
import io.ulam.graph.Table;
import java.util.Arrays;
import java.util.Map;
import io.ulam.interval.Interval;
import io.ulam.interval.Enclosures;
import io.ulam.graph.Op;
import java.util.function.IntPredicate;
import java.util.HashMap;
import io.ulam.graph.Subgraph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Graph;
import java.util.List;

/**
 * Makes a lookup in a table of numbers one step. As it is compiled, a lookup by row and column reads
 * every column and then chooses, which would make a tour of n stops cost n².
 */
final class FlatLookups {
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
      int[] operands = Arrays.stream(given.operands(node)).map(operand -> copies[operand]).toArray();
      copies[node] =
          given.isConstant(node)
              ? lookups.builder.constant(given.constant(node))
              : given.op(node) == Op.CHOOSE ? lookups.choice(operands) : lookups.builder.detailed(given.op(node), given.detail(node), operands);
    }
    return Subgraph.of(lookups.graph, Arrays.stream(functions.roots()).map(root -> copies[root]).toArray(), Map.of());
  }

  private int choice(int[] operands) {
    Node position = new Node(builder, operands[0]);
    int[] options = Arrays.copyOfRange(operands, 1, operands.length);
    if (Arrays.stream(options).allMatch(graph::isConstant)) {
      return position.pick(new Table(Arrays.stream(options).mapToDouble(graph::constant).toArray())).id();
    }
    if (!Arrays.stream(options).allMatch(option -> graph.op(option) == Op.PICK && graph.operand(option, 0) == graph.operand(options[0], 0))) {
      return builder.node(Op.CHOOSE, operands);
    }
    Node row = new Node(builder, graph.operand(options[0], 0));
    List<Table> columns = Arrays.stream(options).mapToObj(option -> graph.detail(option, Table.class)).toList();
    int height = columns.get(0).size();
    if (columns.stream().anyMatch(column -> column.size() != height) || !countsTo(row, height) || !countsTo(position, columns.size())) {
      return builder.node(Op.CHOOSE, operands);
    }
    Table flat = flattened.computeIfAbsent(columns, unused -> new Table(columns.stream().flatMapToDouble(Table::entries).toArray()));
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
