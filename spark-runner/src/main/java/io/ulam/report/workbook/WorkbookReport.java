package io.ulam.report.workbook;

import io.ulam.compile.ScenarioTable;
import io.ulam.model.Model;
import io.ulam.model.Workbook;
import io.ulam.optimize.Optimizations;
import io.ulam.problem.FormulaSource;
import io.ulam.problem.Problem;
import io.ulam.simulate.Request;
import io.ulam.simulate.Scenarios;
import io.ulam.simulate.SimulationResult;
import io.ulam.storage.Storage;
import io.ulam.text.Signature;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Writes the result of {@code solve} or {@code simulate} as a workbook. */
public final class WorkbookReport {
  private final String source;
  private final Optional<Original> original;
  private final Consumer<List<String>> warn;

  private WorkbookReport(String source, Optional<Original> original, Consumer<List<String>> warn) {
    this.source = source;
    this.original = original;
    this.warn = warn;
  }

  /**
   * Refuses, before the run, a workbook that cannot be copied.
   *
   * @param model absent for a problem file
   * @param reports every location that {@code --report} names, of whatever kind
   */
  public static WorkbookReport prepare(
      String source,
      Optional<Model> model,
      Storage storage,
      List<String> reports,
      Consumer<List<String>> warn) {
    List<String> workbooks =
        reports.stream()
            .filter(each -> List.of("xlsx", "xlsm").contains(Signature.extension(each)))
            .toList();
    Optional<Original> original = Optional.empty();
    if (!workbooks.isEmpty() && model.orElse(null) instanceof Workbook workbook) {
      original = Optional.of(new Original(workbook, storage.read(source)));
      workbooks.forEach(original.get()::check);
    }
    return new WorkbookReport(source, original, warn);
  }

  /** The cells and the detailed sheets are those of the first outcome. */
  public byte[] ofSolve(
      String location,
      Optimizations asked,
      List<Optimizations.Outcome> outcomes,
      Supplier<Workers> workers) {
    Optimizations.Outcome first = outcomes.get(0);
    List<String> assignments = asked.table().under(0, asked.assignments(), all -> all);
    Book book = Book.of(location, original);
    Optional<SimulationResult> simulation = Optional.empty();
    if (asked.source() instanceof FormulaSource formulas && original.isPresent()) {
      SolvedCells cells = new SolvedCells(formulas, assignments, first);
      simulation = cells.simulate(workers, book::warn);
      new SavedValues(original.get().model(), book).update(cells.state(simulation, book::note));
    }
    noteRuns(book, assignments, outcomes.size());
    first.solution().warnings().forEach(book::note);
    Problem problem = first.solution().problem();
    String worksheet =
        problem.title().startsWith(source + ": ")
            ? "Worksheet: [%s]%s"
                .formatted(fileName(), problem.title().substring(source.length() + 2))
            : "Model: " + fileName();
    new SolutionSheets(book, worksheet, first).write();
    simulation.ifPresent(result -> new SimulationSheet(book, worksheet).write(result, List.of()));
    if (outcomes.size() > 1) {
      new ScenarioSheet(book, worksheet).writeOptimizations(outcomes);
    }
    return finish(book);
  }

  /** The cells and the detailed sheet are those of the first outcome. */
  public byte[] ofSimulate(
      String location, Request request, ScenarioTable table, List<Scenarios.Outcome> outcomes) {
    SimulationResult first = outcomes.get(0).result();
    List<String> assignments = table.under(0, request.assignments(), all -> all);
    Book book = Book.of(location, original);
    original.ifPresent(
        copied ->
            new SavedValues(copied.model(), book)
                .update(
                    new SavedValues.State(
                        request.withSeed(first.seed()),
                        first.trials(),
                        assignments,
                        Map.of(),
                        SavedValues.valuesOf(first.cells()))));
    noteRuns(book, assignments, outcomes.size());
    first.warnings().forEach(book::note);
    String heading = (original.isPresent() ? "Workbook: " : "Model: ") + fileName();
    new SimulationSheet(book, heading).write(first, book.notes());
    if (outcomes.size() > 1) {
      new ScenarioSheet(book, heading).writeSimulations(outcomes);
    }
    return finish(book);
  }

  private static void noteRuns(Book book, List<String> assignments, int runs) {
    if (runs > 1) {
      book.note("This is the first of %d runs. The Scenario Report has them all.".formatted(runs));
    }
    assignments.forEach(assignment -> book.note("Set for this run: " + assignment));
  }

  private byte[] finish(Book book) {
    warn.accept(book.warnings());
    return book.bytes();
  }

  private String fileName() {
    return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
  }
}
