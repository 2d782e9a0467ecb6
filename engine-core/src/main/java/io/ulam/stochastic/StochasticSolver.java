package io.ulam.stochastic;

import io.ulam.diagnose.Diagnosis;
import io.ulam.diagnose.ProblemClass;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.graph.Statistic;
import io.ulam.model.Chance;
import io.ulam.problem.Problem;
import io.ulam.problem.Uncertainty;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.TrialSink;
import io.ulam.solve.Answer;
import io.ulam.solve.Engine;
import io.ulam.solve.Solution;
import io.ulam.solve.Solver;
import io.ulam.solve.Status;
import io.ulam.stochastic.form.DecisionRules;
import io.ulam.stochastic.form.Measures;
import io.ulam.stochastic.form.StochasticModel;
import io.ulam.stochastic.sample.Policy;
import io.ulam.stochastic.sample.Ranks;
import io.ulam.stochastic.sample.SampledFunctions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One solve of one problem, which may be uncertain. */
public final class StochasticSolver {
  /** What a bound may differ by from the objective of the user's formulas, for their rounding. */
  private static final double NOISE = 1e-9;

  /** A trial less likely than this has costs that a solver may take for 0. */
  private static final double FAINT = 1e-6;

  /**
   * What the user asks for.
   *
   * @param values whether to find the values of information
   * @param trials makes the sink for each trial's values, given their keys
   */
  public record Wishes(
      Approach approach, boolean values, Optional<Function<List<String>, TrialSink>> trials) {
    public static final Wishes NONE = new Wishes(Approach.AUTO, false, Optional.empty());
  }

  /**
   * The evidence is absent if nothing is uncertain. A recourse decision's value in the answer is
   * its mean.
   */
  public record Result(Solution solution, Optional<Evidence> evidence) {}

  /** A method, and the engine that it tries first. */
  public record Outlook(Approach approach, Engine engine) {}

  private final Problem problem;
  private final Choice choice;
  private final StochasticModel model;
  private final Setting setting;
  private final Wishes wishes;
  private final List<String> warnings;
  private final int[] recourse;

