package io.ulam.simulate;

import io.ulam.compile.ScenarioTable;
import io.ulam.model.Model;
import io.ulam.model.SimulationSettings;
import io.ulam.random.Design;
import io.ulam.value.Value;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Several runs on the same random numbers: each row of a table of inputs, in each of the model's
 * own simulations.
 */
public final class Scenarios {
  private final Model model;
  private final Request request;
  private final ScenarioTable table;
  private final int simulations;
  private final Design design;

  /**
   * One row and what came of it.
   *
   * @param inputs the row's cells by their headers; an empty cell is left out, and changes nothing.
   *     Where the model has several simulations, the number of this one and its parameters follow
   */
  public record Outcome(Map<String, Value> inputs, SimulationResult result) {}

  /** Checks the model under each row, before any is run. */
  public Scenarios(Model model, Request request, ScenarioTable table) {
    this.model = model;
    this.request = request;
    this.table = table;
    Simulation probe = simulation(0, 1, OptionalLong.empty(), Optional.empty());
    Design first = probe.design();
    this.simulations = probe.simulations();
    // A run can switch variables on or off, and the others must keep their Sobol dimensions.
    Set<Long> variables = new LinkedHashSet<>();
    long trials = first.trials();
    for (int run = 0; run < table.rows().size() * simulations; run++) {
      Design own = simulation(run, Optional.empty()).design();
      // A run may read a shorter library than the others do.
      trials = Math.min(trials, own.trials());
      own.dimensions().entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .forEachOrdered(each -> variables.add(each.getKey()));
    }
    this.design =
        Design.of(first.sampling(), first.seed(), trials, List.copyOf(variables))
            .with(first.generator());
  }

  /** Each is compiled again when its turn comes, so that only one graph is held at a time. */
  public List<Outcome> run(Workers workers, Progress progress) {
    return run(workers, progress, Journal.NONE, run -> {});
  }

  /** The same, with a checkpoint, and a look at each run while its graph is there. */
  public List<Outcome> run(
      Workers workers, Progress progress, Journal journal, Consumer<Examination> look) {
    List<Outcome> outcomes = new ArrayList<>();
    for (int run = 0; run < table.rows().size() * simulations; run++) {
      String which = "Scenario %d of %d: ".formatted(run + 1, table.rows().size() * simulations);
      Progress ofRun = (activity, done, total) -> progress.advance(which + activity, done, total);
      Simulation simulation = simulation(run, Optional.of(design));
      Map<String, Value> inputs = new LinkedHashMap<>(table.rows().get(run / simulations));
      if (simulations > 1) {
        inputs.putIfAbsent("simulation", Value.of(run % simulations + 1));
        simulation.parameters().forEach(inputs::putIfAbsent);
      }
      Examination finished = simulation.examine(workers, ofRun, Optional.empty(), journal);
      look.accept(finished);
      outcomes.add(new Outcome(inputs, finished.result()));
    }
    return outcomes;
  }

  private Simulation simulation(int run, Optional<Design> shared) {
    return simulation(
        run / simulations, run % simulations + 1, OptionalLong.of(simulations), shared);
  }

  private Simulation simulation(int row, int number, OptionalLong count, Optional<Design> shared) {
    SimulationSettings settings =
        count.isPresent() ? request.settings().withSimulations(count) : request.settings();
    SimulationSettings all =
        new SimulationSettings(
            shared.map(each -> OptionalLong.of(each.trials())).orElse(settings.trials()),
            settings.seed(),
            settings.sampling(),
            settings.simulations());
    return table.under(
        row,
        request.assignments(),
        assignments ->
            new Simulation(
                model,
                new Request(
                    all, assignments, request.watches(), request.generator(), request.shelf()),
                number,
                shared));
  }
}
