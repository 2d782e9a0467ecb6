package io.ulam.solve.cpsat;

import io.ulam.solve.linear.LinearProgram;
import java.util.Arrays;

/** The whole values that each column may take. They only ever narrow. */
final class Domains {
  /** Doubles hold every whole number up to this. */
  private static final double EXACT = 0x1p53;

  private final double[] lower;
  private final double[] upper;

  Domains(LinearProgram program) {
    lower = Arrays.stream(program.columnLower()).map(x -> -WholeRow.wholeAtMost(-x, 1)).toArray();
    upper = Arrays.stream(program.columnUpper()).map(x -> WholeRow.wholeAtMost(x, 1)).toArray();
  }

  int columns() {
    return lower.length;
  }

  long lower(int column) {
    return (long) lower[column];
  }

  long upper(int column) {
    return (long) upper[column];
  }

  boolean anyIsEmpty() {
    for (int column = 0; column < columns(); column++) {
      if (lower[column] > upper[column]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the columns' sizes add up to little, as CP-SAT demands. */
  boolean areSmall() {
    double total = 0;
    for (int column = 0; column < columns(); column++) {
      total += size(column);
    }
    return total <= WholeSum.LARGEST;
  }

  /** Whether no part of the sum can pass {@link WholeSum#LARGEST} in size. */
  boolean keepSmall(WholeSum sum) {
    double total = 0;
    for (int k = 0; k < sum.size(); k++) {
      total += Math.abs((double) sum.coefficients()[k]) * size(sum.columns()[k]);
    }
    return total <= WholeSum.LARGEST;
  }

  /** The least value of a sum that is kept small. */
  long least(WholeSum sum) {
    long total = 0;
    for (int k = 0; k < sum.size(); k++) {
      total += (long) leastTerm(sum, k);
    }
    return total;
  }

  /** Narrows each column to what a row leaves it when the others are at their most helpful. */
  void propagate(WholeRow row) {
    propagate(row.sum(), row.upper());
    propagate(row.sum().negated(), -row.lower());
  }

  private void propagate(WholeSum sum, double atMost) {
    double room = atMost;
    double magnitude = Math.abs(atMost);
    int endless = 0;
    for (int k = 0; k < sum.size(); k++) {
      double term = leastTerm(sum, k);
      if (Double.isInfinite(term)) {
        endless++;
      } else {
        room -= term;
        magnitude += Math.abs(term);
      }
    }
    if (endless > 1 || magnitude >= EXACT) {
      return;
    }
    for (int k = 0; k < sum.size(); k++) {
      double term = leastTerm(sum, k);
      if (endless == 0) {
        limitTerm(sum.columns()[k], sum.coefficients()[k], (long) (room + term));
      } else if (Double.isInfinite(term)) {
        limitTerm(sum.columns()[k], sum.coefficients()[k], (long) room);
      }
    }
  }

  private void limitTerm(int column, long coefficient, long atMost) {
    double steps = (double) Math.floorDiv(atMost, Math.abs(coefficient));
    if (coefficient > 0) {
      upper[column] = Math.min(upper[column], steps);
    } else {
      lower[column] = Math.max(lower[column], -steps);
    }
  }

  /** A huge one is understated, which is safe, so that sums of them stay exact. */
  private double leastTerm(WholeSum sum, int k) {
    double coefficient = (double) sum.coefficients()[k];
    double term = coefficient * (coefficient > 0 ? lower : upper)[sum.columns()[k]];
    return term < -WholeSum.LARGEST
        ? Double.NEGATIVE_INFINITY
        : Math.min(term, 2.0 * WholeSum.LARGEST);
  }

  private double size(int column) {
    return Math.max(Math.abs(lower[column]), Math.abs(upper[column]));
  }
}
