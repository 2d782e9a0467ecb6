package io.ulam.solve.local;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sequential linear-quadratic programming (Byrd, Gould, Nocedal and Waltz, Math. Program. 100,
 * 2004). An LP in a trust region of its own picks the active set, and an equality-constrained QP on
 * that set takes the step. Both are judged by the ℓ1 penalty function.
 */
final class Slqp {
  private static final double MOST_PENALTY = 1e9;
  private static final double LEAST_RADIUS = 1e-14;

  /** Under this an LP sees only rounding errors. */
  private static final double LEAST_LINEAR_RADIUS = 1e-9;

  private static final int MOST_HALVINGS = 30;

  private final ScaledProblem problem;
  private final NewtonSystem system;
  private Point point;
  private double[] multipliers;
  private double penalty;
  private double radius = 1;
  private double linearRadius = 0.5;

  private Slqp(ScaledProblem problem, NewtonSystem system, Course.Stand start) {
    this.problem = problem;
    this.system = system;
    point = start.point();
    multipliers = start.multipliers();
    penalty = Math.max(1, 2 * Vectors.largest(multipliers));
  }

  static void run(ScaledProblem problem, NewtonSystem system, Course course) {
    new Slqp(problem, system, course.stand()).iterate(course);
  }

  private void iterate(Course course) {
    while (radius > LEAST_RADIUS) {
      LinearStep linear = steered();
      if (linear == null || course.isOptimal(point, linear.multipliers())) {
        return;
      }
      multipliers = leastSquaresMultipliers(linear);
      if (course.endsAt(point, multipliers)) {
        return;
      }
      system.hessian.update(problem, point, multipliers);
      double share = cauchyShare(linear.move());
      double[] cauchy = Vectors.times(share, linear.move());
      Step equality = withinRadius(linear.sides());
      double[] move = toward(cauchy, equality.move());
      double ratio = take(move, equality);
      resize(ratio, largest(move), largest(cauchy), share);
    }
  }

  private double largest(double[] move) {
    return Vectors.largest(move, problem.variables);
  }

  /**
   * Raises the penalty until the LP gains a fair share of the feasibility that it could (Byrd,
   * Nocedal and Waltz, Optim. Methods Softw. 23, 2008).
   */
  private @Nullable LinearStep steered() {
    double negligible = 1e-7 * linearRadius;
    double now = violation(point.rows());
    LinearStep step = LinearStep.of(problem, point, linearRadius, 1, penalty);
    if (step != null && violationAfter(step.move()) > negligible) {
      LinearStep keenest = LinearStep.of(problem, point, linearRadius, 0, 1);
      double least = keenest == null ? now : violationAfter(keenest.move());
      double aim = negligible + (least <= negligible ? least : now - 0.3 * (now - least));
      while (step != null && violationAfter(step.move()) > aim && penalty < MOST_PENALTY) {
        penalty *= 10;
        step = LinearStep.of(problem, point, linearRadius, 1, penalty);
      }
    }
    if (step != null && now > negligible) {
      // The model must also fall by a share of what feasibility gains.
      double relief = now - violationAfter(step.move());
      double needed = 2 * Vectors.dot(point.gradient(), step.move()) / relief;
      penalty = relief > negligible ? Vectors.clip(needed, penalty, MOST_PENALTY) : penalty;
    }
    return step;
  }

  private double[] leastSquaresMultipliers(LinearStep linear) {
    int n = problem.variables;
    system.factor(point.jacobian(), Side.diagonal(linear.sides(), n), 1, false);
    double[] change =
        system.solve(
            Arrays.copyOf(
                Vectors.times(-1, point.lagrangianGradient(1, linear.multipliers())),
                problem.size()));
    double[] estimates = new double[problem.rows];
    for (int i = 0; i < estimates.length; i++) {
      double estimate = Vectors.clip(linear.multipliers()[i] + change[n + i], -penalty, penalty);
      estimates[i] =
          problem.isFixed(n + i) || linear.sides()[n + i].sign * estimate > 0 ? estimate : 0;
    }
    return estimates;
  }