  private StochasticSolver(Problem problem, Choice choice, Setting setting, Wishes wishes) {
    this.problem = problem;
    this.choice = choice;
    this.model = choice.model();
    this.setting = setting;
    this.wishes = wishes;
    this.warnings =
        Stream.of(problem.warnings(), model.warnings(), choice.warnings())
            .flatMap(List::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    this.recourse =
        IntStream.range(0, problem.unknowns().size())
            .filter(index -> problem.unknowns().get(index).recourse())
            .toArray();
  }

  /** Refuses a problem that the method or the engine cannot take, with the cells to blame. */
  public static Result solve(Problem problem, Setting setting, Wishes wishes) {
    Optional<Problem> certain = StochasticModel.asCertain(problem);
    if (certain.isPresent()) {
      return new Result(solveCertain(problem, certain.get(), setting, wishes), Optional.empty());
    }
    List<Uncertainty.Output> outputs =
        wishes.trials.isPresent() ? problem.uncertainty().outputs().get() : List.of();
    return new StochasticSolver(
            problem, Choice.of(problem, wishes.approach, setting.engine()), setting, wishes)
        .solve(outputs);
  }

  /** What {@code auto} takes for an uncertain problem. It refuses one that no method can take. */
  public static Outlook outlook(Problem problem) {
    Choice choice = Choice.of(problem, Approach.AUTO, Engine.AUTO);
    return new Outlook(choice.approach(), choice.engine().get());
  }

  private static Solution solveCertain(
      Problem problem, Problem certain, Setting setting, Wishes wishes) {
    if (wishes.trials.isPresent()) {
      throw new Refusal(
          "--save-trials",
          "nothing in the optimization is uncertain, so it has no trials",
          "Leave the option out");
    }
    Solution found = setting.solve(certain).of(problem);
    return wishes.approach == Approach.AUTO && !wishes.values
        ? found
        : found.withWarning(
            "Nothing in the optimization is uncertain, so --method and --evpi had no effect.");
  }

  private Result solve(List<Uncertainty.Output> outputs) {
    ProblemClass kind = Diagnosis.classOf(ReducedProblem.of(problem));
    List<String> contradicted = Solver.contradictions(problem, warnings);
    if (!contradicted.isEmpty()) {
      Solution none =
          Solution.unanswered(
              problem,
              Solution.Method.plain(kind, Engine.SIMPLEX, "its bounds", 0),
              Status.INFEASIBLE,
              contradicted,
              List.of());
      return unanswered(new Attempt(none, Policy.NONE, List.of()), Status.INFEASIBLE);
    }
    Attempt run = choice.run().apply(setting);
    Attempt attempt = run.with(run.solution().withClass(kind));
    warnings.addAll(attempt.solution().warnings());
    // What gains without end in a more cautious problem does so in the user's.
    warnings.addAll(
        attempt.solution().status() == Status.UNBOUNDED ? List.of() : attempt.approximations());
    if (attempt.decisions().isEmpty()) {
      boolean doubtful =
          !attempt.approximations().isEmpty() && attempt.solution().status() == Status.INFEASIBLE;
      if (doubtful) {
        warnings.add(
            "The more cautious problem that was solved has no answer, which does not show that the model has none.");
      }
      return unanswered(attempt, doubtful ? Status.NO_SOLUTION : attempt.solution().status());
    }
    return checked(
        attempt,
        Arrays.copyOf(attempt.decisions().get(), model.stated().unknowns().size()),
        outputs);
  }

  private Result checked(Attempt attempt, double[] decisions, List<Uncertainty.Output> outputs) {
    Policy policy = bestInEachTrial(attempt.policy(), decisions);
    Appraisal appraisal =
        new Appraiser(
                model,
                model.sample(),
                Arrays.stream(recourse).map(problem::decision).map(model.nodes()).toArray())
            .strictly(decisions, policy, setting);
    Answer judged = appraisal.answer();
    if (!judged.isFeasible()) {
      warnings.add(Solver.warningOfSettingAside(judged));
      return unanswered(attempt, Status.NO_SOLUTION);
    }
    model
        .losingTrials()
        .filter(unused -> !model.stated().hasRecourse())
        .ifPresent(lost -> warnOfLostTrials(lost.statistic(), decisions));
    warnOfMissedLevels(appraisal.holding());
    Retest retest = Retest.of(model, decisions, setting);
    warnings.addAll(retest.warnings(model.rules().isPresent()));
    Status status = status(attempt, judged);
    Optional<Information> information =
        wishes.values ? Optional.of(information(status, judged.objective())) : Optional.empty();
    wishes.trials.ifPresent(
        sinks -> SavedTrials.write(model, columns(outputs), decisions, policy, setting, sinks));
    double[] values = Arrays.copyOf(decisions, problem.unknowns().size());
    IntStream.range(0, recourse.length).forEach(k -> values[recourse[k]] = appraisal.means()[k]);
    Answer answer =
        new Answer(
            values,
            judged.objective(),
            judged.rows().subList(0, problem.rows().size()),
            judged.maxViolation(),
            judged.worst());
    boolean refuted =
        status != Status.OPTIMAL && problem.sign() * (answer.objective() - boundOf(attempt)) < 0;
    double bound = refuted ? Double.NaN : boundOf(attempt);
    Solution solution =
        new Solution(
            problem,
            attempt.solution().method(),
            status,
            Optional.of(answer),
            status == Status.OPTIMAL && problem.sign() * (answer.objective() - bound) < 0
                ? answer.objective()
                : bound,
            attempt.solution().sensitivity().filter(unused -> status != Status.FEASIBLE),
            List.of(),
            List.of(),
            warnings.stream().distinct().toList());
    return new Result(
        solution,
        Optional.of(
            evidence(
                attempt,
                appraisal.holding(),
                model.rules().map(rules -> rules.at(decisions)).orElse(List.of()),
                Optional.of(retest),
                information)));
  }

  /**
   * A solver leaves to chance the recourse of trials that count for nothing, so that is solved
   * again.
   */
  private Policy bestInEachTrial(Policy found, double[] decisions) {
    Problem summarised = model.summarised();
    boolean ofTail =
        summarised
            .goal()
            .filter(goal -> Measures.insideMeans(summarised, goal.node()).isEmpty())
            .isPresent();
    boolean faint =
        found instanceof Policy.Listed
            && model
                .sample()
                .unequalProbabilities()
                .filter(all -> Arrays.stream(all).anyMatch(each -> each < FAINT))
                .isPresent();
    if (!summarised.hasRecourse() || !(ofTail || faint)) {
      return found;
    }
    SecondStage stage = new SecondStage(model, decisions, setting);
    return stage.isCoupled() ? found : new Policy.Either(stage.trialByTrial(model.sample()), found);
  }

  private Status status(Attempt attempt, Answer judged) {
    Status claimed = attempt.solution().status();
    if (!attempt.approximations().isEmpty()) {
      return Status.FEASIBLE;
    }
    if (claimed != Status.OPTIMAL || !problem.optimizes()) {
      return claimed;
    }
    double objective = judged.objective();
    if (Math.abs(objective - attempt.solution().bound())
        <= setting.limits().allowedGap(objective) + NOISE * Math.abs(objective)) {
      return Status.OPTIMAL;
    }
    warnings.add(
        "The model's own formulas give an objective that is not within the gap of the solver's bound, as their numbers are too far apart in size. Choose other units, or try --method decomposition.");
    return Status.FEASIBLE;
  }

  private static double boundOf(Attempt attempt) {
    return attempt.approximations().isEmpty() ? attempt.solution().bound() : Double.NaN;
  }

  private Information information(Status status, double objective) {
    if (setting.isCancelled() || StochasticModel.needsRules(problem)) {
      warnings.add(
          "--evpi has no values for a run that was interrupted, or for a model with USet.");
      return Information.NONE;
    }
    Information found =
        Information.of(
            model.rules().isPresent() ? StochasticModel.of(problem) : model,
            objective,
            setting,
            warnings);
    if (status != Status.OPTIMAL && !found.equals(Information.NONE)) {
      warnings.add("EVPI and VSS are measured from an answer that is not proved optimal.");
    }
    return found;
  }

  private void warnOfMissedLevels(double[] holding) {
    int trials = model.sample().trials();
    for (int row = 0; row < problem.rows().size(); row++) {
      if (problem.rows().get(row).chance().orElse(null) instanceof Chance.ValueAtRisk risk
          && Math.rint(holding[row] * trials) < Ranks.within(risk.level(), trials)) {
        warnings.add(
            "%s reaches its level only within the tolerance of 1e-6, as its numbers are that small. Choose smaller units."
                .formatted(problem.rows().get(row).key()));
      }
    }
  }

  private void warnOfLostTrials(int statistic, double[] decisions) {
    int count = Measures.of(Statistic.COUNT, Measures.within(problem, statistic).operand(0)).id();
    int lost =
        model.sample().trials()
            - (int)
                new SampledFunctions(
                        problem.graph(), new int[] {count}, new int[0], model.sample(), false)
                    .at(decisions)[0];
    if (lost > 0) {
      warnings.add(
          "%s: its statistic leaves out %d of %d trials, which are errors, text or truncated. The answer may gain by that."
              .formatted(
                  problem.places().where(problem.graph().origin(statistic)),
                  lost,
                  model.sample().trials()));
    }
  }

  private List<Uncertainty.Output> columns(List<Uncertainty.Output> outputs) {
    return Stream.of(
            Arrays.stream(recourse)
                .mapToObj(
                    index ->
                        new Uncertainty.Output(
                            problem.unknowns().get(index).key(), problem.decision(index))),
            problem.goal().map(goal -> new Uncertainty.Output(goal.key(), goal.node())).stream(),
            outputs.stream())
        .flatMap(Function.identity())
        .toList();
  }

  private Result unanswered(Attempt attempt, Status status) {
    Solution found = attempt.solution();
    if (wishes.trials.isPresent()) {
      warnings.add("There is no answer, so no trials were saved.");
    }
    return new Result(
        new Solution(
            problem,
            found.method(),
            status,
            Optional.empty(),
            boundOf(attempt),
            Optional.empty(),
            status == Status.INFEASIBLE ? found.conflict() : List.of(),
            found.runaway(),
            warnings.stream().distinct().toList()),
        Optional.of(
            evidence(
                attempt,
                new double[0],
                List.of(),
                Optional.empty(),
                wishes.values ? Optional.of(Information.NONE) : Optional.empty())));
  }

  private Evidence evidence(
      Attempt attempt,
      double[] holding,
      List<DecisionRules.Rule> rules,
      Optional<Retest> retest,
      Optional<Information> information) {
    Graph graph = problem.graph();
    return new Evidence(
        choice.approach(),
        model.sample().design(),
        problem.uncertainInputs().noneMatch(node -> graph.op(node) == Op.DRAW),
        model.summarised().isUncertain(),
        holding,
        rules,
        attempt.decomposition(),
        retest,
        information);
  }
}
