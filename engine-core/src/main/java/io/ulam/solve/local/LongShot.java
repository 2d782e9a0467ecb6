package io.ulam.solve.local;

import io.ulam.random.SplitMix;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks far along the directions in which a stationary point's Lagrangian is level or curves down.
 * A slope too faint for the test of optimality may still lead a long way, down a valley that no one
 * variable follows. Inverse iteration with the Newton system brings such directions out.
 *
 * @param weight of the objective
 * @param held the working set's diagonal
 */
record LongShot(
    ScaledProblem problem,
    NewtonSystem system,
    Point point,
    double weight,
    double[] multipliers,
    double[] held) {
  private static final int INVERSE_ITERATIONS = 3;
  private static final double FURTHEST = 1e18;

  /** A point, unscaled, where the Lagrangian is lower by more than so much. */
  Optional<double[]> lowerBy(double least) {
    double[] downhill = Vectors.times(-1, point.lagrangianGradient(weight, multipliers));
    double[] diagonal = held.clone();
    boolean curvesDown = system.factorAsMinimum(point.jacobian(), diagonal, 0) > 0;
    if (curvesDown) {
      double[] any = new double[problem.variables];
      Arrays.setAll(any, j -> new SplitMix(1).at(j) - 0.25);
      double[] bent = flattest(any);
      Optional<double[]> found = along(bent, least).or(() -> along(Vectors.times(-1, bent), least));
      if (found.isPresent()) {
        return found;
      }
    }
    double[] direction = flattest(downhill);
    if (holdBlocked(direction, diagonal)) {
      system.factorAsMinimum(point.jacobian(), diagonal, 0);
      direction = flattest(downhill);
    }
    return along(direction, least);
  }

  /** With its largest entry 1. */
  private double[] flattest(double[] seed) {
    double[] direction = seed;
    for (int round = 0; round < INVERSE_ITERATIONS && Vectors.largest(direction) > 0; round++) {
      double[] solution =
          Arrays.copyOf(system.solve(Arrays.copyOf(direction, problem.size())), problem.variables);
      direction =
          Vectors.times(1 / Math.max(Double.MIN_NORMAL, Vectors.largest(solution)), solution);
    }
    return direction;
  }

  /** Holds what a direction would push through a limit at once, and says whether there is any. */
  private boolean holdBlocked(double[] direction, double[] diagonal) {
    double[] move = point.jacobian().extended(direction, problem.variables);
    boolean any = false;
    for (int k = 0; k < move.length; k++) {
      if (Math.abs(move[k]) > 1e-9 && problem.room(k, point.level(k), move[k]) < 1e-6) {
        diagonal[k] = k < problem.variables ? NewtonSystem.OUT : 0;
        any = true;
      }
    }
    return any;
  }

  private Optional<double[]> along(double[] direction, double least) {
    double here = DualBound.lagrangian(problem, point.trial(), weight, multipliers);
    double lowest = here;
    double[] best = point.x();
    double[] last = best;
    for (double length = 1.0 / 64; length < FURTHEST; length *= 8) {
      Trial trial = problem.step(point.x(), length, direction);
      if (trial == null || Arrays.equals(trial.x(), last) || breaksAFreeRow(trial)) {
        break;
      }
      double value = DualBound.lagrangian(problem, trial, weight, multipliers);
      if (value > lowest + least) {
        break;
      }
      last = trial.x();
      best = value < lowest ? last : best;
      lowest = Math.min(lowest, value);
    }
    return lowest < here - least ? Optional.of(problem.scaling.unscaled(best)) : Optional.empty();
  }

  private boolean breaksAFreeRow(Trial trial) {
    return IntStream.range(0, problem.rows)
        .anyMatch(
            i ->
                held[problem.variables + i] == NewtonSystem.OUT
                    && Math.abs(problem.excess(i, trial.rows()[i]))
                        > 1e-6 * Math.max(1, Math.abs(trial.rows()[i])));
  }
}
