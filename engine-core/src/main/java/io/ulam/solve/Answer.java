package io.ulam.solve;

import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import java.util.ArrayList;
import java.util.List;

/**
 * The user's own formulas, computed at one choice of the decisions.
 *
 * @param values one for each unknown
 * @param objective NaN if the problem has none
 * @param rows one for each element of each requirement
 * @param maxViolation the worst breach, against its constraint's largest term or 1 if that is less;
 *     infinite if the objective or a constraint is an error
 * @param worst the key of what is breached most; empty if nothing is
 */
public record Answer(
    double[] values, double objective, List<Row> rows, double maxViolation, String worst) {
  /** The most that a constraint may be breached by, and still hold. */
  static final double TOLERANCE = 1e-6;

  /** Within this share of its largest term, a row is shown as binding. */
  private static final double TIGHT = 1e-9;

  /**
   * The two sides of one comparison.
   *
   * @param scale the size of its largest term, or 1 if that is less
   */
  public record Row(double left, Relation relation, double right, double scale) {
    private static Row of(double left, Relation relation, double right, double largestTerm) {
      double sides = Math.max(Math.abs(left), Math.abs(right));
      return new Row(left, relation, right, Math.max(1, Math.max(sides, largestTerm)));
    }

    /** The room that is left; never negative. */
    public double slack() {
      return Math.max(0, -excess());
    }

    public boolean isBinding() {
      return slack() <= TIGHT * scale;
    }

    double violation() {
      return Double.isFinite(left) && Double.isFinite(right)
          ? excess() / scale
          : Double.POSITIVE_INFINITY;
    }

    private double excess() {
      return switch (relation) {
        case AT_MOST -> left - right;
        case AT_LEAST -> right - left;
        default -> Math.abs(left - right);
      };
    }
  }

  /** Rounds the integers of an engine's point, and computes the model there. */
  static Answer at(Linearization linear, double[] point) {
    Problem problem = linear.problem();
    Breach worst = new Breach();
    double[] values = new double[point.length];
    for (int index = 0; index < values.length; index++) {
      Problem.Unknown unknown = problem.unknowns().get(index);
      values[index] =
          unknown.fixed().orElse(unknown.integer() ? Math.rint(point[index]) : point[index]);
      worst.note(unknown.violation(values[index]), unknown.key());
    }
    Graph graph = problem.compiler().graph();
    Evaluation model =
        new Evaluation(
            graph, problem.roots(), node -> values[graph.detail(node, Decision.class).index()]);
    List<Row> rows = new ArrayList<>();
    for (Problem.Requirement each : problem.requirements()) {
      for (int k = 0; k < each.block().size(); k++) {
        Row row =
            Row.of(
                model.value(each.left()[k]),
                each.relation(),
                model.value(each.right()[k]),
                linear.rows().get(rows.size()).largestTerm(values));
        worst.note(row.violation(), each.block().key(k));
        rows.add(row);
      }
    }
    double objective = Double.NaN;
    if (problem.goal().isPresent()) {
      Problem.Goal goal = problem.goal().get();
      objective = model.value(goal.node());
      double wanted = goal.sense() == Sense.TARGET ? goal.target() : objective;
      worst.note(
          Row.of(objective, Relation.EQUAL, wanted, linear.objective().largestTerm(values))
              .violation(),
          goal.key());
    }
    return new Answer(values, objective, rows, worst.size, worst.key);
  }

  /** The largest violation so far. */
  private static final class Breach {
    double size;
    String key = "";

    void note(double violation, String where) {
      if (violation > size) {
        size = violation;
        key = where;
      }
    }
  }
}
