package io.ulam.solve;

import io.ulam.diagnose.Diagnosis;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.problem.Problem;
import io.ulam.problem.Unknown;
import io.ulam.refusal.Refusal;
import io.ulam.solve.integer.Cutter;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Checkpoint;
import io.ulam.solve.tree.Effort;
import io.ulam.transform.Formulation;
import io.ulam.transform.Margins;
import io.ulam.transform.Obstacles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One solve of one problem. */
public final class Solver {
  /** From here on, branch and cut was seen to lose the optimum. */
  public static final double DOUBTFUL_BIG_M = 2e8;

  /** A decision that moves less than this share of the fastest is not running away. */
  private static final double STILL = 1e-6;

  private final Problem problem;
  private final ReducedProblem reduced;
  private final Clock clock;
  private final List<String> warnings;
  private Formulation formulation;
  private Engine engine;
  private double seconds;
  private Optional<Effort> effort = Optional.empty();

  private Solver(ReducedProblem reduced, Formulation formulation, Engine engine, Clock clock) {
    this.problem = reduced.problem();
    this.reduced = reduced;
    this.formulation = formulation;
    this.engine = engine;
    this.clock = clock;
    this.warnings = new ArrayList<>(problem.warnings());
  }

  /** The engine that {@code auto} takes first. */
  public static Engine engineFor(ReducedProblem reduced) {
    if (Engine.isOrdering(reduced)) {
      return Engine.EVOLUTIONARY;
    }
    try {
      return Engine.bestFor(Formulation.of(reduced, Margins.NONE).program());
    } catch (Obstacles obstacles) {
      return Nonlinear.of(reduced).bestEngine();
    }
  }

  /**
   * Nothing in the problem may be uncertain. Refuses one that the engine cannot take, with the
   * cells to blame.
   */
  public static Solution solve(
      Problem problem, Engine engine, LinearSolver.Limits limits, SearchPlan plan) {
    ReducedProblem reduced = ReducedProblem.of(problem);
    if (engine.takesAnyModel() || (engine == Engine.AUTO && Engine.isOrdering(reduced))) {
      return GeneralSolver.solve(reduced, engine, limits, plan);
    }
    Formulation formulation;
    try {
      formulation = Formulation.of(reduced, Margins.NONE);
    } catch (Obstacles obstacles) {
      if (engine != Engine.AUTO) {
        throw Refusals.of(engine, reduced, obstacles);
      }
      Solution found = GeneralSolver.solve(reduced, engine, limits, plan);
      return obstacles.lacksOnlyBounds() ? Refusals.withAdviceOnBounds(found, obstacles) : found;
    }
    if (!engine.takes(formulation.program())) {
      throw Refusals.ofEngine(engine, reduced, formulation.program());
    }
    Function<LinearSolver.Limits, Solution> exact =
        within -> new Solver(reduced, formulation, engine, Clock.start(within)).solve(plan);
    return engine == Engine.AUTO && problem.optimizes() && Hedging.suits(formulation)
        ? new Hedging(reduced, exact, plan).solve(limits)
        : exact.apply(limits);
  }

  /**
   * Whether a problem with no objective is feasible, infeasible, or neither as far as can be shown.
   */
  static Status feasibility(Problem problem, Clock clock) {
    try {
      return feasibility(ReducedProblem.of(problem), clock);
    } catch (Refusal withoutTheOtherRows) {
      return Status.NO_SOLUTION;
    }
  }

  private static Status feasibility(ReducedProblem reduced, Clock clock) {
    try {
      Formulation formulation = Formulation.of(reduced, Margins.NONE);
      Engine.Run run = Engine.AUTO.run(formulation.program(), clock);
      if (run.found().status() == LinearSolution.Status.INFEASIBLE) {
        return Claim.of(reduced.problem(), formulation, run.found()).infeasible()
            ? Status.INFEASIBLE
            : Status.NO_SOLUTION;
      }
      return run.found().point().isPresent()
              && new Settling(reduced, formulation, run, clock).answer().isFeasible()
          ? Status.FEASIBLE
          : Status.NO_SOLUTION;
    } catch (Obstacles obstacles) {
      return obstacles.lacksOnlyBounds()
          ? Status.NO_SOLUTION
          : NonlinearSolver.feasibility(reduced, clock);
    }
  }

