package io.ulam.solve.multistart;

import io.ulam.kernel.PointProgram;
import io.ulam.solve.local.NonlinearProgram;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Ranks sample points by an exact penalty function, f + Σ w·violation, on the vector kernel. With
 * each weight above its row's multiplier, its minima are the program's, so points cluster around
 * those.
 */
public final class Landscape {
  private static final int MOST_FOR_MEDIAN = 63;

  private final NonlinearProgram program;
  private final PointProgram functions;

  public Landscape(NonlinearProgram program) {
    this.program = program;
    this.functions = new PointProgram(program.functions());
  }

  public NonlinearProgram program() {
    return program;
  }

  /** Infinite where a function is an error. The multipliers are the largest seen at any optimum. */
  double[] heights(List<double[]> points, double[] multipliers) {
    double[] heights = new double[points.size()];
    double[] weights = new double[program.rows()];
    functions.run(
        points,
        (first, count, memory, offsets) -> {
          if (first == 0) {
            weigh(count, memory, offsets, multipliers, weights);
          }
          System.arraycopy(memory, offsets[0], heights, first, count);
          for (int root = 1; root < offsets.length; root++) {
            for (int k = 0; k < count; k++) {
              double value = memory[offsets[root] + k];
              heights[first + k] +=
                  root <= weights.length
                      ? weights[root - 1] * violation(root - 1, value)
                      : 0 * value;
            }
          }
        });
    Arrays.setAll(
        heights, k -> Double.isFinite(heights[k]) ? heights[k] : Double.POSITIVE_INFINITY);
    return heights;
  }

  private double violation(int row, double value) {
    return Math.abs(value - program.limits().nearest(row, value));
  }

  /** Before any multiplier is known, a row's usual violation costs the objective's usual spread. */
  private void weigh(
      int count, double[] memory, int[] offsets, double[] multipliers, double[] weights) {
    if (weights.length == 0) {
      return;
    }
    int some = Math.min(count, MOST_FOR_MEDIAN);
    double spread = usual(some, k -> memory[offsets[0] + k] - memory[offsets[0] + (k + 1) % some]);
    for (int i = 0; i < weights.length; i++) {
      int row = i;
      weights[i] =
          Math.max(
              2 * multipliers[i],
              spread / usual(some, k -> violation(row, memory[offsets[1 + row] + k])));
    }
  }

  /** The median of the sizes that are finite and not 0, or else 1. */
  private static double usual(int count, IntToDoubleFunction values) {
    double[] sizes = new double[count];
    int kept = 0;
    for (int k = 0; k < count; k++) {
      sizes[kept] = Math.abs(values.applyAsDouble(k));
      kept += sizes[kept] > 0 && Double.isFinite(sizes[kept]) ? 1 : 0;
    }
    Arrays.sort(sizes, 0, kept);
    return kept == 0 ? 1 : sizes[kept / 2];
  }
}
