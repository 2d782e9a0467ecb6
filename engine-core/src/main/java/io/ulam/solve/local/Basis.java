package io.ulam.solve.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * One basic variable for each held row, chosen by sparse Gaussian elimination, with the LU factors
 * that this leaves. A row that depends on the others gets none.
 */
final class Basis {
  /** A pivot is at least this share of what its row had before elimination. */
  private static final double DEPENDENT = 1e-9;

  /**
   * One step of the elimination.
   *
   * @param earlier the steps whose rows were taken from this one, and how many {@code times} each
   * @param columns of what was left, besides the pivot, with their {@code values}
   */
  private record Pivot(
      int row,
      int column,
      double value,
      int[] earlier,
      double[] times,
      int[] columns,
      double[] values) {}

  private final List<Pivot> pivots = new ArrayList<>();
  private final int[] stepOfColumn;
  private final int rows;
  private final double[] work;
  private boolean complete = true;

  /** The preference weighs each variable's claim to be basic, and is 0 for one that cannot be. */
  Basis(Jacobian jacobian, IntPredicate isHeld, double[] preference, Meter meter) {
    rows = jacobian.rows();
    work = new double[preference.length];
    stepOfColumn = new int[preference.length];
    Arrays.fill(stepOfColumn, -1);
    for (int row = 0; row < rows; row++) {
      if (isHeld.test(row)) {
        eliminate(jacobian, row, preference, meter);
      }
    }
  }

  /** Whether every held row has a basic variable. */
  boolean isComplete() {
    return complete;
  }

  boolean isBasic(int variable) {
    return stepOfColumn[variable] >= 0;
  }

  private void eliminate(Jacobian jacobian, int row, double[] preference, Meter meter) {
    BitSet waiting = new BitSet();
    BitSet filled = new BitSet();
    double largest = 0;
    for (int k = jacobian.starts()[row]; k < jacobian.starts()[row + 1]; k++) {
      if (preference[jacobian.columns()[k]] > 0) {
        add(jacobian.columns()[k], jacobian.values()[k], waiting, filled);
        largest = Math.max(largest, Math.abs(jacobian.values()[k]));
      }
    }
    DoubleStream.Builder times = DoubleStream.builder();
    for (int step = waiting.nextSetBit(0); step >= 0; step = waiting.nextSetBit(step + 1)) {
      Pivot pivot = pivots.get(step);
      double factor = work[pivot.column] / pivot.value;
      work[pivot.column] = 0;
      times.add(factor);
      for (int k = 0; k < pivot.columns.length; k++) {
        add(pivot.columns[k], -factor * pivot.values[k], waiting, filled);
      }
      meter.spend(pivot.columns.length);
    }
    int chosen = choose(filled, preference, DEPENDENT * largest);
    if (chosen >= 0) {
      int[] columns = filled.stream().filter(j -> j != chosen && work[j] != 0).toArray();
      stepOfColumn[chosen] = pivots.size();
      pivots.add(
          new Pivot(
              row,
              chosen,
              work[chosen],
              waiting.stream().toArray(),
              times.build().toArray(),
              columns,
              Arrays.stream(columns).mapToDouble(j -> work[j]).toArray()));
    }
    complete &= chosen >= 0;
    filled.stream().forEach(j -> work[j] = 0);
  }

  private void add(int column, double value, BitSet waiting, BitSet filled) {
    work[column] += value;
    if (isBasic(column)) {
      waiting.set(stepOfColumn[column]);
    } else {
      filled.set(column);
    }
  }

  private int choose(BitSet filled, double[] preference, double least) {
    int chosen = -1;
    double best = 0;
    for (int j = filled.nextSetBit(0); j >= 0; j = filled.nextSetBit(j + 1)) {
      double size = Math.abs(work[j]);
      if (size > least && size * preference[j] > best) {
        best = size * preference[j];
        chosen = j;
      }
    }
    return chosen;
  }

  /** The move of the basic variables alone that changes each held row by a given amount. */
  double[] move(double[] changes) {
    double[] forward = new double[pivots.size()];
    for (int step = 0; step < forward.length; step++) {
      Pivot pivot = pivots.get(step);
      forward[step] = changes[pivot.row];
      for (int k = 0; k < pivot.earlier.length; k++) {
        forward[step] -= pivot.times[k] * forward[pivot.earlier[k]];
      }
    }
    double[] move = new double[work.length];
    for (int step = forward.length - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      double rest = forward[step];
      for (int k = 0; k < pivot.columns.length; k++) {
        rest -= pivot.values[k] * move[pivot.columns[k]];
      }
      move[pivot.column] = rest / pivot.value;
    }
    return move;
  }

  /** The multipliers that make the reduced gradient 0 at every basic variable. */
  double[] multipliers(double[] gradient) {
    double[] reduced = gradient.clone();
    double[] ofSteps = new double[pivots.size()];
    for (int step = 0; step < ofSteps.length; step++) {
      Pivot pivot = pivots.get(step);
      ofSteps[step] = -reduced[pivot.column] / pivot.value;
      for (int k = 0; k < pivot.columns.length; k++) {
        reduced[pivot.columns[k]] += ofSteps[step] * pivot.values[k];
      }
    }
    double[] multipliers = new double[rows];
    for (int step = ofSteps.length - 1; step >= 0; step--) {
      Pivot pivot = pivots.get(step);
      multipliers[pivot.row] = ofSteps[step];
      for (int k = 0; k < pivot.earlier.length; k++) {
        ofSteps[pivot.earlier[k]] -= pivot.times[k] * ofSteps[step];
      }
    }
    return multipliers;
  }
}
