package io.ulam.solve.local;

import io.ulam.random.SplitMix;

/**
 * Units in which, near one point, each variable is about 1 and each function's steepest slope is.
 * All are powers of two, so nothing is rounded.
 *
 * @param variables what each is divided by
 * @param objective what it is multiplied by
 * @param rows what each is multiplied by
 */
record Scaling(double[] variables, double objective, double[] rows) {
  /** Slopes are also taken this share of a unit away, since at the point they may all be 0. */
  private static final double PROBE = 0.1;

  private static final double LEAST_ROW_SLOPE = 1e-8;
  private static final double LEAST_OBJECTIVE_SLOPE = 1e-30;
  private static final SplitMix DIRECTIONS = new SplitMix(1);

  /** At a point where the functions are no errors. */
  static Scaling at(double[] x, Box box, Box limits, Evaluator evaluator) {
    double[] units = new double[x.length];
    double[] probe = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      units[j] = powerOfTwo(box.extent(j, x[j]));
      double draw = DIRECTIONS.at(j) - 0.5;
      probe[j] = box.moved(j, x[j], PROBE * units[j] * (draw + Math.copySign(0.5, draw)));
    }
    double[] here = new double[1 + limits.size()];
    double[] there = new double[here.length];
    if (evaluator.computeValues(probe) && evaluator.computeSlopes(probe)) {
      steepestSlopes(evaluator, units, box, there);
    }
    if (evaluator.computeSlopes(x)) {
      steepestSlopes(evaluator, units, box, here);
    }
    double[] rows = new double[limits.size()];
    for (int i = 0; i < rows.length; i++) {
      double violation = Math.abs(evaluator.row(i) - limits.nearest(i, evaluator.row(i)));
      double slope =
          Math.max(slope(here[1 + i], there[1 + i], evaluator.row(i)), Math.min(1, violation));
      rows[i] = slope == 0 ? 1 : 1 / powerOfTwo(Math.max(slope, LEAST_ROW_SLOPE));
    }
    double slope = slope(here[0], there[0], evaluator.objective());
    return new Scaling(
        units, slope == 0 ? 1 : 1 / powerOfTwo(Math.max(slope, LEAST_OBJECTIVE_SLOPE)), rows);
  }

  /** A probe that lands on the side of a pole or an exponential says nothing of the point. */
  private static double slope(double here, double there, double value) {
    return Math.max(here, Math.min(there, 1e6 * Math.max(1, Math.max(here, Math.abs(value)))));
  }

  private static void steepestSlopes(
      Evaluator evaluator, double[] units, Box box, double[] slopes) {
    Differentiated nodes = evaluator.nodes;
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
