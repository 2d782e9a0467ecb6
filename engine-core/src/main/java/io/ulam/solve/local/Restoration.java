package io.ulam.solve.local;

import java.util.Arrays;
import java.util.Optional;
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

  /**
   * From a least violation, a distant point at which the violated rows are clearly nearer to
   * holding. It takes an exact Hessian.
   */
  Optional<double[]> longShot(Point point) {
    double[] excesses = excesses(point.trial());
    double squares = Vectors.dot(excesses, excesses);
    double[] diagonal =
        diagonal(point, excesses, point.lagrangianGradient(0, excesses), 1e-5 * squares);
    problem.hessian(point, 0, excesses, system.hessian.values());
    return new LongShot(problem, system, point, 0, excesses, diagonal).lowerBy(1e-4 * squares);
  }

  /**
   * Holds the variables that a slope of at least so much presses on a bound, and leaves out the
   * rows that hold.
   */
  private double[] diagonal(Point point, double[] excesses, double[] slopes, double pressing) {
    double[] diagonal = new double[problem.size()];
    for (int j = 0; j < problem.variables; j++) {
      double x = point.x()[j];
      boolean held =
          problem.isFixed(j)
              || (x <= box.lower()[j] && slopes[j] >= pressing)
              || (x >= box.upper()[j] && slopes[j] <= -pressing);
      diagonal[j] = held ? NewtonSystem.OUT : 0;
    }
    for (int k = problem.variables; k < diagonal.length; k++) {
      diagonal[k] =
          excesses[k - problem.variables] != 0 || problem.isFixed(k) ? 1 : NewtonSystem.OUT;
    }
    return diagonal;
  }

  private double[] direction(
      Point point, double[] excesses, double[] slopes, double shift, boolean slow) {
    double[] diagonal = diagonal(point, excesses, slopes, 0);
    double[] right = Vectors.joined(new double[problem.variables], Vectors.times(-1, excesses));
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
