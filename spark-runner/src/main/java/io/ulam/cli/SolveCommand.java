package io.ulam.cli;

import io.ulam.compile.ScenarioTable;
import io.ulam.model.Model;
import io.ulam.optimize.Optimizations;
import io.ulam.problem.FormulaSource;
import io.ulam.problem.Source;
import io.ulam.refusal.Keys;
import io.ulam.refusal.Refusal;
import io.ulam.report.OptimizationsReport;
import io.ulam.report.SolutionReport;
import io.ulam.report.page.Course;
import io.ulam.report.page.Formats;
import io.ulam.report.page.SolutionPage;
import io.ulam.report.workbook.WorkbookReport;
import io.ulam.solve.Engine;
import io.ulam.solve.LocalOptions;
import io.ulam.solve.SearchPlan;
import io.ulam.solve.integer.Cutter;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Staffing;
import io.ulam.stochastic.Approach;
import io.ulam.stochastic.Setting;
import io.ulam.stochastic.StochasticSolver;
import io.ulam.storage.SaveFile;
import io.ulam.trials.TrialFiles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description =
        "Optimize a workbook, a model file, or an MPS, QPS, LP, CBF, .nl or SMPS file, with or without uncertainty.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam solve examples/product-mix.yaml",
      "  ulam solve examples/product-mix.yaml --set 'make[1]=50' --json",
      "  ulam solve examples/farmer.xlsx --evpi --save-trials recourse.csv",
      "  ulam solve book.xlsx --sheet Plan --time-limit 60 --gap 0.01",
      "  ulam solve problem.mps.gz --engine barrier",
      "  ulam solve design.nl --engine multistart --local interior --starts 200",
      "  ulam solve hard.lp --master spark://host:7077 --checkpoint hdfs:///runs/hard"
    })
final class SolveCommand extends ProblemCommand {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 2,
      description = "Stop each search then, as Ctrl-C does, with the best answer and bound so far.")
  double seconds = LinearSolver.Limits.DEFAULT.seconds();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      order = 3,
      description = "Stop when the answer is proved this near the best. Default: 1e-6.")
  double gap = LinearSolver.Limits.DEFAULT.gap();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      order = 4,
      description =
          "auto (the default), simplex, quadratic, barrier, grg, sqp, interior, slqp, multistart, interval, evolutionary or scatter.")
  String engine = Engine.AUTO.key();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 4,
      description =
          "Under uncertainty: auto (the default), equivalent, robust, decomposition or simulation.")
  String method = Approach.AUTO.key();

  @Option(
      names = "--evpi",
      order = 15,
      description = "Also find the value of perfect information, and of the stochastic solution.")
  boolean values;

  @Option(
      names = "--save-trials",
      paramLabel = "PATH",
      order = 32,
      description =
          "Write each trial's recourse, objective and outputs, as Parquet, .arrow or .csv.")
  @Nullable String savedTrials;

  @Option(
      names = "--watch",
      paramLabel = "NAME",
      order = 21,
      description = "Add a name, a cell or a range to the saved trials. Repeatable.")
  List<String> watches = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = 5,
      description = "For integers, with no race: highs, scip, scip-lean or cp-sat.")
  @Nullable String solver;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      order = 6,
      description = "Save a long search there, and go on from it if it is there.")
  @Nullable String checkpoint;

  @Mixin LocalSearchOptions local = new LocalSearchOptions();

  @Option(
      names = "--optimizations",
      paramLabel = "N",
      order = 14,
      converter = Converters.Simulations.class,
      description = "Runs for PsiOptParam to step through. Default: as many as it lists.")
  @Nullable Long optimizations;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      order = 22,
      description = "One run for each row of a table of inputs.")
  @Nullable String scenarios;

  @Override
  Set<ReportFormat> reportFormats() {
    return EnumSet.allOf(ReportFormat.class);
  }

  @Override
  int run(Session session) {
    Engine chosen = Keys.named("--engine", engine, Engine.values(), Engine::key);
    StochasticSolver.Wishes wishes = wishes(session);
    Optional<Cutter> fixed = Optional.ofNullable(solver).map(SolveCommand::cutter);
    LocalOptions localOptions = local.options(chosen, draws.searchSeed());
    checkLimits();
    Optional<Function<String, SaveFile>> checkpoints =
        Optional.ofNullable(checkpoint).map(session::checkpointsIn);
    session.checkMaster();
    ScenarioTable table = session.scenarios(scenarios, session.storage());
    Source source = source(session, watches);
    Optional<Model> read =
        source instanceof FormulaSource formulas ? Optional.of(formulas.model()) : Optional.empty();
    WorkbookReport workbook =
        WorkbookReport.prepare(model, read, session.storage(), reports, session.console()::warn);
    Course course = new Course();
    Optimizations all =
        new Optimizations(
            source,
            assignments,
            table,
            optimizations == null ? OptionalInt.empty() : OptionalInt.of(optimizations.intValue()));
    List<Optimizations.Outcome> outcomes;
    try (Interrupt interrupt =
            new Interrupt(session.console(), "stopping with the best answer so far.");
        ProgressBar progress = new ProgressBar(session.console())) {
      Staffing staffing =
          new Staffing(session::workers, session.pacing(), course.andThen(progress::show));
      LinearSolver.Limits limits = new LinearSolver.Limits(seconds, gap, interrupt::wasAsked);
      outcomes =
          all.run(
              number ->
                  new Setting(
                      chosen,
                      limits,
                      new SearchPlan(
                          staffing,
                          fixed,
                          checkpoints.map(named -> named.apply("search" + number)),
                          localOptions),
                      progress),
              wishes,
              progress::advanceRuns);
    }
    if (outcomes.stream().anyMatch(each -> each.evidence().isPresent())) {
      session.adviseOnVectors();
    }
    Formats formats = new Formats(read, session.storage());
    boolean single = outcomes.size() == 1 && scenarios == null;
    session.answer(
        single ? new SolutionReport(outcomes.get(0)) : new OptimizationsReport(outcomes),
        run ->
            single
                ? new SolutionPage(outcomes.get(0), formats).of(model, course, run)
                : SolutionPage.of(model, outcomes, formats, run),
        location -> workbook.ofSolve(location, all, outcomes, session::workers));
    return outcomes.stream().anyMatch(each -> each.solution().answer().isPresent())
        ? ExitStatus.RESULT
        : ExitStatus.NO_SOLUTION;
  }

  private StochasticSolver.Wishes wishes(Session session) {
    Optional<String> saved = Optional.ofNullable(savedTrials);
    saved.ifPresent(session.outputs()::checkSavedTrials);
    if (saved.isEmpty() && !watches.isEmpty()) {
      throw new Refusal(
          "--watch",
          "solve watches only for the trials that it saves",
          "Add --save-trials, or leave the option out");
    }
    return new StochasticSolver.Wishes(
        Keys.named("--method", method, Approach.values(), Approach::key),
        values,
        saved.map(location -> keys -> TrialFiles.open(session.storage(), location, keys)));
  }

  private static Cutter cutter(String name) {
    return Cutter.RACERS.stream()
        .filter(each -> each.key().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "--solver " + name,
                    "there is no such solver",
                    "Use highs, scip, scip-lean or cp-sat"));
  }

  private void checkLimits() {
    if (!(seconds > 0)) {
      throw new Refusal(
          "--time-limit", "it is not above 0", "Give a number of seconds, such as 60");
    }
    if (!(gap >= 0 && gap <= 1)) {
      throw new Refusal("--gap", "it is not a fraction from 0 to 1", "Write one percent as 0.01");
    }
  }
}
