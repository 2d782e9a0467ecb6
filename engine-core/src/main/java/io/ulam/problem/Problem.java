package io.ulam.problem;

import io.ulam.compile.Site;
import io.ulam.graph.Copying;
import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.interval.Interval;
import io.ulam.model.Chance;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.model.SolverModel;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An optimization problem, as nodes of a graph.
 *
 * @param title the file, and for a workbook the sheet
 * @param builder of the graph, to which diagnosis and differentiation add
 * @param unknowns each decision, at its {@link Decision#index}
 * @param variables the same decisions under the user's names, in the same order
 * @param goal absent if any feasible point will do
 * @param constraints the rows under the user's names
 * @param saved a workbook's own choice of method and limits
 */
public record Problem(
    String title,
    GraphBuilder builder,
    Places places,
    List<Unknown> unknowns,
    List<Block> variables,
    Optional<Goal> goal,
    List<Row> rows,
    List<Block> constraints,
    List<Permutation> permutations,
    Uncertainty uncertainty,
    Optional<SolverModel.Saved> saved,
    List<String> warnings) {

  /**
   * The objective.
   *
   * @param key its cell or name
   * @param target the value to reach, if the sense is {@link Sense#TARGET}
   * @param risk how its trials become one number; absent for their mean
   */
  public record Goal(
      String key,
      Optional<Site> site,
      String where,
      Sense sense,
      double target,
      int node,
      Optional<Chance> risk) {
    public Goal mapped(IntUnaryOperator nodes) {
      return new Goal(key, site, where, sense, target, nodes.applyAsInt(node), risk);
    }

    public Goal withRisk(Optional<Chance> other) {
      return new Goal(key, site, where, sense, target, node, other);
    }

    /** The same goal, of a node that needs no measure. */
    public Goal of(int other) {
      return new Goal(key, site, where, sense, target, other, Optional.empty());
    }
  }

  /** Decisions, by index, that take each of the values from 1 to their count. */
  public record Permutation(String where, List<Integer> members) {}

  public Graph graph() {
    return builder.graph();
  }

  /** Whether any decision is an integer, or semicontinuous. */
  public boolean hasIntegers() {
    return unknowns.stream().anyMatch(each -> each.integer() || each.semicontinuous());
  }

  /** Whether there is something to maximize or minimize. */
  public boolean optimizes() {
    return goal.filter(present -> present.sense() != Sense.TARGET).isPresent();
  }

  /** The factor that turns the objective into one to minimize. */
  public int sign() {
    return goal.filter(present -> present.sense() == Sense.MAXIMIZE).isPresent() ? -1 : 1;
  }

  /** The rows, and then one for a target value. */
  public List<Row> conditions() {
    if (goal.isEmpty() || optimizes()) {
      return rows;
    }
    Goal target = goal.get();
    Row reached =
        new Row(
            target.key,
            target.where,
            target.node,
            Relation.EQUAL,
            builder.constant(target.target),
            0);
    return Stream.concat(rows.stream(), Stream.of(reached)).toList();
  }

  /** The question whether some rows alone can hold. */
  public Problem keepingOnly(List<Row> some) {
    return restated(unknowns, Optional.empty(), some)
        .with(List.of(), permutations, uncertainty, List.of());
  }

  /** The same, with each decision that is not fixed held to a range too. */
  public Problem within(IntFunction<Interval> ranges) {
    List<Unknown> narrowed =
        IntStream.range(0, unknowns.size())
            .mapToObj(index -> unknowns.get(index).within(ranges.apply(index)))
            .toList();
    return restated(narrowed, goal, rows);
  }

  /** The same with other decisions and functions. No name stands for those that it adds. */
  public Problem restated(List<Unknown> others, Optional<Goal> otherGoal, List<Row> otherRows) {
    return new Problem(
        title,
        builder,
        places,
        List.copyOf(others),
        variables,
        otherGoal,
        List.copyOf(otherRows),
        constraints,
        permutations,
        uncertainty,
        saved,
        warnings);
  }

  /** The same with each function's node replaced. */
  public Problem mapped(IntUnaryOperator nodes) {
    return restated(
        unknowns,
        goal.map(each -> each.mapped(nodes)),
        rows.stream().map(row -> row.mapped(nodes)).toList());
  }

  /** The same with every decision made once the uncertainty is known, or with none. */
  public Problem withAllDecisions(boolean recourse) {
    Graph graph = graph();
    return restated(unknowns.stream().map(each -> each.withRecourse(recourse)).toList(), goal, rows)
        .mapped(
            new Copying(
                graph,
                builder,
                node ->
                    graph.op(node) == Op.DECISION
                        ? builder.detailed(
                            Op.DECISION,
                            new Decision(graph.detail(node, Decision.class).index(), recourse))
                        : Copying.NONE));
  }

  /** The same without the all-different groups that have no recourse decision. */
  public Problem withPermutationsOfRecourse() {
    List<Permutation> later =
        permutations.stream()
            .filter(
                group -> group.members.stream().anyMatch(index -> unknowns.get(index).recourse()))
            .toList();
    return with(constraints, later, uncertainty, warnings);
  }

  public boolean hasRecourse() {
    return unknowns.stream().anyMatch(Unknown::recourse);
  }

  /** The node of a decision. */
  public int decision(int index) {
    return builder.detailed(Op.DECISION, new Decision(index, unknowns.get(index).recourse()));
  }

  Problem under(Uncertainty known, List<String> allWarnings) {
    return with(constraints, permutations, known, List.copyOf(allWarnings));
  }

  /** The same in all that {@link #restated} changes. */
  private Problem with(
      List<Block> named, List<Permutation> groups, Uncertainty known, List<String> allWarnings) {
    return new Problem(
        title,
        builder,
        places,
        unknowns,
        variables,
        goal,
        rows,
        named,
        groups,
        known,
        saved,
        allWarnings);
  }

  public boolean isUncertain() {
    return uncertainInputs().findAny().isPresent();
  }

  /** The nodes of the objective and of both sides of every condition. */
  public int[] roots() {
    return IntStream.concat(
            goal.stream().mapToInt(Goal::node), conditions().stream().flatMapToInt(Row::nodes))
        .toArray();
  }

  /** The draws, stored trials and statistics that the problem depends on. */
  public IntStream uncertainInputs() {
    return graph().neededBy(roots()).stream()
        .filter(node -> graph().op(node).isInput() && graph().op(node) != Op.DECISION);
  }
}
