package io.ulam.solve.interval;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A dense simplex method for small programs whose columns lie between -1 and 1 and whose rows have
 * two finite limits. It goes on from its last basis: by dual steps after a new row, as any basis of
 * such a program can be made dual feasible, and by primal steps after a new objective. A solve
 * takes microseconds, where a call to HiGHS takes hundreds. Nothing rests on its accuracy, as
 * {@link SafeProgram} checks its multipliers.
 */
final class DenseSimplex {
  private static final double FEASIBLE = 1e-11;
  private static final double LEAST_PIVOT = 1e-10;
  private static final double LEVEL = 1e-13;
  private static final double LEAST_GAIN = 1e-10;

  private final int columns;

  /** Each basic variable in terms of the others. Variables are the columns, and then the rows. */
  private final double[][] tableau;

  private final int[] basic;
  private final int[] nonbasic;
  private final double[] lower;
  private final double[] upper;
  private final double[] values;
  private double[] reducedCosts;
  private int rows;
  private int blocked = -1;
  private boolean feasible;
  private long work;

  DenseSimplex(int columns, int mostRows) {
    this.columns = columns;
    this.tableau = new double[mostRows][];
    this.basic = new int[mostRows];
    this.nonbasic = IntStream.range(0, columns).toArray();
    this.lower = new double[columns + mostRows];
    this.upper = new double[columns + mostRows];
    this.values = new double[columns + mostRows];
    this.reducedCosts = new double[columns];
    Arrays.fill(lower, 0, columns, -1);
    Arrays.fill(upper, 0, columns, 1);
    Arrays.fill(values, 0, columns, -1);
  }

  void addRow(double[] weights, double low, double high) {
    tableau[rows] = inNonbasics(weights);
    basic[rows] = columns + rows;
    lower[columns + rows] = low;
    upper[columns + rows] = high;
    rows++;
    feasible = false;
  }

  private double[] inNonbasics(double[] weights) {
    double[] row = new double[columns];
    for (int k = 0; k < columns; k++) {
      row[k] = nonbasic[k] < columns ? weights[nonbasic[k]] : 0;
    }
    for (int i = 0; i < rows; i++) {
      if (basic[i] < columns && weights[basic[i]] != 0) {
        addMultiple(row, weights[basic[i]], tableau[i]);
      }
    }
    return row;
  }

  private void addMultiple(double[] target, double factor, double[] source) {
    for (int k = 0; k < target.length; k++) {
      target[k] += factor * source[k];
    }
    work += columns;
  }

  /** False if the rows seem to contradict each other. It may stop short of the optimum. */
  boolean minimize(double[] costs) {
    reducedCosts = inNonbasics(costs);
    blocked = -1;
    return (feasible && primalSteps()) || dualSteps();
  }

  /** Whether they reach the optimum. */
  private boolean primalSteps() {
    for (int left = rows + columns; left > 0; left--) {
      int column = mostGainful();
      if (column < 0) {
        return true;
      }
      move(column, reducedCosts[column] > 0 ? -1 : 1);
    }
    return false;
  }

  private int mostGainful() {
    int best = -1;
    double most = LEAST_GAIN;
    for (int k = 0; k < columns; k++) {
      double gain = Math.abs(reducedCosts[k]) * room(nonbasic[k], -reducedCosts[k]);
      if (gain > most) {
        most = gain;
        best = k;
      }
    }
    return best;
  }

  /** How far a variable can go the way of a number's sign. */
  private double room(int variable, double direction) {
    return Math.max(
        0, direction > 0 ? upper[variable] - values[variable] : values[variable] - lower[variable]);
  }

  /** Moves a nonbasic variable until it or a basic one reaches a limit. */
  private void move(int column, int direction) {
    int variable = nonbasic[column];
    int row = blocking(column, direction);
    if (row >= 0) {
      pivot(
          row,
          column,
          tableau[row][column] * direction > 0 ? upper[basic[row]] : lower[basic[row]]);
      return;
    }
    double step = direction * room(variable, direction);
    for (int i = 0; i < rows; i++) {
      values[basic[i]] += tableau[i][column] * step;
    }
    values[variable] = direction > 0 ? upper[variable] : lower[variable];
    work += 8L * (rows + columns);
  }

  /** The row that stops a move first, by Harris's test; -1 if none does. */
  private int blocking(int column, int direction) {
    double reach = room(nonbasic[column], direction);
    for (int i = 0; i < rows; i++) {
      double rate = tableau[i][column] * direction;
      if (Math.abs(rate) > LEAST_PIVOT) {
        reach = Math.min(reach, (room(basic[i], rate) + FEASIBLE) / Math.abs(rate));
      }
    }
    int best = -1;
    double largest = LEAST_PIVOT;
    for (int i = 0; i < rows; i++) {
      double rate = tableau[i][column] * direction;
      if (Math.abs(rate) > largest && room(basic[i], rate) / Math.abs(rate) <= reach) {
        largest = Math.abs(rate);
        best = i;
      }
    }
    return best;
  }

