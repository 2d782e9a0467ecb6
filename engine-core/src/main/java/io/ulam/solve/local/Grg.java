package io.ulam.solve.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The generalized reduced gradient method (Lasdon, Waren, Jain and Ratner, ACM TOMS 4, 1978). The
 * binding rows determine some basic variables from the rest. The free ones among the rest, the
 * superbasic variables, take a Newton step on the reduced problem, and Newton's method on the basic
 * ones restores the rows. Every iterate after the first phase is feasible.
 */
final class Grg {
  private static final double BINDING = 1e-9;
  private static final double RESTORED = 1e-12;

  /** What will do where rounding keeps Newton's method from that. */
  private static final double NEARLY_RESTORED = 1e-9;

  private static final int MOST_NEWTON_STEPS = 12;
  private static final int MOST_FAILURES = 4;

  /** Only at a degenerate point is a variable on its bound basic. */
  private static final double ON_BOUND = 1e-8;

  private static final double NEVER_GIVEN_UP = 1e7;

  private final ScaledProblem problem;
  private final NewtonSystem system;
  private final Damping damping;
  private Point point;
  private @Nullable Basis basis;

  private Grg(ScaledProblem problem, NewtonSystem system, Course.Stand start) {
    this.problem = problem;
    this.system = system;
    damping = new Damping(Math.min(0.05, start.error()));
    point = new Restoration(problem, system).from(start.point(), RESTORED);
  }

  static void run(ScaledProblem problem, NewtonSystem system, Course course) {
    Grg grg = new Grg(problem, system, course.stand());
    if (!course.isOptimal(grg.point, course.stand().multipliers())
        && grg.point.trial().breach() <= ScaledProblem.FEASIBLE) {
      grg.iterate(course);
    }
  }

  private void iterate(Course course) {
    double[] multipliers = course.stand().multipliers();
    int failures = 0;
    while (true) {
      Side[] binding = Side.activeAt(problem, point, BINDING);
      Basis chosen = choose(point, binding);
      basis = chosen;
      boolean degenerate = isDegenerate(chosen, binding) || failures > 0;
      multipliers = degenerate ? multipliers : chosen.multipliers(point.gradient());
      if (course.endsAt(point, multipliers)) {
        return;
      }
      system.hessian.update(problem, point, multipliers);
      // At a degenerate point the basis may price an edge that is blocked at once.
      Step step =
          degenerate
              ? new ElasticQp(problem, system, point, multipliers, NEVER_GIVEN_UP)
                  .solve(binding, damping.shift())
              : reducedNewtonStep(binding, multipliers);
      multipliers = step.rowMultipliers(problem);
      if (degenerate && course.isOptimal(point, multipliers)) {
        return;
      }
      double length = search(step, binding, degenerate);
      if (length > 0) {
        failures = 0;
        damping.after(length, step.shift());
      } else if (++failures > MOST_FAILURES || (degenerate && !damping.raise(step.shift()))) {
        return;
      }
    }
  }

  /** Prefers variables that are far from their bounds, and those that are basic already. */
  private Basis choose(Point at, Side[] sides) {
    double[] preference = new double[problem.variables];
    for (int j = 0; j < preference.length; j++) {
      double x = at.x()[j];
      double room = Math.min(problem.room(j, x, -1), problem.room(j, x, 1)) / problem.extent(j, x);
      double loyalty = basis != null && basis.isBasic(j) ? 4 : 1;
      preference[j] =
          problem.isFixed(j)
              ? 0
              : room <= BINDING ? ON_BOUND : loyalty * Vectors.clip(10 * room, 1e-3, 1);
    }
    return new Basis(
        at.jacobian(), row -> sides[problem.variables + row].isHeld(), preference, problem.meter);
  }

  private boolean isDegenerate(Basis chosen, Side[] binding) {
    return !chosen.isComplete()
        || IntStream.range(0, problem.variables)
            .anyMatch(j -> chosen.isBasic(j) && binding[j].isHeld());
  }

  /**
   * Frees what the reduced gradient draws off its limit, and holds it again if the step would not.
   */
  private Step reducedNewtonStep(Side[] binding, double[] multipliers) {
    double[] pressures =
        Vectors.joined(Vectors.times(-1, point.lagrangianGradient(1, multipliers)), multipliers);
    Side[] sides = binding.clone();
    for (int k = 0; k < sides.length; k++) {
      sides[k] = !problem.isFixed(k) && sides[k].sign * pressures[k] < 0 ? Side.FREE : sides[k];
    }
    while (true) {
      Step step = Step.on(problem, system, point, sides, multipliers, 0, damping.shift());
      boolean outward = false;
      for (int k = 0; k < sides.length; k++) {
        if (sides[k] == Side.FREE && binding[k].sign * step.move()[k] > 0) {
          sides[k] = binding[k];
          outward = true;
        }
      }
      if (!outward) {
        return step;
      }
    }
  }

