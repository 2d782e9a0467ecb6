package io.ulam.problem;

import io.ulam.compile.Site;
import io.ulam.graph.Decision;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.graph.Table;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.refusal.Refusal;
import io.ulam.refusal.Spelling;
import io.ulam.solve.conic.Cone;
import io.ulam.solve.file.ProgramFile;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import io.ulam.symbolic.Node;
import io.ulam.value.Coercion;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** States a standard file as a {@link Problem}. Each row of its matrix is one node. */
final class ProgramProblem {
  private final ProgramFile file;
  private final LinearProgram linear;
  private final GraphBuilder builder = new GraphBuilder();
  private final int[] columns;
  private final List<Row> rows = new ArrayList<>();

  /** The objective, and then each row, at the number that its nodes have as their origin. */
  private final List<String> origins = new ArrayList<>();

  private record FilePlaces(String source, List<String> origins) implements Places {
    @Override
    public String name(int origin) {
      return origins.get(origin);
    }

    @Override
    public String where(int origin) {
      return source + ": " + name(origin);
    }

    @Override
    public Optional<String> label(Site site) {
      return Optional.empty();
    }
  }

  ProgramProblem(ProgramFile file) {
    this.file = file;
    this.linear = file.linear();
    this.columns =
        IntStream.range(0, linear.columns())
            .map(index -> builder.detailed(Op.DECISION, new Decision(index, false)))
            .toArray();
  }

  Problem state(List<String> assignments) {
    List<Unknown> unknowns = unknowns(fixedValues(assignments));
    Problem.Goal goal = goal();
    Map<Integer, List<ProgramFile.Product>> products =
        file.products().stream().collect(Collectors.groupingBy(ProgramFile.Product::row));
    for (int row = 0; row < linear.rows(); row++) {
      addRow(row, products.getOrDefault(row, List.of()));
    }
    file.cones().forEach(this::addCone);
    return new Problem(
        file.source(),
        builder,
        new FilePlaces(file.source(), origins),
        unknowns,
        blocks(file.columnNames()),
        Optional.of(goal),
        List.copyOf(rows),
        blocks(rows.stream().map(Row::key).toList()),
        List.of(),
        List.of(),
        Optional.empty(),
        file.warnings());
  }

  private Map<String, Double> fixedValues(List<String> assignments) {
    Map<String, Double> fixed = new HashMap<>();
    for (String assignment : assignments) {
      int sign = assignment.lastIndexOf('=');
      String name = assignment.substring(0, Math.max(0, sign)).strip();
      if (!(Coercion.typed(assignment.substring(sign + 1).strip()) instanceof Value.Numeric value)
          || sign < 0) {
        throw new Refusal("--set " + assignment, "this is not NAME=NUMBER", "Write it as X1=12");
      }
      if (!file.columnNames().contains(name)) {
        throw new Refusal(
            "--set " + assignment,
            "the problem has no variable of that name",
            Spelling.cure(name, file.columnNames(), "Name one of its columns"));
      }
      fixed.put(name, value.number());
    }
    return fixed;
  }

  private List<Unknown> unknowns(Map<String, Double> fixed) {
    List<Unknown> unknowns = new ArrayList<>();
    for (String name : file.columnNames()) {
      int column = unknowns.size();
      unknowns.add(
          new Unknown(
              name,
              linear.columnLower()[column],
              linear.columnUpper()[column],
              linear.integer()[column],
              file.semicontinuous().get(column),
              fixed.containsKey(name) ? OptionalDouble.of(fixed.get(name)) : OptionalDouble.empty(),
              0));
    }
    return unknowns;
  }

  private Problem.Goal goal() {
    String where = begin(file.objectiveName());
    int[] costed =
        IntStream.range(0, columns.length).filter(column -> linear.costs()[column] != 0).toArray();
    Node value =
        sum(
            Arrays.stream(costed).map(column -> columns[column]).toArray(),
            Arrays.stream(costed).mapToDouble(column -> linear.costs()[column]).toArray());
    SparseRows hessian = file.hessian();
    for (int column = 0; column < hessian.rows(); column++) {
      if (hessian.starts()[column] < hessian.starts()[column + 1]) {
        value = value.plus(column(column).times(activity(hessian, column)).times(0.5));
      }
    }
    Sense sense = linear.sense() == LinearProgram.Sense.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
    return new Problem.Goal(
        file.objectiveName(), Optional.empty(), where, sense, 0, value.plus(linear.offset()).id());
  }

  private void addRow(int row, List<ProgramFile.Product> products) {
    String name = file.rowNames().get(row);
    String where = begin(name);
    Node value = activity(linear.matrix(), row);
    for (ProgramFile.Product product : products) {
      value =
          value.plus(
              column(product.first()).times(column(product.second())).times(product.weight()));
    }
    double lower = linear.rowLower()[row];
    double upper = linear.rowUpper()[row];
    // The limit nearer to 0 is kept, as the other can be found from it without losing it.
    boolean atMost = Math.abs(upper) <= Math.abs(lower);
    Relation relation =
        lower == upper ? Relation.EQUAL : atMost ? Relation.AT_MOST : Relation.AT_LEAST;
    rows.add(
        new Row(
            name,
            where,
            value.id(),
            relation,
            builder.constant(atMost ? Math.min(upper, Row.NO_LIMIT) : lower),
            upper - lower));
  }

  private void addCone(ProgramFile.NamedCone named) {
    String where = begin(named.name());
    Cone cone = named.cone();
    rows.add(
        Row.ofCone(
            named.name(),
            where,
            IntStream.range(0, cone.size())
                .mapToObj(k -> activity(cone.terms(), k).plus(cone.constants()[k]))
                .toList(),
            cone.rotated()));
  }

  /** Makes a name the origin of the nodes that follow, and gives its place. */
  private String begin(String name) {
    builder.origin(origins.size());
    origins.add(name);
    return file.source() + ": " + name;
  }

  private Node column(int index) {
    return new Node(builder, columns[index]);
  }

  private Node activity(SparseRows matrix, int row) {
    int from = matrix.starts()[row];
    int to = matrix.starts()[row + 1];
    return sum(
        Arrays.stream(matrix.columns(), from, to).map(column -> columns[column]).toArray(),
        Arrays.copyOfRange(matrix.values(), from, to));
  }

  private Node sum(int[] terms, double[] weights) {
    return terms.length == 1
        ? new Node(builder, terms[0]).times(weights[0])
        : new Node(
            builder,
            terms.length == 0
                ? builder.constant(0)
                : builder.detailed(Op.WEIGHTED_SUM, new Table(weights), terms));
  }

  private static List<Block> blocks(List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(k -> new Block(names.get(k), Optional.empty(), 1, 1, k))
        .toList();
  }
}
