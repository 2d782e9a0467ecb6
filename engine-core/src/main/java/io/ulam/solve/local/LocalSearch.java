package io.ulam.solve.local;

import io.ulam.solve.local.LocalResult.Ending;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Searches from one start after another, for one thread. A result depends on its start, box and
 * tactics alone, unless time runs out.
 */
public final class LocalSearch {
  /** A method runs for so many iterations, and is then scaled anew where it stands. */
  private static final int ITERATIONS = 250;

  private static final int MOST_SCALINGS = 12;
  private static final int MOST_ESCAPES = 20;

  /** How far, in extents, searches start from a point that may be a saddle or is stuck. */
  private static final double[] ESCAPES = {0.03, 0.03, 0.5, 0.5};

  /** Beyond this a variable, or the objective beyond its square, is taken to have no limit. */
  private static final double ENDLESS = 1e20;

  private final NonlinearProgram program;
  private final Meter meter;
  private final Evaluator evaluator;
  private final Map<Boolean, NewtonSystem> systems = new HashMap<>();

  /** The best feasible point of the current descent. */
  private double @Nullable [] witnessed;

  private double witnessedObjective;
  private boolean outOfTime;

  /** The searches end soon after it says that time is over. */
  public LocalSearch(NonlinearProgram program, BooleanSupplier isOver) {
    this.program = program;
    this.meter = new Meter(isOver);
    this.evaluator = new Evaluator(program.differentiated(), meter);
  }

  /** Whether the last search was cut short. */
  public boolean ranOutOfTime() {
    return outOfTime;
  }

  /** Whether every point that is tried near a start gives an error. */
  public boolean isUndefinedNear(double[] start) {
    try {
      return Neighbours.defined(start, program.box(), evaluator).isEmpty();
    } catch (Meter.OutOfTime stopped) {
      return false;
    }
  }

  /** Tries each tactic in turn, until one ends at an optimum or with a proof. */
  public LocalResult from(double[] start, Box box, List<Tactic> tactics) {
    long before = meter.work();
    outOfTime = false;
    double[] inside = box.nearest(start);
    LocalResult best = withEscapes(inside, box, tactics.get(0));
    for (Tactic tactic : tactics.subList(1, tactics.size())) {
      if (outOfTime
          || !(best.ending() == Ending.FEASIBLE || best.ending() == Ending.NOT_FEASIBLE)) {
        break;
      }
      best = best.or(withEscapes(best.isFeasible() ? best.point() : inside, box, tactic));
    }
    return best.withWork(meter.work() - before);
  }

  /**
   * A point that is not shown to be a minimum is left in opposite directions, in case it is a
   * saddle.
   */
  private LocalResult withEscapes(double[] start, Box box, Tactic tactic) {
    LocalResult best = descend(start, box, tactic);
    int number = 0;
    for (int escape = 0; escape < escapesFrom(best) && number < MOST_ESCAPES && !outOfTime; ) {
      LocalResult other =
          descend(Neighbours.scattered(best.point(), box, ESCAPES[escape], number++), box, tactic);
      boolean anew = other.beats(best) && (other.isOptimum() || best.isOptimum());
      best = best.or(other);
      escape = anew ? 0 : escape + 1;
      number += anew ? number % 2 : 0;
    }
    boolean unconfirmed = outOfTime && best.ending() == Ending.OPTIMUM && escapesFrom(best) > 0;
    return unconfirmed
        ? LocalResult.without(
            Ending.FEASIBLE, best.method(), best.point(), best.objective(), best.breach())
        : best;
  }

  private int escapesFrom(LocalResult result) {
    return switch (result.ending()) {
      case OPTIMUM -> program.isConvex() || program.hasConstantObjective() ? 0 : 2;
      case FEASIBLE -> 2;
      case NOT_FEASIBLE -> ESCAPES.length;
      default -> 0;
    };
  }

  /** One run of a method, with the best feasible point that it passed if it ends on none. */
  private LocalResult descend(double[] start, Box box, Tactic tactic) {
    witnessed = null;
    witnessedObjective = Double.POSITIVE_INFINITY;
    LocalResult result;
    try {
      Optional<double[]> defined = Neighbours.defined(start, box, evaluator);
      result =
          defined.isPresent()
              ? scaleAndRun(defined.get(), box, tactic)
              : LocalResult.without(
                  Ending.UNDEFINED, tactic.method(), start, Double.NaN, Double.POSITIVE_INFINITY);
    } catch (Meter.OutOfTime stopped) {
      outOfTime = true;
      result =
          LocalResult.without(
              Ending.NOT_FEASIBLE, tactic.method(), start, Double.NaN, Double.POSITIVE_INFINITY);
    }
    double[] passed = witnessed;
    return passed == null || result.isOptimum() || result.ending() == Ending.RUNAWAY
        ? result
        : result.or(
            LocalResult.without(
                Ending.FEASIBLE,
                tactic.method(),
                passed,
                witnessedObjective,
                ScaledProblem.FEASIBLE));
  }

