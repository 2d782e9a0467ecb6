package io.ulam.solve;

import io.ulam.diagnose.Expansion;
import io.ulam.diagnose.Expansions;
import io.ulam.diagnose.Structure;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A problem whose functions are all linear.
 *
 * @param objective 0 if the problem has none
 * @param rows the left side less the right, for each element of each requirement
 * @param mayFail whether some choice of the decisions could make a function an error, which the
 *     linear forms do not show
 */
record Linearization(Problem problem, Expansion objective, List<Expansion> rows, boolean mayFail) {
  /** Excel has no infinity, and Solver writes this for it. */
  private static final double NO_LIMIT = 1e30;

  /** Takes the linear forms from the graph, or refuses with the cells that stand in the way. */
  static Linearization of(Problem problem) {
    int[] roots = problem.roots();
    Obstacles.refuseSpecialsAndUncertainty(problem, roots);
    Structure structure =
        new Structure(
            problem.compiler().graph(), roots, index -> problem.unknowns().get(index).fixed());
    Expansions expansions = new Expansions(structure);
    Obstacles obstacles = new Obstacles(problem, structure);
    Expansion objective = new Expansion(0, new int[0], new double[0], new int[0]);
    if (problem.goal().isPresent()) {
      objective = expansions.of(problem.goal().get().node());
      obstacles.examine(problem.goal().get(), objective);
    }
    List<Expansion> rows = new ArrayList<>();
    for (Problem.Requirement requirement : problem.requirements()) {
      for (int k = 0; k < requirement.block().size(); k++) {
        Expansion row = expansions.ofDifference(requirement.left()[k], requirement.right()[k]);
        obstacles.examine(requirement, k, row);
        rows.add(row);
      }
    }
    obstacles.refuse();
    return new Linearization(
        problem, objective, rows, Arrays.stream(roots).anyMatch(structure::mayFail));
  }

  /** Whether there is something to maximize or minimize. */
  boolean optimizes() {
    return problem.goal().filter(goal -> goal.sense() != Sense.TARGET).isPresent();
  }

  /**
   * The program, with one row for each of {@link #rows} and then one for a target value. A row on
   * one variable stays a row, so that it has a dual of its own; presolve makes a bound of it.
   */
  LinearProgram program() {
    List<Expansion> all = new ArrayList<>(rows);
    List<Relation> relations = new ArrayList<>();
    problem
        .requirements()
        .forEach(
            each -> relations.addAll(Collections.nCopies(each.block().size(), each.relation())));
    double[] costs = new double[problem.unknowns().size()];
    if (optimizes()) {
      for (int k = 0; k < objective.decisions().length; k++) {
        costs[objective.decisions()[k]] = objective.coefficients()[k];
      }
    } else if (problem.goal().isPresent()) {
      all.add(
          new Expansion(
              objective.constant() - problem.goal().get().target(),
              objective.decisions(),
              objective.coefficients(),
              objective.nonlinear()));
      relations.add(Relation.EQUAL);
    }
    double[] lower = new double[all.size()];
    double[] upper = new double[all.size()];
    Arrays.setAll(
        lower,
        row ->
            relations.get(row) == Relation.AT_MOST
                ? Double.NEGATIVE_INFINITY
                : asLower(-all.get(row).constant()));
    Arrays.setAll(
        upper,
        row ->
            relations.get(row) == Relation.AT_LEAST
                ? Double.POSITIVE_INFINITY
                : asUpper(-all.get(row).constant()));
    return withColumns(costs, lower, upper, matrix(all));
  }

  private LinearProgram withColumns(
      double[] costs, double[] rowLower, double[] rowUpper, SparseRows matrix) {
    double[] lower = new double[costs.length];
    double[] upper = new double[costs.length];
    boolean[] integer = new boolean[costs.length];
    for (int column = 0; column < costs.length; column++) {
      Problem.Unknown unknown = problem.unknowns().get(column);
      lower[column] = unknown.fixed().orElse(asLower(unknown.lower()));
      upper[column] = unknown.fixed().orElse(asUpper(unknown.upper()));
      integer[column] = unknown.integer() && unknown.fixed().isEmpty();
    }
    boolean maximize = problem.goal().filter(goal -> goal.sense() == Sense.MAXIMIZE).isPresent();
    return new LinearProgram(
        maximize ? LinearProgram.Sense.MAXIMIZE : LinearProgram.Sense.MINIMIZE,
        costs,
        optimizes() ? objective.constant() : 0,
        lower,
        upper,
        integer,
        rowLower,
        rowUpper,
        matrix);
  }

  private static SparseRows matrix(List<Expansion> rows) {
    int[] starts = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + rows.get(row).decisions().length;
    }
    return new SparseRows(
        starts,
        rows.stream().flatMapToInt(row -> Arrays.stream(row.decisions())).toArray(),
        rows.stream().flatMapToDouble(row -> Arrays.stream(row.coefficients())).toArray());
  }

  private static double asLower(double bound) {
    return bound <= -NO_LIMIT ? Double.NEGATIVE_INFINITY : bound;
  }

  private static double asUpper(double bound) {
    return bound >= NO_LIMIT ? Double.POSITIVE_INFINITY : bound;
  }
}
