package io.ulam.simulate;

import io.ulam.compile.Computed;
import io.ulam.compile.Element;
import io.ulam.compile.Site;
import io.ulam.compile.Sites;
import io.ulam.model.Model;
import io.ulam.random.Design;
import io.ulam.sip.Origin;
import io.ulam.value.Value;
import io.ulam.work.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A model that is ready to be simulated: compiled, and checked, before any worker has to start. */
public final class Simulation {
  /** Outputs with errors get a warning each, up to this many. */
  private static final int MOST_ERROR_WARNINGS = 5;

  private final Study study;
  private final List<Observed> observed;
  private final List<String> warnings;
  private final int simulations;

  /** Refuses with every fault that the outputs need. */
  public Simulation(Model model, Request request) {
    this(model, request, 1, Optional.empty());
  }

  /** One of several, counted from 1, on the draws that they share if those are given. */
  Simulation(Model model, Request request, int number, Optional<Design> shared) {
    Study own = Study.of(model, request, number, false, false);
    this.simulations =
        (int)
            request
                .settings()
                .or(model.simulation())
                .simulations()
                .orElse(
                    Math.max(
                        1,
                        own.compiler().marks().parameters().values().stream()
                            .mapToInt(Integer::intValue)
                            .max()
                            .orElse(1)));
    this.study = shared.map(own::on).orElse(own);
    this.warnings =
        Stream.of(
                study.warnings(),
                study.outputs().check(study.compiler(), study.formulas()),
                unusedParameters(),
                StoredTrials.cutShort(
                        study.compiler().graph(), study.outputs().roots(), study.design().trials())
                    .stream()
                    .toList())
            .flatMap(List::stream)
            .toList();
    this.observed = study.outputs().elements().stream().map(Observed::of).toList();
  }

  private List<String> unusedParameters() {
    return study.compiler().marks().parameters().entrySet().stream()
        .filter(each -> each.getValue() > simulations)
        .limit(1)
        .map(
            each ->
                "%s lists %d values, and the number of simulations is %d. Run them all with --simulations %d."
                    .formatted(
                        sites().key(each.getKey()), each.getValue(), simulations, each.getValue()))
        .toList();
  }

  /** The outputs' keys, which are also the columns of saved trials. */
  public List<String> keys() {
    return observed.stream().map(output -> output.element().key()).toList();
  }

  /** The cells or names of the outputs. */
  public List<Site> outputSites() {
    return observed.stream().map(output -> output.element().site()).distinct().toList();
  }

  /**
   * How many the model asks for: as its settings say, or else one for each value of its longest
   * list of parameters.
   */
  public int simulations() {
    return simulations;
  }

  /**
   * The cells or names that change from one simulation to the next, with their values in this one.
   */
  Map<String, Value> parameters() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Site site : study.compiler().marks().parameters().keySet()) {
      for (Element element : Element.of(study.compiler().compile(site), sites())) {
        if (element.value().isConstant()) {
          values.put(element.key(), element.value().value());
        }
      }
    }
    return values;
  }

  Study study() {
    return study;
  }

  /** Those that are known before the run. */
  public List<String> warnings() {
    return warnings;
  }

  Design design() {
    return study.design();
  }

  public Sites sites() {
    return study.compiler().sites();
  }

  /** Runs the trials, and writes them to the sink if there is one. The caller commits it. */
  public SimulationResult run(Workers workers, Progress progress, Optional<TrialSink> sink) {
    return examine(workers, progress, sink, Journal.NONE).result();
  }

  /** The same, for a caller that saves the progress or will look further into the trials. */
  public Examination examine(
      Workers workers, Progress progress, Optional<TrialSink> sink, Journal journal) {
    Design design = study.design();
    List<List<Origin>> lineages = StoredTrials.lineages(study.compiler(), design);
    journal.require(design, lineages);
    Passes passes = new Passes(design, workers, progress, journal);
    Stages stages = new Stages(study.compiler().graph(), passes);
    Map<Integer, List<Double>> wanted = new LinkedHashMap<>();
    observed.forEach(output -> output.want(wanted));
    int[] ofCells = study.outputs().cells().stream().flatMapToInt(Computed::nodes).toArray();
    stages.run(wanted, ofCells);

    sink.ifPresent(
        to -> TrialsTask.stream(new Trials(stages.cut(numbers()), design), workers, progress, to));

    List<Summary> summaries =
        observed.stream().map(output -> output.summary(study, stages)).toList();
    IntToDoubleFunction values = stages.values(ofCells);
    List<Computed> cells =
        study.outputs().cells().stream().map(cell -> Computed.of(cell, sites(), values)).toList();
    List<String> all =
        Stream.of(warnings, Origin.conflicts(lineages), errorWarnings(summaries))
            .flatMap(List::stream)
            .toList();
    return new Examination(
        study,
        stages,
        new SimulationResult(
            design.trials(),
            design.seed(),
            design.sampling(),
            design.generator(),
            summaries,
            cells,
            all,
            passes.backend()));
  }

  /** The trials that a sink would get. Any statistics that they use are worked out first. */
  public Trials trials(Workers workers, Progress progress) {
    Stages stages =
        new Stages(
            study.compiler().graph(), new Passes(study.design(), workers, progress, Journal.NONE));
    stages.run(Map.of(), numbers());
    return new Trials(stages.cut(numbers()), study.design());
  }

  private int[] numbers() {
    return observed.stream().mapToInt(Observed::number).toArray();
  }

  private List<String> errorWarnings(List<Summary> summaries) {
    List<String> all =
        summaries.stream()
            .flatMap(
                summary ->
                    summary.firstError().stream()
                        .map(
                            first ->
                                "%s is an error in %d of %d trials, which its statistics leave out. The first is trial %d, where %s gives %s; replay it with calc --trial %d."
                                    .formatted(
                                        summary.key(),
                                        summary.errors(),
                                        study.design().trials(),
                                        first.trial(),
                                        first.cell(),
                                        first.error().text(),
                                        first.trial())))
            .toList();
    if (all.size() <= MOST_ERROR_WARNINGS) {
      return all;
    }
    String rest =
        "%d more outputs are errors in some trials.".formatted(all.size() - MOST_ERROR_WARNINGS);
    return Stream.concat(all.stream().limit(MOST_ERROR_WARNINGS), Stream.of(rest)).toList();
  }
}
