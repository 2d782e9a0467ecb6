package io.ulam.transform;

import io.ulam.diagnose.Affine;
import io.ulam.diagnose.Condition;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.graph.Decision;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.graph.Subgraph;
import io.ulam.interval.Interval;
import io.ulam.problem.Problem;
import io.ulam.problem.Row;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.NonlinearProgram;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A problem as a {@link NonlinearProgram}, with integers free to be fractions. A linear row on one
 * decision becomes a bound, which no method ever crosses.
 */
public final class NonlinearForm {
  private static final int NONE = -1;

  private final ReducedProblem reduced;
  private final NonlinearProgram program;

  /** The condition that each of the program's rows states. */
  private final List<Integer> conditions = new ArrayList<>();

  /** For each decision, the condition that gives its lower bound and its upper, if any does. */
  private final int[] lowerFrom;

  private final int[] upperFrom;

  public NonlinearForm(ReducedProblem reduced, NonlinearProgram.Shape shape) {
    this.reduced = reduced;
    Problem problem = reduced.problem();
    Box box =
        new Box(
            problem.unknowns().stream().mapToDouble(each -> each.range().low()).toArray(),
            problem.unknowns().stream().mapToDouble(each -> each.range().high()).toArray());
    lowerFrom = IntStream.range(0, box.size()).map(unused -> NONE).toArray();
    upperFrom = lowerFrom.clone();
    List<Affine> rows = new ArrayList<>();
    List<Interval> limits = new ArrayList<>();
    for (int index = 0; index < reduced.rows().size(); index++) {
      Condition condition = reduced.rows().get(index);
      Affine value = condition.value();
      Interval allowed =
          new Interval(
              condition.allowed().low() - value.constant(),
              condition.allowed().high() - value.constant());
      boolean idle = allowed.equals(Interval.ALL) || (value.isConstant() && allowed.contains(0));
      if (!idle && !narrow(box, index, value, allowed)) {
        conditions.add(index);
        rows.add(value.plus(-value.constant()));
        limits.add(allowed);
      }
    }
    // The sum of a permutation is all that its relaxation says of it.
    for (Problem.Permutation group : problem.permutations()) {
      Affine.Sum sum = new Affine.Sum();
      group
          .members()
          .forEach(
              index ->
                  sum.add(problem.builder().detailed(Op.DECISION, new Decision(index, false)), 1));
      rows.add(sum.total());
      limits.add(Interval.of(group.members().size() * (group.members().size() + 1.0) / 2));
    }
    program =
        new NonlinearProgram(
            Subgraph.of(reduced.graph(), roots(rows), Map.of()),
            box,
            new Box(
                limits.stream().mapToDouble(Interval::low).toArray(),
                limits.stream().mapToDouble(Interval::high).toArray()),
            shape);
  }

  public NonlinearProgram program() {
    return program;
  }

  /** Whether a row is a bound that leaves its decision some value. If so the box takes it. */
  private boolean narrow(Box box, int condition, Affine value, Interval allowed) {
    if (value.size() != 1 || !reduced.isLinear(value)) {
      return false;
    }
    int index = reduced.graph().detail(value.atoms()[0], Decision.class).index();
    double one = allowed.low() / value.weights()[0] + 0.0;
    double other = allowed.high() / value.weights()[0] + 0.0;
    double low = Math.min(one, other);
    double high = Math.max(one, other);
    if (low > box.upper()[index] || high < box.lower()[index]) {
      return false;
    }
    if (low >= box.lower()[index] && Double.isFinite(low)) {
      box.lower()[index] = low;
      lowerFrom[index] = condition;
    }
    if (high <= box.upper()[index] && Double.isFinite(high)) {
      box.upper()[index] = high;
      upperFrom[index] = condition;
    }
    return true;
  }

  /**
   * The objective, the rows, and the user's own formulas where reducing them may have hidden an
   * error.
   */
  private int[] roots(List<Affine> rows) {
    Problem problem = reduced.problem();
    GraphBuilder builder = problem.builder();
    IntStream.Builder roots = IntStream.builder();
    roots.add(reduced.objective().value().times(problem.sign()).node(builder));
    rows.forEach(row -> roots.add(row.node(builder)));
    if (mayFail(reduced.objective())) {
      roots.add(problem.goal().orElseThrow().node());
    }
    List<Row> stated = problem.conditions();
    for (int index = 0; index < stated.size(); index++) {
      if (mayFail(reduced.rows().get(index))) {
        roots.add(stated.get(index).left()).add(stated.get(index).right());
      }
    }
    return roots.build().toArray();
  }

  private boolean mayFail(Condition function) {
    return function.fallible() || !reduced.graph().isConstant(function.fails());
  }

  /**
   * The conditions that a proof of infeasibility may rest on: those that it weighs, and the bounds.
   */
  public List<Row> conditionsWith(LocalResult proof) {
    BitSet unused = new BitSet();
    for (int row = 0; row < conditions.size(); row++) {
      unused.set(conditions.get(row), proof.multipliers()[row] == 0);
    }
    List<Row> all = reduced.problem().conditions();
    return IntStream.range(0, all.size())
        .filter(index -> !unused.get(index))
        .mapToObj(all::get)
        .toList();
  }

  /** At an optimum: for each of the problem's conditions and decisions, in its own sense. */
  public LinearSolution.Duals duals(LocalResult optimum) {
    int sign = reduced.problem().sign();
    double[] rows = new double[reduced.rows().size()];
    for (int row = 0; row < conditions.size(); row++) {
      rows[conditions.get(row)] = -sign * optimum.multipliers()[row] + 0.0;
    }
    Box box = program.box();
    double[] reducedCosts = new double[box.size()];
    for (int index = 0; index < box.size(); index++) {
      double slope = optimum.slopes()[index];
      double x = optimum.point()[index];
      double room = slope > 0 ? x - box.lower()[index] : box.upper()[index] - x;
      int condition = (slope > 0 ? lowerFrom : upperFrom)[index];
      if (room <= 1e-6 * box.extent(index, x) && condition == NONE) {
        reducedCosts[index] = sign * slope + 0.0;
      } else if (room <= 1e-6 * box.extent(index, x)) {
        rows[condition] = sign * slope / reduced.rows().get(condition).value().weights()[0] + 0.0;
      }
    }
    return new LinearSolution.Duals(rows, reducedCosts);
  }
}
