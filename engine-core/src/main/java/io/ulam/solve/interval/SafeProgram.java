package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A linear program with interval coefficients, whose bounds hold in spite of rounding. The simplex
 * method only proposes multipliers. Whatever they are, the objective is their combination of the
 * rows plus a remainder, and both are enclosed in interval arithmetic (Neumaier and Shcherbina,
 * Math. Program. 99, 2004).
 */
final class SafeProgram {
  /** The simplex method sees a missing end at this many times the size of the other, or of 1. */
  private static final double REACH = 1e6;

  /** Columns times weights. */
  record Terms(int[] columns, Interval[] weights) {}

  private record Row(Terms terms, Interval limits, double scale) {}

  private final Interval[] ranges;
  private final double[] centres;
  private final double[] radii;
  private final int mostRows;
  private final List<Row> rows = new ArrayList<>();
  private final DenseSimplex simplex;
  private double[] multipliers = new double[0];
  private Interval[] remainder = new Interval[0];
  private long termsRead;

  SafeProgram(Interval[] ranges, int mostRows) {
    this.ranges = ranges;
    this.mostRows = mostRows;
    this.centres = new double[ranges.length];
    this.radii = new double[ranges.length];
    this.simplex = new DenseSimplex(ranges.length, mostRows);
    for (int j = 0; j < ranges.length; j++) {
      double reach = REACH * Math.max(1, Math.abs(ranges[j].centre()));
      Interval seen =
          ranges[j].isBounded() ? ranges[j] : ranges[j].intersection(new Interval(-reach, reach));
      centres[j] = seen.centre();
      radii[j] = seen.high() / 2 - seen.low() / 2;
    }
  }

  int rows() {
    return rows.size();
  }

  /** Adds a row, unless it says nothing, cannot be scaled, or there is no room. */
  void add(Terms terms, Interval limits) {
    Interval activity = Operation.ZERO;
    double offset = 0;
    for (int k = 0; k < terms.columns.length; k++) {
      activity = activity.plus(terms.weights[k].times(ranges[terms.columns[k]]));
      offset += terms.weights[k].centre() * centres[terms.columns[k]];
    }
    termsRead += terms.columns.length;
    double[] weights = new double[ranges.length];
    double scale = scaleInto(weights, terms);
    if (activity.isWithin(limits)
        || !(scale > 0 && Double.isFinite(scale + offset))
        || rows.size() == mostRows) {
      return;
    }
    Interval reached =
        limits.intersection(activity).isEmpty() ? limits : limits.intersection(activity);
    double span = terms.columns.length + 1;
    double low = Math.max(-span, Math.min(span, (reached.low() - offset) / scale));
    double high = Math.max(-span, Math.min(span, (reached.high() - offset) / scale));
    simplex.addRow(weights, low, high);
    rows.add(new Row(terms, reached, scale));
  }

  /**
   * Writes the weights of the columns as the simplex method sees them, and gives what they were
   * divided by.
   */
  private double scaleInto(double[] weights, Terms terms) {
    double scale = 0;
    for (int k = 0; k < terms.columns.length; k++) {
      int column = terms.columns[k];
      weights[column] = terms.weights[k].centre() * radii[column];
      scale = Math.max(scale, Math.abs(weights[column]));
    }
    for (int column : terms.columns) {
      weights[column] = scale > 0 && Double.isFinite(scale) ? weights[column] / scale : 0;
    }
    return scale;
  }

  /**
   * No point that meets the rows has a lower objective. It is infinite upwards if there is none.
   */
  double least(Terms objective) {
    double[] costs = new double[ranges.length];
    double scale = scaleInto(costs, objective);
    if (simplex.minimize(costs)) {
      return enclosure(objective, scale).low();
    }
    return enclosure(new Terms(new int[0], new Interval[0]), 1).contains(0)
        ? Double.NEGATIVE_INFINITY
        : Double.POSITIVE_INFINITY;
  }

  private Interval enclosure(Terms objective, double scale) {
    multipliers = simplex.multipliers();
    remainder = new Interval[ranges.length];
    Arrays.fill(remainder, Operation.ZERO);
    subtract(objective, -1);
    Interval sum = Operation.ZERO;
    for (int i = 0; i < multipliers.length; i++) {
      Row row = rows.get(i);
      double multiplier = multipliers[i] * scale / row.scale;
      multipliers[i] = Double.isFinite(multiplier) ? multiplier : 0;
      if (multipliers[i] != 0) {
        sum = sum.plus(row.limits.times(multiplier));
        subtract(row.terms, multiplier);
      }
    }
    for (int j = 0; j < ranges.length; j++) {
      sum = sum.plus(remainder[j].times(ranges[j]));
    }
    termsRead += ranges.length;
    return sum.isEmpty() ? Interval.ALL : sum;
  }

  private void subtract(Terms terms, double multiplier) {
    for (int k = 0; k < terms.columns.length; k++) {
      remainder[terms.columns[k]] =
          remainder[terms.columns[k]].plus(terms.weights[k].times(-multiplier));
    }
    termsRead += terms.columns.length;
  }

  /** Where the last solve ended. */
  double value(int column) {
    double value = centres[column] + radii[column] * simplex.value(column);
    return ranges[column].nearest(Double.isFinite(value) ? value : centres[column]);
  }

  /** Of a row that the last solve had. */
  double multiplier(int row) {
    return multipliers[row];
  }

  /** The size of a column's reduced cost in the last solve. */
  double pressure(int column) {
    return remainder[column].magnitude();
  }

  /** In operations on intervals, each of which is worth some tens of multiplications. */
  long work() {
    return termsRead + simplex.work() / 40;
  }
}
