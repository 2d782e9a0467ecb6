package io.ulam.cli;

import io.ulam.compile.ScenarioTable;
import io.ulam.compile.Sites;
import io.ulam.model.Model;
import io.ulam.portrait.Portrait;
import io.ulam.refusal.Refusal;
import io.ulam.report.ScenariosReport;
import io.ulam.report.SimulationReport;
import io.ulam.report.page.Formats;
import io.ulam.report.page.SimulationPage;
import io.ulam.report.workbook.WorkbookReport;
import io.ulam.simulate.Examination;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Progress;
import io.ulam.simulate.Request;
import io.ulam.simulate.Scenarios;
import io.ulam.simulate.Simulation;
import io.ulam.simulate.SimulationResult;
import io.ulam.simulate.TrialSink;
import io.ulam.storage.Storage;
import io.ulam.trials.TrialFiles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description = "Run the trials, and print statistics and a histogram of each output.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam simulate examples/launch.xlsx",
      "  ulam simulate examples/launch.xlsx --trials 1e7 --set Price=54 --watch Launch!F17",
      "  ulam simulate examples/asian-option.yaml --sampling sobol --json",
      "  ulam simulate book.xlsx --save-trials trials.parquet --master 'local[2]'"
    })
final class SimulateCommand extends ModelCommand {
  @Mixin TrialOptions trials = new TrialOptions();
  @Mixin JournalOption checkpoint = new JournalOption();

  @Option(
      names = "--save-trials",
      paramLabel = "PATH",
      order = 32,
      description = "Write every trial of the outputs, as Parquet, .arrow or .csv.")
  @Nullable String savedTrials;

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      order = 22,
      description = "One run for each row of a table of inputs, on the same random numbers.")
  @Nullable String scenarios;

  @Override
  Set<ReportFormat> reportFormats() {
    return EnumSet.allOf(ReportFormat.class);
  }

  @Override
  int run(Session session) {
    if (scenarios == null) {
      runOnce(session);
    } else {
      runScenarios(session, scenarios);
    }
    return ExitStatus.RESULT;
  }

  private void runScenarios(Session session, String table) {
    refuseToSaveTrials("--scenarios makes");
    Storage inputs = checkpoint.inputs(session);
    Model read = session.model(inputs);
    runAll(session, read, trials.request(assignments, inputs), session.scenarios(table, inputs));
  }

  private void refuseToSaveTrials(String cause) {
    if (savedTrials != null) {
      throw new Refusal(
          "--save-trials",
          "it saves one run, and " + cause + " several",
          "Run each by itself, with --set and --simulations 1");
    }
  }

  private void runAll(Session session, Model read, Request request, ScenarioTable table) {
    Scenarios all = new Scenarios(read, request, table);
    WorkbookReport workbook = workbook(session, read);
    Journal journal = checkpoint.open(session, "trials", request);
    List<Scenarios.Outcome> outcomes;
    List<Portrait> portraits = new ArrayList<>();
    try (ProgressBar progress = new ProgressBar(session.console())) {
      outcomes =
          all.run(
              session.workers(),
              progress,
              journal,
              run -> portrait(session, run, progress).ifPresent(portraits::add));
    }
    journal.save();
    session.adviseOnVectors();
    ScenariosReport report = new ScenariosReport(model, outcomes, Sites.of(read));
    session.answer(
        report,
        run ->
            page(session, read)
                .of(
                    outcomes.stream().map(Scenarios.Outcome::inputs).toList(),
                    portraits,
                    report.warnings()),
        location -> workbook.ofSimulate(location, request, table, outcomes));
  }

  private void runOnce(Session session) {
    Optional<String> saved = Optional.ofNullable(savedTrials);
    saved.ifPresent(session.outputs()::checkSavedTrials);
    Storage inputs = checkpoint.inputs(session);
    Model read = session.model(inputs);
    Request request = trials.request(assignments, inputs);
    Simulation simulation = new Simulation(read, request);
    if (simulation.simulations() > 1) {
      refuseToSaveTrials("the model asks for");
      runAll(session, read, request, ScenarioTable.NONE);
      return;
    }
    WorkbookReport workbook = workbook(session, read);
    Journal journal = checkpoint.open(session, "trials", request);
    SimulationResult result;
    Optional<Portrait> portrait;
    try (ProgressBar progress = new ProgressBar(session.console());
        TrialSink sink =
            saved
                .map(location -> TrialFiles.open(session.storage(), location, simulation.keys()))
                .orElse(null)) {
      Examination finished =
          simulation.examine(session.workers(), progress, Optional.ofNullable(sink), journal);
      journal.save();
      result = finished.result();
      portrait = portrait(session, finished, progress);
      if (sink != null) {
        sink.commit();
      }
    }
    session.adviseOnVectors();
    session.answer(
        new SimulationReport(model, result, simulation.sites()),
        run -> page(session, read).of(portrait.orElseThrow()),
        location ->
            workbook.ofSimulate(
                location,
                request,
                ScenarioTable.NONE,
                List.of(new Scenarios.Outcome(Map.of(), result))));
  }

  /** It takes a further pass over the trials, so it is made only for a page. */
  private static Optional<Portrait> portrait(Session session, Examination run, Progress progress) {
    return session.wants(ReportFormat.PAGE)
        ? Optional.of(Portrait.of(run, session.workers(), progress))
        : Optional.empty();
  }

  private WorkbookReport workbook(Session session, Model read) {
    return WorkbookReport.prepare(
        model, Optional.of(read), session.storage(), reports, session.console()::warn);
  }

  private SimulationPage page(Session session, Model read) {
    return new SimulationPage(
        model, Sites.of(read), new Formats(Optional.of(read), session.storage()));
  }
}
