package io.ulam.api;

import io.ulam.compile.ScenarioTable;
import io.ulam.compile.Sites;
import io.ulam.files.FileStorage;
import io.ulam.fit.DataColumn;
import io.ulam.function.OptimizationPlan;
import io.ulam.library.Destination;
import io.ulam.library.LibraryWriter;
import io.ulam.library.Provenance;
import io.ulam.optimize.Optimizations;
import io.ulam.report.AnalysisReport;
import io.ulam.report.FitReport;
import io.ulam.report.ScenariosReport;
import io.ulam.report.SimulationReport;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Publication;
import io.ulam.simulate.Request;
import io.ulam.simulate.SimulationResult;
import io.ulam.simulate.TrialSink;
import io.ulam.sip.Certificate;
import io.ulam.stochastic.Setting;
import io.ulam.trials.ArrowStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Runs models. It holds no thread and no file between calls, so there is nothing to close, and any
 * number of threads may call it at once. Each call returns when its work has ended, and throws
 * {@link BadInputException} for input that cannot be used.
 */
public class Ulam {
  private static final int MOST_THREADS = 100_000;

  final Call.Setup setup;

  Ulam(Call.Setup setup) {
    this.setup = setup;
  }

  /** Runs each call on all the cores of this machine. It needs no Spark. */
  public static Ulam onThreads() {
    return onThreads(Runtime.getRuntime().availableProcessors());
  }

