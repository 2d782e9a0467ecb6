package io.ulam.solve.local;

import io.ulam.sparse.SymmetricPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The limited-memory BFGS matrix, unrolled as σI + Σ (b bᵀ − a aᵀ), with Powell's damping (Nocedal
 * and Wright, <i>Numerical Optimization</i>, 2nd ed., sections 7.2 and 18.3). Each a and b is an
 * auxiliary row, so the Newton system stays sparse.
 */
final class LimitedMemory implements Hessian {
  /** Pairs cost little in a small problem, and help most at kinks. */
  private static final int MOST_PAIRS = 16;

  private static final int PAIRS_WHEN_LARGE = 6;
  private static final int LARGE = 500;
  private static final double LEAST_CURVATURE = 0.2;

  /** A step, and the change in the Lagrangian's gradient along it. */
  private record Pair(double[] step, double[] change) {}

  private final int variables;
  private final int capacity;
  private final SymmetricPattern pattern;

  /** The diagonal, and then each b and a in turn. */
  private final double[] values;

  private final Deque<Pair> pairs = new ArrayDeque<>();
  private final List<double[]> terms = new ArrayList<>();
  private @Nullable Point last;
  private double sigma;

  LimitedMemory(int variables) {
    this.variables = variables;
    capacity = variables > LARGE ? PAIRS_WHEN_LARGE : Math.min(MOST_PAIRS, 3 * variables);
    int size = variables + 2 * capacity;
    int[] rows = new int[size + 2 * capacity * variables];
    int[] columns = new int[rows.length];
    Arrays.setAll(rows, k -> k < size ? k : variables + (k - size) / variables);
    Arrays.setAll(columns, k -> k < size ? k : (k - size) % variables);
    pattern = new SymmetricPattern(size, rows, columns);
    values = new double[rows.length];
    reset();
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public SymmetricPattern pattern() {
    return pattern;
  }

  @Override
  public double[] values() {
    return values;
  }

  @Override
  public int auxiliaryNegatives() {
    return capacity;
  }

  @Override
  public void reset() {
    pairs.clear();
    last = null;
    sigma = 1;
    unroll();
  }

  @Override
  public void update(ScaledProblem problem, Point point, double[] multipliers) {
    Point before = last;
    last = point;
    if (before == null) {
      return;
    }
    double[] step = Vectors.plus(point.x(), -1, before.x());
    double[] change =
        Vectors.plus(
            point.lagrangianGradient(1, multipliers),
            -1,
            before.lagrangianGradient(1, multipliers));
    double[] expected = times(step);
    double modelled = Vectors.dot(step, expected);
    if (!(modelled > 0)) {
      return;
    }
    double found = Vectors.dot(step, change);
    if (found < LEAST_CURVATURE * modelled) {
      double share = (1 - LEAST_CURVATURE) * modelled / (modelled - found);
      change = Vectors.plus(Vectors.times(share, change), 1 - share, expected);
    }
    if (pairs.size() == capacity) {
      pairs.removeFirst();
    }
    pairs.addLast(new Pair(step, change));
    sigma = Vectors.clip(Vectors.dot(step, change) / Vectors.dot(step, step), 1e-10, 1e10);
    problem.meter.spend((long) capacity * capacity * variables);
    unroll();
  }

  private void unroll() {
    terms.clear();
    for (Pair pair : pairs) {
      double[] expected = times(pair.step);
      double[] b = Vectors.times(1 / Math.sqrt(Vectors.dot(pair.step, pair.change)), pair.change);
      double[] a = Vectors.times(1 / Math.sqrt(Vectors.dot(pair.step, expected)), expected);
      if (Double.isFinite(Vectors.largest(a) + Vectors.largest(b))) {
        terms.add(b);
        terms.add(a);
      }
    }
    Arrays.fill(values, 0);
    Arrays.fill(values, 0, variables, sigma);
    for (int term = 0; term < 2 * capacity; term++) {
      values[variables + term] = -sign(term);
      if (term < terms.size()) {
        System.arraycopy(terms.get(term), 0, values, pattern.size() + term * variables, variables);
      }
    }
  }

  private static int sign(int term) {
    return term % 2 == 0 ? 1 : -1;
  }

  @Override
  public double[] times(double[] direction) {
    double[] product = Vectors.times(sigma, Arrays.copyOf(direction, variables));
    for (int term = 0; term < terms.size(); term++) {
      double[] vector = terms.get(term);
      double weight = sign(term) * Vectors.dot(vector, direction);
      for (int j = 0; j < variables; j++) {
        product[j] += weight * vector[j];
      }
    }
    return product;
  }
}
