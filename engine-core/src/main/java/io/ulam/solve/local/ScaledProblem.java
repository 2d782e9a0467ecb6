package io.ulam.solve.local;

import io.ulam.sparse.SymmetricPattern;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A program as the methods see it: within one box, and in the units of one {@link Scaling}. */
final class ScaledProblem {
  /**
   * A point with no greater breach is feasible: a tenth of what the check on the user's model
   * allows.
   */
  static final double FEASIBLE = 1e-7;

  /**
   * The objective is judged no more finely than this share of its steepest slope, as rounding hides
   * the rest.
   */
  private static final double FINEST = 1e-7;

  private static final double SHORT_OF_BOUND = 0.1;

  final int variables;
  final int rows;

  /** Of each variable, and then each row. */
  final double[] lower;

  final double[] upper;
  final Scaling scaling;
  final Meter meter;

  private final Evaluator evaluator;
  private final Box box;
  private final Consumer<double[]> witness;
  private double leastFeasible = Double.POSITIVE_INFINITY;

  /** The witness is shown each feasible point, unscaled, that is better than those before. */
  ScaledProblem(
      Evaluator evaluator,
      Box box,
      Box limits,
      Scaling scaling,
      Meter meter,
      Consumer<double[]> witness) {
    this.evaluator = evaluator;
    this.box = box;
    this.scaling = scaling;
    this.meter = meter;
    this.witness = witness;
    variables = box.size();
    rows = limits.size();
    lower = Arrays.copyOf(scaling.scaled(box.lower()), variables + rows);
    upper = Arrays.copyOf(scaling.scaled(box.upper()), variables + rows);
    for (int i = 0; i < rows; i++) {
      lower[variables + i] = limits.lower()[i] * scaling.rows()[i];
      upper[variables + i] = limits.upper()[i] * scaling.rows()[i];
    }
  }

  int size() {
    return variables + rows;
  }

  /** Whether the objective's formula has a slope by some variable that is not fixed. */
  boolean movesObjective() {
    Differentiated nodes = evaluator.nodes;
    return IntStream.range(0, variables)
        .anyMatch(
            j ->
                !isFixed(j)
                    && !(nodes.graph.isConstant(nodes.gradient[j])
                        && nodes.graph.constant(nodes.gradient[j]) == 0));
  }

  /** Whether a variable is fixed, or a row is an equation. */
  boolean isFixed(int k) {
    return lower[k] == upper[k];
  }

  double nearest(int k, double level) {
    return Vectors.clip(level, lower[k], upper[k]);
  }

  /** How far a row's value is above its limits, or if negative below them. */
  double excess(int row, double value) {
    return value - nearest(variables + row, value);
  }

  /** The length that counts as 1 for a variable at a value. */
  double extent(int variable, double value) {
    double unit = scaling.variables()[variable];
    return box.extent(variable, value * unit) / unit;
  }

  /** How far a variable or row can go from a level, up for a positive sign and else down. */
  double room(int k, double level, double sign) {
    return sign > 0 ? upper[k] - level : level - lower[k];
  }

  /** What a gap in the objective is a share of: its size, or the user's 1 if that is less. */
  double size(double objective) {
    return Math.max(scaling.objective(), Math.abs(objective));
  }

  /** What a slope of the objective is a share of. A large constant in it must not excuse one. */
  double yardstick(double objective) {
    return Vectors.clip(size(objective), FINEST, 1);
  }

  /** The functions after a step, cut off at the bounds; null where one is an error. */
  @Nullable Trial step(double[] from, double length, double[] direction) {
    double[] x = new double[variables];
    for (int j = 0; j < variables; j++) {
      double level = from[j] + length * direction[j];
      // A step that aims at a bound may miss it by a rounding error.
      double noise = 0x1p-50 * Math.abs(length * direction[j]);
      x[j] = level - lower[j] <= noise ? lower[j] : upper[j] - level <= noise ? upper[j] : level;
    }
    return arrive(from, x);
  }

  /**
   * The functions at a point, or if one is an error there, just short of the bounds that were
   * reached on the way.
   */
  @Nullable Trial arrive(double[] from, double[] x) {
    Trial trial = evaluate(x);
    if (trial != null) {
      return trial;
    }
    double[] inside = x.clone();
    for (int j = 0; j < variables; j++) {
      inside[j] += x[j] == lower[j] || x[j] == upper[j] ? SHORT_OF_BOUND * (from[j] - x[j]) : 0;
    }
    return Arrays.equals(inside, x) ? null : evaluate(inside);
  }

  /** Null where a function is an error. */
  @Nullable Trial evaluate(double[] x) {
    double[] unscaled = scaling.unscaled(x);
    if (!Double.isFinite(Vectors.largest(unscaled)) || !evaluator.computeValues(unscaled)) {
      return null;
    }
    double[] values = new double[rows];
    double breach = 0;
    for (int i = 0; i < rows; i++) {
      double factor = scaling.rows()[i];
      values[i] = evaluator.row(i) * factor;
      double violation = Math.abs(excess(i, values[i]));
      double least = Math.min(1, factor);
      if (violation > breach * least) {
        breach = Math.max(breach, violation / Math.max(least, evaluator.largestTerm(i) * factor));
      }
    }
    double objective = evaluator.objective() * scaling.objective();
    if (!Double.isFinite(objective + breach)) {
      return null;
    }
    if (breach <= FEASIBLE && objective < leastFeasible) {
      leastFeasible = objective;
      witness.accept(unscaled);
    }
    return new Trial(x, objective, values, breach);
  }

  /** Null where a slope does not exist. */
  @Nullable Point differentiate(@Nullable Trial trial) {
    if (trial == null || !evaluator.computeSlopesNear(scaling.unscaled(trial.x()), box)) {
      return null;
    }
    double[] units = scaling.variables();
    double[] gradient = new double[variables];
    for (int j = 0; j < variables; j++) {
      gradient[j] = evaluator.gradient(j) * units[j] * scaling.objective();
    }
    int[] starts = evaluator.nodes.jacobianStarts;
    int[] columns = evaluator.nodes.jacobianColumns;
    double[] entries = new double[columns.length];
    for (int i = 0; i < rows; i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        entries[k] = evaluator.jacobian(k) * units[columns[k]] * scaling.rows()[i];
      }
    }
    return Double.isFinite(Vectors.largest(gradient) + Vectors.largest(entries))
        ? new Point(trial, gradient, new Jacobian(starts, columns, entries))
        : null;
  }

  /** The entries of the exact Hessian of weight·f + y·c. */
  void hessian(Point point, double weight, double[] multipliers, double[] into) {
    double[] weights = new double[1 + rows];
    weights[0] = weight * scaling.objective();
    for (int i = 0; i < rows; i++) {
      weights[1 + i] = multipliers[i] * scaling.rows()[i];
    }
    evaluator.computeHessian(scaling.unscaled(point.x()), weights, into);
    SymmetricPattern pattern = evaluator.nodes.second().orElseThrow().pattern();
    for (int k = 0; k < into.length; k++) {
      into[k] *= scaling.variables()[pattern.rows()[k]] * scaling.variables()[pattern.columns()[k]];
    }
  }
}