  /** Runs each call on so many threads. */
  public static Ulam onThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads " + threads,
          "it is not from 1 to " + MOST_THREADS,
          "Give about as many as there are cores");
    }
    return new Ulam(Call.Setup.onThreads(threads));
  }

  /**
   * The same, but it tells a listener how far each call has come. The listener runs on a thread of
   * Ulam's and should be quick. What it throws ends the call.
   */
  public Ulam withProgress(Consumer<Progress> listener) {
    return new Ulam(setup.withListener(listener));
  }

  /**
   * The same, but it stops a call once a test is true. The calling thread tries the test about a
   * hundred times a second.
   *
   * <p>A solve that has begun then returns its best answer so far, with a status that claims no
   * more. Any other call throws {@link java.util.concurrent.CancellationException}, unless it ends
   * first. Reading, compiling and fitting are not stopped midway. Interrupting the calling thread
   * cancels too, but a solve may then throw instead of answering.
   */
  public Ulam withCancellation(BooleanSupplier cancelled) {
    return new Ulam(setup.withCancellation(cancelled));
  }

  /** Runs a model's trials, as {@code ulam simulate} does. */
  public final Simulation simulate(Model model) {
    return Call.run(
        setup,
        call -> {
          Request request = model.request();
          io.ulam.simulate.Simulation run =
              new io.ulam.simulate.Simulation(model.formulas().model(), request);
          return run.simulations() > 1
              ? simulateAll(call, model, request, ScenarioTable.NONE)
              : simulateOnce(call, model, run, Optional.empty());
        });
  }

  /** Runs them for each scenario, on the same random numbers. */
  public final Simulation simulate(Model model, Scenarios scenarios) {
    return Call.run(setup, call -> simulateAll(call, model, model.request(), scenarios.table()));
  }

  /**
   * Simulates, and writes every trial as an Arrow IPC stream, in bounded memory. The columns are
   * those of {@code --save-trials}: {@code trial}, from 1, and a double for each output, which is
   * null for an error or text. Arrow needs {@code --add-opens=java.base/java.nio=ALL-UNNAMED}.
   *
   * @param out is flushed and left open. If the call throws, what it got is not whole
   * @throws IOException if the stream does
   */
  public final Simulation writeTrials(Model model, OutputStream out) throws IOException {
    try {
      return Call.run(
          setup,
          call -> {
            io.ulam.simulate.Simulation run = model.singleRun();
            try (TrialSink sink = new ArrowStream(run.keys(), out)) {
              Simulation result = simulateOnce(call, model, run, Optional.of(sink));
              sink.commit();
              return result;
            }
          });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e.getCause());
    }
  }

  private static Simulation simulateOnce(
      Call call, Model model, io.ulam.simulate.Simulation run, Optional<TrialSink> sink) {
    SimulationResult result = run.run(call.workers(), call::advance, sink);
    return Simulation.of(
        new SimulationReport(model.location(), result, run.sites()), call.run(), Map.of());
  }

  private static Simulation simulateAll(
      Call call, Model model, Request request, ScenarioTable table) {
    io.ulam.model.Model read = model.formulas().model();
    List<io.ulam.simulate.Scenarios.Outcome> outcomes =
        new io.ulam.simulate.Scenarios(read, request, table).run(call.workers(), call::advance);
    return Simulation.of(
        new ScenariosReport(model.location(), outcomes, Sites.of(read)), call.run());
  }

  /**
   * Optimizes, as {@code ulam solve} does. A problem with no answer is a result, and no exception.
   */
  public final Solution solve(Model model) {
    return solve(model, SolveOptions.defaults());
  }

  /** Optimizes with some options. */
  public final Solution solve(Model model, SolveOptions options) {
    return solveAll(model.seeded(), options, ScenarioTable.NONE);
  }

  /** Optimizes for each scenario. */
  public final Solution solve(Model model, SolveOptions options, Scenarios scenarios) {
    return solveAll(model.seeded(), options, scenarios.table());
  }

  private Solution solveAll(Model model, SolveOptions options, ScenarioTable table) {
    return Call.run(
        setup,
        call -> {
          Setting setting = options.setting(call, model.searchSeed());
          List<Optimizations.Outcome> outcomes =
              new Optimizations(model.problem(), model.assignments(), table, OptionalInt.empty())
                  .run(
                      number -> setting,
                      options.wishes(),
                      (done, total) -> call.advance("Solving", done, total));
          return outcomes.size() == 1 && table.source().isEmpty()
              ? Solution.of(outcomes.get(0), call.run())
              : Solution.of(outcomes, call.run());
        });
  }

  /** Says what kind of problem a model is, as {@code ulam analyze} does. */
  public final Analysis analyze(Model model) {
    return Call.run(
        setup,
        call ->
            new Analysis(
                new AnalysisReport(
                    io.ulam.optimize.Analysis.of(
                        model.problem().problem(OptimizationPlan.SINGLE, model.assignments()))),
                call.run()));
  }

  /**
   * Ranks distributions against some numbers. Any that are not finite are left out, with a warning.
   */
  public final Fits fit(double[] data, FitOptions options) {
    double[] finite = Arrays.stream(data).filter(Double::isFinite).toArray();
    DataColumn column = new DataColumn("", finite, data.length - finite.length);
    return Call.run(
        setup, call -> new Fits(FitReport.of("the data", column, options.choices()), call.run()));
  }

  /**
   * Ranks distributions against a column of a CSV file, a workbook or a Parquet table, as {@code
   * ulam fit} does.
   */
  public final Fits fit(String location, String column, FitOptions options) {
    return Call.run(
        setup,
        call -> {
          DataColumn data = DataColumn.read(new FileStorage(), location, Optional.of(column));
          return new Fits(FitReport.of(location, data, options.choices()), call.run());
        });
  }

  /**
   * Stores the trials of a model's outputs, as {@code ulam library generate} does. The library
   * appears whole or not at all.
   */
  public final Library generateLibrary(Model model, LibraryTarget target) {
    return Call.run(
        setup,
        call -> {
          Destination destination = target.destination();
          Certificate certificate = target.certificate(destination);
          Publication publication =
              new Publication(model.formulas().model(), model.request(), certificate.name());
          LibraryWriter.Stored stored =
              new LibraryWriter(destination, call.workers(), call::advance)
                  .generate(
                      publication,
                      Provenance.generated(
                          certificate, model.formulas(), model.assignments(), publication),
                      Journal.NONE);
          return Library.written(destination, stored, publication.warnings(), call.run());
        });
  }

  /** Opens a library and verifies every byte of it, as {@code ulam library info} does. */
  public final Library openLibrary(String location) {
    return Call.run(
        setup,
        call ->
            new Library(
                io.ulam.library.Library.verified(location, call::workers, call::advance),
                "verified",
                List.of(),
                call.run()));
  }
}
