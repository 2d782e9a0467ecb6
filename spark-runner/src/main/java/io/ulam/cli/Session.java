package io.ulam.cli;

import io.ulam.compile.ScenarioTable;
import io.ulam.files.CheckpointFile;
import io.ulam.files.FileStorage;
import io.ulam.files.Location;
import io.ulam.kernel.Backend;
import io.ulam.model.Model;
import io.ulam.model.read.ModelReader;
import io.ulam.refusal.Refusal;
import io.ulam.report.Json;
import io.ulam.report.Report;
import io.ulam.report.Run;
import io.ulam.report.TerminalPage;
import io.ulam.report.page.Document;
import io.ulam.report.page.Html;
import io.ulam.solve.tree.Pacing;
import io.ulam.spark.SparkSubmission;
import io.ulam.storage.SaveFile;
import io.ulam.storage.Storage;
import io.ulam.work.Workers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one command runs with: its files, its workers, and the ways in which it answers. */
final class Session implements AutoCloseable {
  private final long started = System.nanoTime();
  private final FileStorage storage;
  private final FileCommand options;
  private final Console console;
  private final Placement placement;
  private final OutputPlaces outputs;
  private final Termination termination;
  private final List<String> notes = new ArrayList<>();
  private Optional<Boolean> resumed = Optional.empty();
  private @Nullable Workers workers;

  /** Refuses what would otherwise fail only after the run. */
  Session(FileCommand options, Console console) {
    this.storage = new FileStorage(options.arguments());
    this.options = options;
    this.console = console;
    this.placement = options.where.placement();
    this.outputs = new OutputPlaces(options, storage);
    outputs.checkReports();
    this.termination = new Termination(console);
  }

  /** YARN gives up a driver of its own that has not started Spark within 100 s. */
  void startEarlyInCluster() {
    if (placement.isOnSpark() && SparkSubmission.isInCluster()) {
      workers();
    }
  }

  FileStorage storage() {
    return storage;
  }

  Console console() {
    return console;
  }

  Model model() {
    return model(storage);
  }

  Model model(Storage inputs) {
    return ModelReader.read(options.input(), inputs);
  }

  /** The table that {@code --scenarios} names, if it does. */
  ScenarioTable scenarios(@Nullable String table, Storage inputs) {
    if (table != null && options.reports.stream().anyMatch(report -> storage.same(report, table))) {
      throw new Refusal("--report", "that is the table of scenarios", "Give another name");
    }
    return table == null ? ScenarioTable.NONE : ScenarioTable.read(inputs, table);
  }

  OutputPlaces outputs() {
    return outputs;
  }

  /** For a command whose usual end is Ctrl-C. */
  void endQuietly() {
    termination.close();
  }

  /** Started on first use, so that a faulty model is refused without waiting for Spark. */
  Workers workers() {
    if (workers == null) {
      workers =
          placement.start(
              "Ulam %s %s".formatted(options.words(), Location.parse(options.input()).name()));
    }
    return workers;
  }

  /** For a search, which would start Spark only once it had proved hard. */
  void checkMaster() {
    placement.checkMaster();
  }

  /** The files of the folder that {@code --checkpoint} names, by their names. */
  Function<String, SaveFile> checkpointsIn(String folder) {
    outputs.checkOutsideLibraries("--checkpoint", folder);
    termination.checkpointIn(folder);
    resumed = Optional.of(false);
    return name -> new CheckpointFile(storage, folder, name, () -> resumed = Optional.of(true));
  }

  /** For a command that has run trials. */
  void adviseOnVectors() {
    if (workers != null && !Backend.isScalarAskedFor()) {
      placement.vectorAdvice(workers).ifPresent(notes::add);
    }
  }

  boolean isOnSpark() {
    return placement.isOnSpark();
  }

  Pacing pacing() {
    return placement.pacing();
  }

  /** Whether a report of some kind is asked for. */
  boolean wants(ReportFormat format) {
    return options.reports.stream()
        .anyMatch(report -> ReportFormat.of(report, options.reportFormats()) == format);
  }

  /** For a result whose page is its text. */
  void answer(Report report) {
    answer(report, run -> Document.ofText(options.input(), report, run));
  }

  /** For a result that has no workbook. */
  void answer(Report report, Function<Run, Document> page) {
    answer(
        report,
        page,
        location -> {
          throw new IllegalStateException("No workbook was to be written");
        });
  }

  /**
   * Prints the result as JSON or as text, and writes the reports.
   *
   * @param workbook gives the content for a location
   */
  void answer(Report report, Function<Run, Document> page, Function<String, byte[]> workbook) {
    Run run =
        new Run(
            placement.isOnSpark() && workers != null ? "spark" : "threads",
            (double) (System.nanoTime() - started) / 1e9,
            workers == null ? 0 : workers.tasksRun(),
            resumed,
            List.copyOf(notes));
    String json = options.json || !options.reports.isEmpty() ? Json.document(report, run) : "";
    if (options.json) {
      console.out().print(json);
    } else {
      report.print(new TerminalPage(console.out(), console.unicode()), run);
      console.warn(report.warnings());
    }
    console.out().flush();
    notes.forEach(note -> console.err().println("note: " + note));
    for (String location : options.reports) {
      storage.write(
          location,
          switch (ReportFormat.of(location, options.reportFormats())) {
            case JSON -> json.getBytes(StandardCharsets.UTF_8);
            case PAGE -> Html.report(page.apply(run));
            case WORKBOOK -> workbook.apply(location);
          });
    }
    // A person may stop reading, as with head; a program must know that its JSON is cut.
    if (console.out().checkError() && options.json) {
      throw new IllegalStateException("the result could not be written to standard output");
    }
  }

  @Override
  public void close() {
    termination.close();
    if (workers != null) {
      workers.close();
    }
  }
}