  /**
   * Moves along a step, and gives the share that was good of what the limits allow: 0 if none is.
   */
  private double search(Step step, Side[] binding, boolean degenerate) {
    double[] multipliers = step.rowMultipliers(problem);
    Side[] kept = new Side[binding.length];
    Arrays.setAll(
        kept, k -> binding[k].isHeld() && step.sides()[k].isHeld() ? binding[k] : Side.FREE);
    double before = onRows(point.trial(), kept, multipliers);
    double slope = Vectors.dot(point.gradient(), step.move()) - (before - point.objective());
    double noise = Backtracking.rounding(Math.abs(before) + Vectors.largest(multipliers));
    double blocked = firstLimit(step, binding);
    double length = Backtracking.firstLength(point, step.move());
    for (int attempt = 0; attempt < Backtracking.MOST_TRIALS && slope <= noise; attempt++) {
      Trial trial = problem.step(point.x(), length, step.move());
      Point next = restored(trial, kept, degenerate);
      double after = next == null ? Double.NaN : onRows(next.trial(), kept, multipliers);
      if (next != null
          && Backtracking.isSufficient(before + noise, after, Math.min(length, blocked) * slope)) {
        boolean moved = !Arrays.equals(next.x(), point.x());
        point = next;
        return moved ? Math.min(1, length / blocked) : 0;
      }
      double shorter = Backtracking.shorter(length, slope, after - before);
      length = length > blocked && (shorter < blocked || attempt >= 2) ? blocked : shorter;
    }
    return 0;
  }

  /** The objective as it would be with the held rows exactly on their limits. */
  private double onRows(Trial trial, Side[] sides, double[] multipliers) {
    double value = trial.objective();
    for (int i = 0; i < problem.rows; i++) {
      int k = problem.variables + i;
      value +=
          sides[k].isHeld() ? multipliers[i] * (trial.rows()[i] - sides[k].limit(problem, k)) : 0;
    }
    return value;
  }

  /** The ratio test: the share of a step, up to 1, at which something new reaches a limit. */
  private double firstLimit(Step step, Side[] binding) {
    double first = 1;
    for (int k = 0; k < binding.length; k++) {
      double move = step.move()[k];
      if (move != 0 && !problem.isFixed(k) && binding[k].sign * move <= 0) {
        first = Math.min(first, problem.room(k, point.level(k), move) / Math.abs(move));
      }
    }
    return first;
  }

  /**
   * Newton's method on the basic variables. A row that is overstepped is held too, and a basic
   * variable that reaches a bound leaves the basis. Null if it does not converge.
   */
  private @Nullable Point restored(@Nullable Trial start, Side[] kept, boolean degenerate) {
    Side[] sides = kept.clone();
    Point first = problem.differentiate(start);
    Point at = first;
    double before = Double.POSITIVE_INFINITY;
    for (int iteration = 0; at != null && iteration < MOST_NEWTON_STEPS; iteration++) {
      double[] changes = new double[problem.rows];
      boolean grew = false;
      for (int i = 0; i < problem.rows; i++) {
        int k = problem.variables + i;
        double excess = problem.excess(i, at.rows()[i]);
        if (!sides[k].isHeld() && Math.abs(excess) > RESTORED) {
          sides[k] = Side.held(excess);
          grew = true;
        }
        changes[i] = sides[k].isHeld() ? sides[k].limit(problem, k) - at.rows()[i] : 0;
      }
      double miss = Vectors.largest(changes);
      boolean stuck = !grew && miss > 0.9 * before;
      if ((miss <= RESTORED || stuck) && at.trial().breach() <= NEARLY_RESTORED) {
        return at;
      }
      if (stuck) {
        break;
      }
      before = miss;
      at = problem.differentiate(problem.step(at.x(), 1, choose(at, sides).move(changes)));
    }
    if (first == null || !degenerate) {
      return null;
    }
    // Every basis may then push some variable through its bound.
    Point nearest = new Restoration(problem, system).from(first, RESTORED);
    return nearest.trial().breach() <= NEARLY_RESTORED ? nearest : null;
  }
}
