package io.ulam.solve.local;

import io.ulam.solve.local.LocalResult.Ending;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs one method from one start: it scales, runs, scales anew, and judges where that ended. */
final class Descender {
  /** A method runs for so many iterations, and is then scaled anew where it stands. */
  private static final int ITERATIONS = 250;

  private static final int MOST_SCALINGS = 12;

  /** Beyond this a variable, or the objective beyond its square, is taken to have no limit. */
  private static final double ENDLESS = 1e20;

  /**
   * The end of one descent.
   *
   * @param lead where another may do better
   * @param resolution the least gain on it that counts
   * @param leeway the same for a point that is no optimum, and may gain from the tolerance of its
   *     rows
   */
  record End(LocalResult result, Optional<double[]> lead, double resolution, double leeway) {
    static End of(LocalResult result) {
      return new End(result, Optional.empty(), 0, 0);
    }

    /** Whether it shows that another end was no optimum, or is one and better. */
    boolean refutes(End other) {
      return other.result.isOptimum()
          ? result.isFeasible()
              && result.objective()
                  < other.result.objective()
                      - (result.isOptimum() ? other.resolution : other.leeway)
          : result.isOptimum() && result.beats(other.result);
    }
  }

  private final NonlinearProgram program;
  private final Meter meter;
  private final Evaluator evaluator;
  private final Map<Boolean, NewtonSystem> systems = new HashMap<>();

  /** The best feasible point of the current descent. */
  private double @Nullable [] witnessed;

  private double witnessedObjective;

  Descender(NonlinearProgram program, Meter meter) {
    this.program = program;
    this.meter = meter;
    this.evaluator = new Evaluator(program.differentiated(), meter);
  }

  /** Whether every point that is tried near a start gives an error. */
  boolean isUndefinedNear(double[] start) {
    try {
      return Neighbours.defined(start, program.box(), evaluator).isEmpty();
    } catch (Meter.OutOfTime stopped) {
      return false;
    }
  }

  /** Seeks a feasible point near a start, with no regard for the objective. */
  LocalResult restore(double[] start, Box box) {
    long before = meter.work();
    LocalResult result =
        LocalResult.without(
            Ending.NOT_FEASIBLE, Method.GRG, start, Double.NaN, Double.POSITIVE_INFINITY);
    try {
      Scaling scaling = Scaling.at(start, box, program.limits(), evaluator);
      ScaledProblem problem =
          new ScaledProblem(evaluator, box, program.limits(), scaling, meter, feasible -> {});
      Point point = problem.differentiate(problem.evaluate(scaling.scaled(start)));
      if (point != null) {
        NewtonSystem system = system(program.hasExactHessian());
        system.reset();
        result =
            unfinished(
                problem,
                new Restoration(problem, system).from(point, ScaledProblem.FEASIBLE / 1e4),
                Method.GRG);
      }
    } catch (Meter.OutOfTime stopped) {
      // The start is all that there is to give.
    }
    return result.withWork(meter.work() - before);
  }

  /**
   * One run of a method. The best feasible point that it passed is its end if it has no better, or
   * a lead.
   */
  End descend(double[] start, Box box, Tactic tactic) {
    witnessed = null;
    witnessedObjective = Double.POSITIVE_INFINITY;
    End end;
    try {
      end =
          Neighbours.defined(start, box, evaluator)
              .map(defined -> scaleAndRun(defined, box, tactic))
              .orElseGet(
                  () ->
                      End.of(
                          LocalResult.without(
                              Ending.UNDEFINED,
                              tactic.method(),
                              start,
                              Double.NaN,
                              Double.POSITIVE_INFINITY)));
    } catch (Meter.OutOfTime stopped) {
      end =
          End.of(
              LocalResult.without(
                  Ending.NOT_FEASIBLE,
                  tactic.method(),
                  start,
                  Double.NaN,
                  Double.POSITIVE_INFINITY));
    }
    double[] passed = witnessed;
    if (passed == null || end.result.ending() == Ending.RUNAWAY) {
      return end;
    }
    LocalResult seen =
        LocalResult.without(
            Ending.FEASIBLE, tactic.method(), passed, witnessedObjective, ScaledProblem.FEASIBLE);
    if (!end.result.isOptimum()) {
      return End.of(end.result.or(seen));
    }
    return witnessedObjective < end.result.objective() - end.leeway
        ? new End(seen, Optional.of(passed), 0, 0)
        : end;
  }

  private void witness(double[] x) {
    if (evaluator.objective() < witnessedObjective) {
      witnessed = x;
      witnessedObjective = evaluator.objective();
    }
  }

  /** Each end is judged in units of its own, since those of a distant start may flatter it. */
  private End scaleAndRun(double[] start, Box box, Tactic tactic) {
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
        return End.of(earlier);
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
        return here.isFeasible() ? End.of(here) : leastViolation(problem, point, tactic.method());
      }
      if (round > 0 && !here.isFeasible()) {
        // The method is stuck outside, or far from done. Feasibility alone is easier.
        Point restored = new Restoration(problem, system).from(point, ScaledProblem.FEASIBLE / 100);
        if (restored.trial().breach() > ScaledProblem.FEASIBLE && round > 1) {
          return leastViolation(problem, restored, tactic.method());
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

  private End optimum(Stationary stationary, Method method) {
    double none = Double.NEGATIVE_INFINITY;
    if (program.hasConstantObjective()) {
      return End.of(
          stationary.result(
              Ending.OPTIMUM, method, program.isConvex() ? stationary.bound() : none));
    }
    NewtonSystem system = system(program.hasExactHessian());
    system.reset();
    boolean strict = program.hasExactHessian() && stationary.isStrictMinimum(system);
    Optional<double[]> lead = strict ? Optional.empty() : stationary.longShot(system);
    if (program.isConvex()) {
      return new End(
          stationary.result(Ending.OPTIMUM, method, stationary.bound()),
          lead,
          stationary.resolution(),
          stationary.leeway());
    }
    // Where all is level, as in the far tail of EXP, passing the test says nothing.
    Ending ending =
        stationary.isOnAPlateau()
            ? Ending.FEASIBLE
            : strict ? Ending.STRICT_OPTIMUM : Ending.OPTIMUM;
    return new End(
        stationary.result(ending, method, none),
        lead,
        stationary.resolution(),
        stationary.leeway());
  }

  /**
   * The violations at their least weigh convex rows into one that no point meets: Farkas's lemma.
   */
  private End leastViolation(ScaledProblem problem, Point from, Method method) {
    Restoration restoration = new Restoration(problem, system(program.hasExactHessian()));
    Point point = restoration.from(from, ScaledProblem.FEASIBLE / 100);
    LocalResult result = unfinished(problem, point, method);
    if (result.breach() <= 100 * ScaledProblem.FEASIBLE || !program.hasExactHessian()) {
      return End.of(result);
    }
    Optional<double[]> lead = restoration.longShot(point);
    double[] excesses = restoration.excesses(point.trial());
    double squares = Vectors.dot(excesses, excesses);
    boolean proved =
        program.shape() == NonlinearProgram.Shape.CONVEX
            && lead.isEmpty()
            && new DualBound(problem, point, 0, excesses).value(squares / 100) > 0.9 * squares;
    return proved
        ? End.of(
            new LocalResult(
                Ending.INFEASIBLE,
                method,
                result.point(),
                result.objective(),
                result.breach(),
                excesses,
                new double[0],
                Double.POSITIVE_INFINITY,
                0))
        : new End(result, lead, 0, 0);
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