  private void witness(double[] x) {
    if (evaluator.objective() < witnessedObjective) {
      witnessed = x;
      witnessedObjective = evaluator.objective();
    }
  }

  /** Each end is judged in units of its own, since those of a distant start may flatter it. */
  private LocalResult scaleAndRun(double[] start, Box box, Tactic tactic) {
    NewtonSystem system = system(tactic.exact() && program.hasExactHessian());
    double[] x = start;
    double[] multipliers = new double[program.rows()];
    LocalResult earlier =
        LocalResult.without(
            Ending.NOT_FEASIBLE, tactic.method(), x, Double.NaN, Double.POSITIVE_INFINITY);
    for (int round = 0; ; round++) {
      Scaling scaling = Scaling.at(x, box, program.limits(), evaluator);
      ScaledProblem problem =
          new ScaledProblem(evaluator, box, program.limits(), scaling, meter, this::witness);
      Point point = problem.differentiate(problem.evaluate(scaling.scaled(x)));
      if (point == null) {
        return earlier;
      }
      Course course =
          new Course(problem, point, scaling.scaledMultipliers(multipliers), ITERATIONS);
      Course.Stand stand = course.stand();
      LocalResult here = unfinished(problem, point, tactic.method());
      boolean gained =
          round < 2
              || here.beats(earlier)
              || (!here.isFeasible() && here.breach() < 0.9 * earlier.breach());
      if (stand.error()
          <= (round == 0
              ? Optimality.TARGET
              : round == 1 ? 10 * Optimality.TARGET : Optimality.ENOUGH)) {
        return optimum(Stationary.of(problem, stand), tactic.method());
      }
      system.reset();
      if (!gained || round == MOST_SCALINGS || here.ending() == Ending.RUNAWAY) {
        return here.isFeasible() ? here : leastViolation(problem, system, point, tactic.method());
      }
      if (round > 0 && !here.isFeasible()) {
        // The method is stuck outside, or far from done. Feasibility alone is easier.
        Point restored = new Restoration(problem, system).from(point, ScaledProblem.FEASIBLE / 100);
        if (restored.trial().breach() > ScaledProblem.FEASIBLE && round > 1) {
          return leastViolation(problem, system, restored, tactic.method());
        }
        course = new Course(problem, restored, new double[program.rows()], ITERATIONS);
      }
      tactic.method().run(problem, system, course);
      earlier = here;
      x = scaling.unscaled(course.stand().point().x());
      multipliers = scaling.unscaledMultipliers(course.stand().multipliers());
      if (course.stand().error() > 1e-2 || !Double.isFinite(Vectors.largest(multipliers))) {
        Arrays.fill(multipliers, 0);
      }
    }
  }

  private LocalResult unfinished(ScaledProblem problem, Point point, Method method) {
    double[] x = problem.scaling.unscaled(point.x());
    double objective = point.objective() / problem.scaling.objective();
    boolean endless = Vectors.largest(x) > ENDLESS || objective < -ENDLESS * ENDLESS;
    Ending ending =
        point.trial().breach() > ScaledProblem.FEASIBLE
            ? Ending.NOT_FEASIBLE
            : endless ? Ending.RUNAWAY : Ending.FEASIBLE;
    return LocalResult.without(ending, method, x, objective, point.trial().breach());
  }

  private LocalResult optimum(Stationary stationary, Method method) {
    if (program.isConvex()) {
      return stationary.result(Ending.OPTIMUM, method, stationary.bound());
    }
    boolean strict = program.hasExactHessian() && stationary.isStrictMinimum(system(true));
    return stationary.result(
        strict ? Ending.STRICT_OPTIMUM : Ending.OPTIMUM, method, Double.NEGATIVE_INFINITY);
  }

  /**
   * The violations at their least weigh convex rows into one that no point meets: Farkas's lemma.
   */
  private LocalResult leastViolation(
      ScaledProblem problem, NewtonSystem system, Point from, Method method) {
    Restoration restoration = new Restoration(problem, system);
    Point point = restoration.from(from, ScaledProblem.FEASIBLE / 100);
    LocalResult result = unfinished(problem, point, method);
    double[] excesses = restoration.excesses(point.trial());
    double squares = Vectors.dot(excesses, excesses);
    boolean proved =
        program.shape() == NonlinearProgram.Shape.CONVEX
            && result.breach() > 100 * ScaledProblem.FEASIBLE
            && new DualBound(problem, point, 0, excesses).value(squares / 100) > 0.9 * squares;
    return proved
        ? new LocalResult(
            Ending.INFEASIBLE,
            method,
            result.point(),
            result.objective(),
            result.breach(),
            excesses,
            new double[0],
            Double.POSITIVE_INFINITY,
            0)
        : result;
  }

  private NewtonSystem system(boolean exact) {
    Differentiated nodes = program.differentiated();
    return systems.computeIfAbsent(
        exact,
        unused ->
            new NewtonSystem(
                nodes,
                exact
                    ? new ExactHessian(nodes.second().orElseThrow().pattern())
                    : new LimitedMemory(program.variables()),
                meter));
  }
}
