package io.ulam.problem;

import io.ulam.graph.Decision;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.model.Sense;
import io.ulam.refusal.Heap;
import io.ulam.solve.conic.Cone;
import io.ulam.solve.file.ProgramFile;
import io.ulam.solve.file.WeightedSums;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import io.ulam.symbolic.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** States a standard file as a {@link Problem}. Each row of its matrix is one node. */
final class ProgramProblem {
  private final ProgramFile file;
  private final BitSet recourse;
  private final LinearProgram linear;
  private final GraphBuilder builder = new GraphBuilder();
  private final int[] columns;
  private final List<Row> rows = new ArrayList<>();

  /**
   * The names of the objective and the rows, each at the number that its nodes have as their
   * origin.
   */
  private final List<String> origins = new ArrayList<>();

  private final StandardProblem standard;

  ProgramProblem(ProgramFile file, BitSet recourse) {
    this.recourse = recourse;
    this.file = file;
    this.linear = file.linear();
    this.standard = new StandardProblem(file.source(), builder, origins);
    this.columns =
        IntStream.range(0, linear.columns())
            .map(index -> builder.detailed(Op.DECISION, new Decision(index, recourse.get(index))))
            .toArray();
  }

  Problem state(List<String> assignments) {
    List<Unknown> unknowns = unknowns(StandardProblem.fixedValues(assignments, file.columnNames()));
    Problem.Goal goal = goal();
    Map<Integer, List<ProgramFile.Product>> products =
        file.products().stream().collect(Collectors.groupingBy(ProgramFile.Product::row));
    for (int row = 0; row < linear.rows(); row++) {
      addRow(row, products.getOrDefault(row, List.of()));
    }
    file.cones().forEach(this::addCone);
    return standard.state(unknowns, Optional.of(goal), rows, file.warnings());
  }

  private List<Unknown> unknowns(Function<String, OptionalDouble> fixed) {
    List<Unknown> unknowns = new ArrayList<>();
    for (String name : file.columnNames()) {
      int column = unknowns.size();
      Heap.watch(column);
      unknowns.add(
          new Unknown(
              name,
              linear.columnLower()[column],
              linear.columnUpper()[column],
              linear.integer()[column],
              file.semicontinuous().get(column),
              fixed.apply(name),
              0,
              recourse.get(column)));
    }
    return unknowns;
  }

  private Problem.Goal goal() {
    begin(file.objectiveName());
    int[] costed =
        IntStream.range(0, columns.length).filter(column -> linear.costs()[column] != 0).toArray();
    Node value =
        WeightedSums.of(
            builder,
            Arrays.stream(costed).map(column -> columns[column]).toArray(),
            Arrays.stream(costed).mapToDouble(column -> linear.costs()[column]).toArray());
    SparseRows hessian = file.hessian();
    for (int column = 0; column < hessian.rows(); column++) {
      if (hessian.starts()[column] < hessian.starts()[column + 1]) {
        value = value.plus(column(column).times(activity(hessian, column)).times(0.5));
      }
    }
    Sense sense = linear.sense() == LinearProgram.Sense.MINIMIZE ? Sense.MINIMIZE : Sense.MAXIMIZE;
    return standard.goal(file.objectiveName(), sense, value.plus(linear.offset()));
  }

  private void addRow(int row, List<ProgramFile.Product> products) {
    String name = file.rowNames().get(row);
    begin(name);
    Node value = activity(linear.matrix(), row);
    for (ProgramFile.Product product : products) {
      value =
          value.plus(
              column(product.first()).times(column(product.second())).times(product.weight()));
    }
    rows.add(standard.row(name, value, linear.rowLower()[row], linear.rowUpper()[row]));
  }

  private void addCone(ProgramFile.NamedCone named) {
    begin(named.name());
    Cone cone = named.cone();
    rows.add(
        Row.ofCone(
            named.name(),
            standard.where(named.name()),
            IntStream.range(0, cone.size())
                .mapToObj(k -> activity(cone.terms(), k).plus(cone.constants()[k]))
                .toList(),
            cone.rotated()));
  }

  /** Makes a name the origin of the nodes that follow. */
  void begin(String name) {
    Heap.watch(origins.size());
    builder.origin(origins.size());
    origins.add(name);
  }

  StandardProblem standard() {
    return standard;
  }

  Node column(int index) {
    return new Node(builder, columns[index]);
  }

  private Node activity(SparseRows matrix, int row) {
    int from = matrix.starts()[row];
    int to = matrix.starts()[row + 1];
    return WeightedSums.of(
        builder,
        Arrays.stream(matrix.columns(), from, to).map(column -> columns[column]).toArray(),
        Arrays.copyOfRange(matrix.values(), from, to));
  }
}