  /**
   * The share of the LP's step along which the quadratic model keeps a tenth of the linear one's
   * gain.
   */
  private double cauchyShare(double[] move) {
    double share = Math.min(1, radius / largest(move));
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      double[] part = Vectors.times(share, move);
      if (gain(part) >= 0.1 * linearGain(part)) {
        break;
      }
    }
    return share;
  }

  /**
   * The QP's step, with the Hessian shifted until it fits the trust region or will shrink no more.
   */
  private Step withinRadius(Side[] sides) {
    Step step = Step.on(problem, system, point, sides, multipliers, penalty, 0);
    for (int attempt = 0; attempt < 8 && largest(step.move()) > 1.2 * radius; attempt++) {
      double length = largest(step.move());
      double shift = Math.max(step.shift(), 1e-9) * Math.max(3, length / radius);
      step =
          Step.on(
              problem,
              system,
              point,
              sides,
              multipliers,
              penalty,
              Math.max(shift, attempt * 1e-2 * Vectors.largest(point.gradient()) / radius));
      if (attempt > 2 && largest(step.move()) > 0.9 * length) {
        break;
      }
    }
    return step;
  }

  /**
   * The furthest point from the Cauchy point toward the QP's, by halving, that the model likes as
   * well.
   */
  private double[] toward(double[] cauchy, double[] target) {
    double[] onward = Vectors.plus(target, -1, cauchy);
    double enough = gain(cauchy) - noise();
    double share = Math.min(1, 1.2 * radius / largest(onward));
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      double[] move = new double[problem.variables];
      for (int j = 0; j < move.length; j++) {
        move[j] =
            Vectors.clip(
                cauchy[j] + share * onward[j],
                problem.lower[j] - point.x()[j],
                problem.upper[j] - point.x()[j]);
      }
      move = point.jacobian().extended(move, move.length);
      if (gain(move) >= enough) {
        return move;
      }
    }
    return cauchy;
  }

  /** Moves if the penalty function falls, and gives its fall as a share of the model's. */
  private double take(double[] move, Step equality) {
    Trial trial = problem.step(point.x(), 1, move);
    double ratio = ratio(trial, move);
    if (trial != null && ratio < 0.75) {
      Trial corrected = equality.correction(problem, system, trial);
      if (ratio(corrected, move) > ratio) {
        ratio = ratio(corrected, move);
        trial = corrected;
      }
    }
    Point next = ratio > 1e-8 ? problem.differentiate(trial) : null;
    if (next == null) {
      return 0;
    }
    point = next;
    // A penalty far above the multipliers only shortens the steps.
    if (point.trial().breach() < 1e-3) {
      penalty = Math.min(penalty, Math.max(penalty / 3, 10 * Vectors.largest(multipliers) + 1e-3));
    }
    return ratio;
  }

  private double ratio(@Nullable Trial trial, double[] move) {
    double expected = gain(move) + noise();
    return trial == null || !(expected > 0)
        ? Double.NEGATIVE_INFINITY
        : (merit(point.trial()) - merit(trial) + noise()) / expected;
  }

  private void resize(double ratio, double length, double cauchyLength, double share) {
    if (ratio > 0) {
      double wanted = Math.max(1.2 * Math.max(length, cauchyLength), 0.1 * linearRadius);
      linearRadius =
          Math.min(
              share == 1 && ratio >= 0.3 ? 2 * wanted : wanted,
              (share == 1 ? 7 : 1) * linearRadius);
    } else {
      linearRadius = Math.min(linearRadius, Math.max(0.5 * length, 0.1 * linearRadius));
    }
    linearRadius = Math.max(linearRadius, LEAST_LINEAR_RADIUS);
    radius =
        ratio >= 0.3
            ? Math.max(radius, (ratio >= 0.9 ? 7 : 2) * length)
            : ratio > 0 ? radius : 0.4 * Math.min(radius, length);
  }

  private double noise() {
    return Backtracking.rounding(Math.abs(point.objective()) + (problem.rows > 0 ? penalty : 0));
  }

  private double merit(Trial trial) {
    return trial.objective() + penalty * violation(trial.rows());
  }

  private double gain(double[] move) {
    return linearGain(move) - Vectors.dot(system.hessian.times(move), move) / 2;
  }

  private double linearGain(double[] move) {
    return penalty * (violation(point.rows()) - violationAfter(move))
        - Vectors.dot(point.gradient(), move);
  }

  private double violationAfter(double[] move) {
    return violation(
        Vectors.plus(point.rows(), 1, Arrays.copyOfRange(move, problem.variables, problem.size())));
  }

  private double violation(double[] rows) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += Math.abs(problem.excess(i, rows[i]));
    }
    return sum;
  }
}
