package io.ulam.simulate;

import io.ulam.model.Model;
import io.ulam.random.Design;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.value.Coercion;
import io.ulam.value.TextOrder;
import io.ulam.value.Value;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One simulation for each row of a table of inputs, all on the same random numbers. */
public final class Scenarios {
  /** The most rows in a table. */
  private static final int MOST = 100_000;

  /** A column with this header names the rows, and sets nothing. */
  private static final String NAME_COLUMN = "scenario";

  private final Model model;
  private final Request request;
  private final String table;
  private final List<Map<String, Value>> rows;
  private final Design design;

  /**
   * One row and what came of it.
   *
   * @param inputs the row's cells by their headers; an empty cell is left out, and changes nothing
   */
  public record Outcome(Map<String, Value> inputs, SimulationResult result) {}

  /** Reads the table and checks the model under each row, before any is run. */
  public Scenarios(Model model, Request request, Storage storage, String table) {
    this.model = model;
    this.request = request;
    this.table = table;
    this.rows = read(storage, table);
    // A row can switch variables on or off, and the others must keep their Sobol dimensions.
    Set<Long> variables = new LinkedHashSet<>();
    Design first = simulation(0, Optional.empty()).design();
    for (int row = 0; row < rows.size(); row++) {
      Map<Long, Integer> dimensions =
          (row == 0 ? first : simulation(row, Optional.empty()).design()).dimensions();
      dimensions.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .forEachOrdered(each -> variables.add(each.getKey()));
    }
    this.design =
        Design.of(first.sampling(), first.seed(), first.trials(), List.copyOf(variables))
            .with(first.generator());
  }

  /** Each row is compiled again when its turn comes, so that only one graph is held at a time. */
  public List<Outcome> run(Workers workers, Progress progress) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      String which = "Scenario %d of %d: ".formatted(row + 1, rows.size());
      Progress ofRow = (activity, done, total) -> progress.advance(which + activity, done, total);
      outcomes.add(
          new Outcome(
              rows.get(row),
              simulation(row, Optional.of(design)).run(workers, ofRow, Optional.empty())));
    }
    return outcomes;
  }

  private Simulation simulation(int row, Optional<Design> shared) {
    List<String> assignments = new ArrayList<>(request.assignments());
    rows.get(row)
        .forEach(
            (header, value) -> {
              if (!header.equalsIgnoreCase(NAME_COLUMN)) {
                // Every digit of a number is kept, where Excel's text of it has 15.
                assignments.add(
                    header
                        + "="
                        + (value instanceof Value.Numeric numeric
                            ? Double.toString(numeric.number())
                            : Coercion.text(value)));
              }
            });
    try {
      return new Simulation(
          model,
          new Request(request.settings(), assignments, request.watches(), request.generator()),
          shared);
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.faults().stream()
              .map(
                  fault ->
                      new Fault(
                          "%s, scenario %d: %s".formatted(table, row + 1, fault.where()),
                          fault.cause(),
                          fault.cure()))
              .toList());
    }
  }

  private static List<Map<String, Value>> read(Storage storage, String table) {
    List<String> headers = storage.headers(table);
    if (headers.isEmpty()
        || headers.contains("")
        || headers.stream().map(TextOrder::key).distinct().count() < headers.size()) {
      throw new Refusal(
          table,
          "not every column has a header of its own",
          "Head each column with the name or the cell that it sets");
    }
    List<List<Value>> cells = storage.table(table, headers);
    if (cells.isEmpty() || cells.size() > MOST) {
      throw new Refusal(
          table,
          "it has %d scenarios".formatted(cells.size()),
          "Give 1 to %d rows under the headers".formatted(MOST));
    }
    List<Map<String, Value>> rows = new ArrayList<>();
    for (List<Value> row : cells) {
      Map<String, Value> inputs = new LinkedHashMap<>();
      for (int column = 0; column < headers.size(); column++) {
        if (!Coercion.text(row.get(column)).isBlank()) {
          inputs.put(headers.get(column), row.get(column));
        }
      }
      rows.add(inputs);
    }
    return rows;
  }
}
