package io.ulam.solve.local;

import java.util.Arrays;

/**
 * Solves an {@link ElasticQp} by the method of multipliers. Each round minimizes a piecewise
 * quadratic, by Newton steps and an exact line search (Hermans, Themelis and Patrinos, Math.
 * Program. Comput. 14, 2022). Capping the multipliers at the penalty makes the rows elastic.
 */
final class PenalizedQp {
  private final ScaledProblem problem;
  private final NewtonSystem system;
  private final Point point;
  private final double penalty;

  /** The multipliers of the round before. */
  private double[] anchors;

  private double[] move;
  private double shift;
  private double softness;

  PenalizedQp(
      ScaledProblem problem,
      NewtonSystem system,
      Point point,
      double[] guess,
      double penalty,
      double leastShift) {
    this.problem = problem;
    this.system = system;
    this.point = point;
    this.penalty = penalty;
    this.shift = leastShift;
    this.anchors = Vectors.joined(new double[problem.variables], guess);
    this.move = new double[problem.size()];
  }

  /** One round, in which a constraint gives way by the softness times its multiplier's change. */
  Step solve(double newSoftness) {
    softness = newSoftness;
    Side[] sides = sides();
    for (int left = 20 + Math.min(problem.size(), 100); left > 0; left--) {
      double[] direction = newtonDirection(sides);
      double length = lineSearch(direction);
      move = Vectors.plus(move, length, direction);
      Side[] before = sides;
      sides = sides();
      if (!(length > 0) || Arrays.equals(before, sides)) {
        break;
      }
    }
    anchors = multipliers();
    double[] inside = new double[problem.variables];
    for (int j = 0; j < inside.length; j++) {
      double x = point.x()[j];
      inside[j] =
          (sides[j].isHeld() ? sides[j].limit(problem, j) : problem.nearest(j, x + move[j])) - x;
    }
    return new Step(point.jacobian().extended(inside, inside.length), anchors, shift, sides);
  }

  private double level(int k) {
    return point.level(k) + move[k] + softness * anchors[k];
  }

  private double cap(int k) {
    return k < problem.variables ? Double.POSITIVE_INFINITY : penalty;
  }

  private double multiplier(int k, double level) {
    return Vectors.clip((level - problem.nearest(k, level)) / softness, -cap(k), cap(k));
  }

  private double[] multipliers() {
    double[] multipliers = new double[problem.size()];
    Arrays.setAll(multipliers, k -> multiplier(k, level(k)));
    return multipliers;
  }

  private Side[] sides() {
    Side[] sides = new Side[problem.size()];
    for (int k = 0; k < sides.length; k++) {
      double multiplier = multiplier(k, level(k));
      sides[k] =
          Math.abs(multiplier) == cap(k)
              ? Side.givenUp(multiplier)
              : problem.isFixed(k)
                  ? Side.LOWER
                  : multiplier == 0 ? Side.FREE : Side.held(multiplier);
    }
    return sides;
  }

  private double[] newtonDirection(Side[] sides) {
    int n = problem.variables;
    double[] diagonal = new double[problem.size()];
    for (int k = 0; k < diagonal.length; k++) {
      if (k < n) {
        diagonal[k] = problem.isFixed(k) ? NewtonSystem.OUT : sides[k].isHeld() ? 1 / softness : 0;
      } else {
        diagonal[k] = sides[k].isHeld() ? softness : NewtonSystem.OUT;
      }
    }
    shift = system.factorAsMinimum(point.jacobian(), diagonal, shift);
    double[] multipliers = multipliers();
    double[] downhill =
        Vectors.plus(Step.downhill(system, point, move, multipliers, shift), -1, multipliers);
    return point.jacobian().extended(system.solve(Arrays.copyOf(downhill, problem.size())), n);
  }

  /** The slope is piecewise linear, so its root is found by bisecting among its corners. */
  private double lineSearch(double[] direction) {
    double[] bent = Vectors.plus(system.hessian.times(direction), shift, direction);
    double first = Vectors.dot(point.gradient(), direction) + Vectors.dot(bent, move);
    double second = Vectors.dot(bent, direction);
    double[] corners = corners(direction);
    int low = 0;
    int high = corners.length - 1;
    double atLow = first + penaltySlope(direction, 0);
    double atHigh = first + second + penaltySlope(direction, 1);
    if (!(atLow < 0) || atHigh <= 0) {
      return atLow < 0 ? 1 : 0;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      double slope = first + corners[middle] * second + penaltySlope(direction, corners[middle]);
      if (slope < 0) {
        low = middle;
        atLow = slope;
      } else {
        high = middle;
        atHigh = slope;
      }
    }
    return corners[low] + (corners[high] - corners[low]) * atLow / (atLow - atHigh);
  }

  private double penaltySlope(double[] direction, double length) {
    double slope = 0;
    for (int k = 0; k < direction.length; k++) {
      slope += direction[k] * multiplier(k, level(k) + length * direction[k]);
    }
    return slope;
  }

  /** 0, the lengths at which something changes its side, and 1. */
  private double[] corners(double[] direction) {
    double[] corners = new double[2 + 4 * direction.length];
    int count = 1;
    for (int k = 0; k < direction.length; k++) {
      double zone = softness * cap(k);
      for (int edge = 0; edge < 4; edge++) {
        double level =
            edge < 2
                ? problem.lower[k] - (edge == 0 ? zone : 0)
                : problem.upper[k] + (edge == 3 ? zone : 0);
        double length = (level - level(k)) / direction[k];
        if (length > 0 && length < 1) {
          corners[count++] = length;
        }
      }
    }
    corners[count++] = 1;
    Arrays.sort(corners, 0, count);
    return Arrays.copyOf(corners, count);
  }
}