  private Solution solve(SearchPlan plan) {
    Optional<Checkpoint> earlier = plan.checkpoint().flatMap(Checkpoint::read);
    List<String> contradicted = contradictions(problem, warnings);
    if (!contradicted.isEmpty()) {
      return unanswered(Status.INFEASIBLE, Double.NaN, contradicted, List.of());
    }
    warningOfIdleObjective(reduced).ifPresent(warnings::add);
    if (plan.local().areGiven()) {
      warnings.add(
          "The model needs no nonlinear engine, so --local, --hessian, --starts and --islands had no effect.");
    }
    Optional<Answer> scouted =
        earlier.isPresent()
            ? Scouting.recalled(reduced, earlier.get().subject().premise())
            : Scouting.answer(reduced, formulation, engine, clock);
    scouted.ifPresent(answer -> formulation = Scouting.tightened(reduced, formulation, answer));
    IntegerSearch.Result searched =
        new IntegerSearch(reduced, formulation, engine, clock, plan)
            .run(earlier, scouted.map(Answer::values).orElse(new double[0]));
    Engine.Run run = searched.run();
    effort = searched.effort();
    engine = run.engine();
    seconds = clock.secondsUsed();
    Claim claim = Claim.of(problem, formulation, run.found());
    claim.doubt().ifPresent(warnings::add);
    warnings.addAll(run.found().warnings());
    if (!run.found().isSettled() && clock.isOver()) {
      warnings.add(warningOfStop(clock));
    }
    if (claim.infeasible() && scouted.isEmpty()) {
      return infeasible();
    }
    if (run.found().point().isPresent()) {
      return checked(run, claim, scouted);
    }
    return new Solution(
        problem,
        method(),
        scouted.isPresent() ? Status.FEASIBLE : Status.NO_SOLUTION,
        scouted,
        claim.bound(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.copyOf(warnings));
  }

  private Solution checked(Engine.Run run, Claim claim, Optional<Answer> scouted) {
    double bound = claim.bound();
    LinearSolution found = run.found();
    Settling settling = new Settling(reduced, formulation, run, clock);
    scouted.ifPresent(known -> settling.consider(known.values()));
    Answer answer = settling.answer();
    if (!answer.isFeasible()) {
      warnings.add(warningOfSettingAside(answer));
      return unanswered(Status.NO_SOLUTION, bound, List.of(), List.of());
    }
    if (found.status() == LinearSolution.Status.UNBOUNDED) {
      if (!reduced.mayFail()) {
        return unanswered(
            Status.UNBOUNDED,
            Double.NaN,
            List.of(),
            found.ray().map(this::runaway).orElse(List.of()));
      }
      warnings.add(
          "The objective improves without end, unless a formula turns into an error on the way.");
    }
    boolean proved = problem.goal().isPresent() && settling.isProved() && claim.mayBeOptimal();
    if (!proved && Double.isFinite(bound) && found.status() == LinearSolution.Status.OPTIMAL) {
      warnings.add(
          formulation.testsContinuous()
              ? "The bound takes a strict test, such as x > 5, to hold at 5 too, and no answer came that near. Make such decisions integers, or move the test by the least step that matters."
              : "The model's own formulas give another objective than the solver's form of them, as they lose digits. Choose units that bring their numbers closer in size.");
    }
    Optional<Sensitivity> sensitivity =
        found
            .duals()
            .filter(duals -> proved && problem.optimizes())
            .map(duals -> Sensitivity.of(reduced, formulation, duals, found.ranging()));
    // An answer may be past the bound by the tolerance of its constraints.
    double shown =
        proved && problem.sign() * (answer.objective() - bound) < 0 ? answer.objective() : bound;
    return Solution.answered(
        problem,
        method(),
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        answer,
        shown,
        sensitivity,
        warnings);
  }

  private Solution infeasible() {
    Conflict conflict = Conflict.of(problem, formulation, clock);
    conflict.warning().ifPresent(warnings::add);
    return unanswered(Status.INFEASIBLE, Double.NaN, conflict.keys(), List.of());
  }

  public static String warningOfSettingAside(Answer answer) {
    return "The solver's answer was set aside, because in the model's own formulas %s %s there."
        .formatted(
            answer.worst(),
            Double.isFinite(answer.maxViolation()) ? "does not hold" : "is an error");
  }

  public static String warningOfStop(Clock clock) {
    return clock.limits().cancelled().getAsBoolean()
        ? "The search was interrupted."
        : "The search was stopped at the time limit.";
  }

  static Optional<String> warningOfIdleObjective(ReducedProblem reduced) {
    return reduced.problem().optimizes() && reduced.objective().value().isConstant()
        ? Optional.of(reduced.objective().where() + ": no decision changes the objective.")
        : Optional.empty();
  }

  /** The decisions that no value suits, whatever the constraints. It adds a warning for each. */
  public static List<String> contradictions(Problem problem, List<String> warnings) {
    List<String> keys = new ArrayList<>();
    for (Unknown unknown : problem.unknowns()) {
      if (unknown.range().isEmpty()) {
        warnings.add("The lower bound of %s is above its upper bound.".formatted(unknown.key()));
        keys.add(unknown.key());
      } else if (unknown.fixed().isPresent()
          && unknown.violation(unknown.fixed().getAsDouble()) > Answer.TOLERANCE) {
        warnings.add(
            "--set gives %s a value that its bounds or its type do not allow."
                .formatted(unknown.key()));
        keys.add(unknown.key());
      }
    }
    return keys;
  }

  private List<String> runaway(double[] ray) {
    double fastest =
        Arrays.stream(ray, 0, problem.unknowns().size()).map(Math::abs).max().orElse(0);
    return IntStream.range(0, problem.unknowns().size())
        .filter(index -> Math.abs(ray[index]) > STILL * fastest)
        .mapToObj(index -> problem.unknowns().get(index).key())
        .toList();
  }

  private Solution unanswered(
      Status status, double bound, List<String> conflict, List<String> runaway) {
    return new Solution(
        problem,
        method(),
        status,
        Optional.empty(),
        bound,
        Optional.empty(),
        conflict,
        runaway,
        List.copyOf(warnings));
  }

  private Solution.Method method() {
    Engine used = engine.chosenFor(formulation.program());
    return new Solution.Method(
        Diagnosis.classOf(reduced),
        used,
        effort.map(Solver::title).orElse(used.title(formulation.program())),
        formulation.rewritten().stream().map(problem.places()::name).distinct().toList(),
        formulation.binaries(),
        seconds,
        effort,
        Optional.empty());
  }

  private static String title(Effort effort) {
    return "branch and cut in " + Cutter.of(effort.solver()).title();
  }
}
