package io.ulam.solve.local;

import io.ulam.random.SplitMix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Units in which, near one point, each variable is about 1 and each function's steepest slope is.
 * All are powers of two, so nothing is rounded.
 *
 * @param variables what each is divided by
 * @param objective what it is multiplied by
 * @param rows what each is multiplied by
 * @param level whether the objective has no slope to speak of, even a little way off
 */
record Scaling(double[] variables, double objective, double[] rows, boolean level) {
  /** Slopes are also taken this share of a unit away, since at the point they may all be 0. */
  private static final double PROBE = 0.1;

  private static final double STEEP = 1e6;
  private static final double LEVEL = 1e-13;
  private static final double LEAST_ROW_SLOPE = 1e-8;
  private static final double LEAST_OBJECTIVE_SLOPE = 1e-150;
  private static final SplitMix DIRECTIONS = new SplitMix(1);

  /** At a point where the functions are no errors. */
  static Scaling at(double[] x, Box box, Box limits, Evaluator evaluator) {
    double[] units = new double[x.length];
    Arrays.setAll(units, j -> powerOfTwo(box.extent(j, x[j])));
    double[] there = steepestSlopes(probe(x, units, box), units, box, evaluator);
    double[] here = steepestSlopes(x, units, box, evaluator);
    double slope = Math.max(here[0], there[0]);
    if (slope > STEEP * Math.max(1, Math.max(here[0], Math.abs(evaluator.objective())))) {
      // The variables may be on a scale far under 1, and the probe on the side of a pole.
      double[] sizes =
          IntStream.range(0, x.length)
              .mapToDouble(j -> Math.min(units[j], Math.abs(x[j])))
              .toArray();
      slope =
          Math.max(
              Math.max(1, here[0]),
              Math.min(slope, steepestSlopes(probe(x, sizes, box), units, box, evaluator)[0]));
      evaluator.computeValues(x);
    }
    double[] rows = new double[limits.size()];
    for (int i = 0; i < rows.length; i++) {
      double violation = Math.abs(evaluator.row(i) - limits.nearest(i, evaluator.row(i)));
      double probed =
          Math.min(
              there[1 + i], STEEP * Math.max(1, Math.max(here[1 + i], Math.abs(evaluator.row(i)))));
      double size = Math.max(Math.max(here[1 + i], probed), Math.min(1, violation));
      rows[i] = size == 0 ? 1 : 1 / powerOfTwo(Math.max(size, LEAST_ROW_SLOPE));
    }
    return new Scaling(
        units,
        slope == 0 ? 1 : 1 / powerOfTwo(Math.max(slope, LEAST_OBJECTIVE_SLOPE)),
        rows,
        slope <= LEVEL * Math.abs(evaluator.objective()));
  }

  private static double[] probe(double[] x, double[] lengths, Box box) {
    double[] probe = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double draw = DIRECTIONS.at(j) - 0.5;
      probe[j] = box.moved(j, x[j], PROBE * lengths[j] * (draw + Math.copySign(0.5, draw)));
    }
    return probe;
  }

  /** Of the objective and then each row; all 0 where one does not exist. */
  private static double[] steepestSlopes(double[] x, double[] units, Box box, Evaluator evaluator) {
    Differentiated nodes = evaluator.nodes;
    double[] slopes = new double[1 + nodes.rows()];
    if (!evaluator.computeValues(x) || !evaluator.computeSlopes(x)) {
      return slopes;
    }
    for (int j = 0; j < units.length; j++) {
      if (box.lower()[j] < box.upper()[j]) {
        slopes[0] = Math.max(slopes[0], Math.abs(evaluator.gradient(j)) * units[j]);
      }
    }
    for (int i = 0; i < nodes.rows(); i++) {
      for (int k = nodes.jacobianStarts[i]; k < nodes.jacobianStarts[i + 1]; k++) {
        int j = nodes.jacobianColumns[k];
        if (box.lower()[j] < box.upper()[j]) {
          slopes[1 + i] = Math.max(slopes[1 + i], Math.abs(evaluator.jacobian(k)) * units[j]);
        }
      }
    }
    return slopes;
  }

  private static double powerOfTwo(double size) {
    return Math.scalb(1.0, Math.min(Math.getExponent(size), Double.MAX_EXPONENT - 1));
  }

  double[] scaled(double[] x) {
    double[] scaled = new double[variables.length];
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] = x[j] / variables[j];
    }
    return scaled;
  }

  double[] unscaled(double[] scaled) {
    double[] x = new double[variables.length];
    for (int j = 0; j < x.length; j++) {
      x[j] = scaled[j] * variables[j];
    }
    return x;
  }

  double[] scaledMultipliers(double[] multipliers) {
    double[] scaled = new double[rows.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = multipliers[i] * objective / rows[i];
    }
    return scaled;
  }

  double[] unscaledMultipliers(double[] scaled) {
    double[] multipliers = new double[rows.length];
    for (int i = 0; i < multipliers.length; i++) {
      multipliers[i] = scaled[i] * rows[i] / objective;
    }
    return multipliers;
  }
}
