package io.ulam.simulate;

import io.ulam.compile.Element;
import io.ulam.model.Model;
import io.ulam.random.Design;
import io.ulam.refusal.Refusal;
import io.ulam.sip.Origin;
import io.ulam.sip.Slurp;
import io.ulam.work.Workers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A model that is ready to have the trials of its outputs stored as a library. */
public final class Publication {
  private final Study study;
  private final List<Element> outputs;
  private final List<String> warnings;

  /** Compiles the model, with its draws keyed by the library's name. */
  public Publication(Model model, Request request, String library) {
    Simulation simulation = new Simulation(model, request);
    if (simulation.simulations() > 1) {
      throw new Refusal(
          model.source(),
          "the model asks for %d simulations, and a library holds one"
              .formatted(simulation.simulations()),
          "Add --simulations 1, and choose the case with --set");
    }
    this.study = simulation.study().on(simulation.design().forLibrary(library));
    this.outputs = study.outputs().elements();
    if (outputs.isEmpty()) {
      throw new Refusal(
          model.source(), "the model has no output to store", "Name one with --watch");
    }
    this.warnings =
        Stream.of(simulation.warnings(), Origin.conflicts(lineages()))
            .flatMap(List::stream)
            .toList();
  }

  public Design design() {
    return study.design();
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The libraries and certified distributions that the model reads, each with its own. */
  public List<List<Origin>> lineages() {
    return StoredTrials.lineages(study.compiler(), study.design());
  }

  public List<String> keys() {
    return outputs.stream().map(Element::key).toList();
  }

  /** For each output, its label and what PsiCertify says of it. */
  public List<Map<String, String>> metadata() {
    return outputs.stream()
        .map(
            output -> {
              Map<String, String> metadata = new LinkedHashMap<>();
              study.labelOf(output).ifPresent(label -> metadata.put(Slurp.Column.LABEL, label));
              metadata.putAll(
                  study.compiler().marks().certificateOf(output.value().payload()).asMetadata());
              return metadata;
            })
        .toList();
  }

  /** The outputs' trials. Any statistics that they use are worked out first. */
  public Trials trials(Workers workers, Progress progress, Journal journal) {
    journal.require(study.design(), lineages());
    int[] roots =
        outputs.stream().mapToInt(output -> output.value().asObservation().id()).toArray();
    Stages stages =
        new Stages(
            study.compiler().graph(), new Passes(study.design(), workers, progress, journal));
    stages.run(Map.of(), roots);
    return new Trials(stages.cut(roots), study.design());
  }
}