  private boolean dualSteps() {
    feasible = false;
    for (int k = 0; k < columns; k++) {
      if (Math.abs(reducedCosts[k]) > LEVEL) {
        values[nonbasic[k]] = reducedCosts[k] > 0 ? lower[nonbasic[k]] : upper[nonbasic[k]];
      }
    }
    computeBasics();
    for (int left = 2 * (rows + columns); left > 0; left--) {
      int row = leaving();
      if (row < 0) {
        feasible = true;
        break;
      }
      boolean rises = values[basic[row]] < lower[basic[row]];
      int column = entering(tableau[row], rises);
      if (column < 0) {
        blocked = row;
        return false;
      }
      pivot(row, column, rises ? lower[basic[row]] : upper[basic[row]]);
    }
    return true;
  }

  private void computeBasics() {
    double[] others = new double[columns];
    Arrays.setAll(others, k -> values[nonbasic[k]]);
    for (int i = 0; i < rows; i++) {
      values[basic[i]] = dot(tableau[i], others);
    }
  }

  private double dot(double[] one, double[] other) {
    double sum = 0;
    for (int k = 0; k < one.length; k++) {
      sum += one[k] * other[k];
    }
    work += 2L * columns;
    return sum;
  }

  /** By steepest edge. */
  private int leaving() {
    int best = -1;
    double steepest = 0;
    for (int i = 0; i < rows; i++) {
      int variable = basic[i];
      double breach =
          Math.max(lower[variable] - values[variable], values[variable] - upper[variable]);
      if (breach > FEASIBLE && breach * breach > steepest) {
        double steepness = breach * breach / (1 + dot(tableau[i], tableau[i]));
        if (steepness > steepest) {
          steepest = steepness;
          best = i;
        }
      }
    }
    return best;
  }

  /** Harris's ratio test: the largest pivot among those that nearly tie. */
  private int entering(double[] row, boolean rises) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < columns; k++) {
      if (helps(row, k, rises)) {
        reach = Math.min(reach, (Math.abs(reducedCosts[k]) + LEVEL) / Math.abs(row[k]));
      }
    }
    int best = -1;
    for (int k = 0; k < columns; k++) {
      if (helps(row, k, rises)
          && Math.abs(reducedCosts[k]) / Math.abs(row[k]) <= reach
          && (best < 0 || Math.abs(row[k]) > Math.abs(row[best]))) {
        best = k;
      }
    }
    return best;
  }

  private boolean helps(double[] row, int column, boolean rises) {
    int variable = nonbasic[column];
    return Math.abs(row[column]) > LEAST_PIVOT
        && ((row[column] > 0) == rises
            ? values[variable] < upper[variable]
            : values[variable] > lower[variable]);
  }

  private void pivot(int row, int column, double target) {
    double[] pivots = tableau[row];
    int leaves = basic[row];
    int enters = nonbasic[column];
    double inverse = 1 / pivots[column];
    double step = (target - values[leaves]) * inverse;
    for (int k = 0; k < columns; k++) {
      pivots[k] *= -inverse;
    }
    pivots[column] = inverse;
    for (int i = 0; i < rows; i++) {
      if (i != row && tableau[i][column] != 0) {
        values[basic[i]] += tableau[i][column] * step;
        substitute(tableau[i], column, pivots);
      }
    }
    substitute(reducedCosts, column, pivots);
    values[enters] += step;
    values[leaves] = target;
    basic[row] = enters;
    nonbasic[column] = leaves;
    work += 8L * (rows + columns);
  }

  private void substitute(double[] target, int column, double[] pivots) {
    double factor = target[column];
    target[column] = 0;
    addMultiple(target, factor, pivots);
  }

  double value(int column) {
    return values[column];
  }

  /** For each row: its dual, or after a contradiction its weight in that. */
  double[] multipliers() {
    double[] source = blocked < 0 ? reducedCosts : tableau[blocked];
    double[] multipliers = new double[rows];
    for (int k = 0; k < columns; k++) {
      if (nonbasic[k] >= columns) {
        multipliers[nonbasic[k] - columns] = source[k];
      }
    }
    if (blocked >= 0 && basic[blocked] >= columns) {
      multipliers[basic[blocked] - columns] = -1;
    }
    return multipliers;
  }

  /** Multiplications so far, roughly. */
  long work() {
    return work;
  }
}
