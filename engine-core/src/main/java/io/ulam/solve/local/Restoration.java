package io.ulam.solve.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Seeks a feasible point, by minimizing the squared violations within a box: Levenberg and
 * Marquardt's method with projection. Where it gains slowly the rows' curvature is added (Fletcher
 * and Xu, IMA J. Numer. Anal. 7, 1987), so it also converges to a least violation that is not 0.
 */
final class Restoration {
  private static final int MOST_ITERATIONS = 300;
  private static final int MOST_HALVINGS = 12;
  private static final int PATIENCE = 6;
  private static final double SLOW = 0.8;

  private final ScaledProblem problem;
  private final NewtonSystem system;
  private final Box box;

  Restoration(ScaledProblem problem, NewtonSystem system) {
    this(
        problem,
        system,
        new Box(
            Arrays.copyOf(problem.lower, problem.variables),
            Arrays.copyOf(problem.upper, problem.variables)));
  }

  /** Keeps within a smaller box than the problem's. */
  Restoration(ScaledProblem problem, NewtonSystem system, Box box) {
    this.problem = problem;
    this.system = system;
    this.box = box;
  }

  /**
   * The first point whose breach is at most the aim, or else the least violated that it gets to.
   */
  Point from(Point start, double aim) {
    Point point = start;
    double damping = 1e-2;
    boolean slow = false;
    int idle = 0;
    for (int iteration = 0;
        iteration < MOST_ITERATIONS && idle < PATIENCE && point.trial().breach() > aim;
        iteration++) {
      double[] excesses = excesses(point.trial());
      double before = Vectors.dot(excesses, excesses);
      double[] slopes = point.lagrangianGradient(0, excesses);
      double shift = damping * Math.min(Math.sqrt(before), Vectors.largest(slopes));
      Advance advance =
          search(point, slopes, direction(point, excesses, slopes, shift, slow), before);
      if (advance == null) {
        damping *= 1e3;
        idle += 2;
      } else {
        damping = advance.length == 1 ? Math.max(1e-9, damping / 10) : damping * 2 / advance.length;
        slow = advance.squares > SLOW * before;
        idle = advance.squares > (1 - 1e-9) * before ? idle + 1 : 0;
        point = advance.point;
      }
    }
    return point;
  }

  /** Each row's {@link ScaledProblem#excess}. At a least violation they are its multipliers. */
  double[] excesses(Trial trial) {
    double[] excesses = new double[problem.rows];
    Arrays.setAll(excesses, i -> problem.excess(i, trial.rows()[i]));
    return excesses;
  }

  private double[] direction(
      Point point, double[] excesses, double[] slopes, double shift, boolean slow) {
    double[] diagonal = new double[problem.size()];
    double[] right = new double[problem.size()];
    for (int j = 0; j < problem.variables; j++) {
      double x = point.x()[j];
      boolean held =
          (x <= box.lower()[j] && slopes[j] >= 0) || (x >= box.upper()[j] && slopes[j] <= 0);
      diagonal[j] = held ? NewtonSystem.OUT : 0;
    }
    for (int i = 0; i < problem.rows; i++) {
      int k = problem.variables + i;
      diagonal[k] = excesses[i] != 0 || problem.isFixed(k) ? 1 : NewtonSystem.OUT;
      right[k] = -excesses[i];
    }
    if (slow && system.hessian.isExact()) {
      problem.hessian(point, 0, excesses, system.hessian.values());
      system.factorAsMinimum(point.jacobian(), diagonal, shift);
    } else {
      system.factor(point.jacobian(), diagonal, shift, false);
    }
    return system.solve(right);
  }

  private record Advance(Point point, double length, double squares) {}

  private @Nullable Advance search(
      Point point, double[] slopes, double[] direction, double before) {
    double length = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
      Trial trial =
          problem.arrive(point.x(), box.nearest(Vectors.plus(point.x(), length, direction)));
      if (trial != null) {
        double[] excesses = excesses(trial);
        double after = Vectors.dot(excesses, excesses);
        double expected = Vectors.dot(slopes, Vectors.plus(trial.x(), -1, point.x()));
        Point next =
            expected < 0 && after <= before * (1 + 1e-15) + 1e-4 * expected
                ? problem.differentiate(trial)
                : null;
        if (next != null) {
          return new Advance(next, length, after);
        }
      }
    }
    return null;
  }
}
