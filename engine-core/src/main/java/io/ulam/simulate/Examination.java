package io.ulam.simulate;

import io.ulam.compile.Element;
import io.ulam.compile.Site;
import io.ulam.compile.Sites;
import io.ulam.graph.Graph;
import io.ulam.graph.Subgraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A finished simulation, whose trials can be computed again for any of its inputs and outputs. */
public final class Examination {
  /** More inputs than this are not looked at. */
  private static final int MOST_INPUTS = 1000;

  /**
   * An input or an output, with the cell or name that it stands in.
   *
   * @param isCell whether it is that one's value, and not a draw within its formula
   */
  public record Quantity(String key, Optional<String> label, Site site, int node, boolean isCell) {}

  private final Study study;
  private final Stages stages;
  private final SimulationResult result;

  Examination(Study study, Stages stages, SimulationResult result) {
    this.study = study;
    this.stages = stages;
    this.result = result;
  }

  public SimulationResult result() {
    return result;
  }

  public Sites sites() {
    return study.compiler().sites();
  }

  /** One for each of the result's. */
  public List<Quantity> outputs() {
    return study.outputs().elements().stream().map(this::quantity).toList();
  }

  private Quantity quantity(Element element) {
    return new Quantity(
        element.key(),
        study.labelOf(element),
        element.site(),
        element.value().asObservation().id(),
        true);
  }

  /**
   * The uncertain variables that an output reads. One whose cell holds nothing else that is
   * uncertain is shown as that cell's value.
   */
  public List<Quantity> inputsOf(Quantity output) {
    Subgraph needed = stages.cut(output.node);
    Map<Site, List<Integer>> bySite = new LinkedHashMap<>();
    if (!needed.graph().isConstant(needed.roots()[0])) {
      Arrays.stream(variablesOf(output.node))
          .limit(MOST_INPUTS)
          .forEach(
              node ->
                  study
                      .compiler()
                      .origins()
                      .site(graph().origin(node))
                      .ifPresent(
                          site ->
                              bySite.computeIfAbsent(site, unused -> new ArrayList<>()).add(node)));
    }
    return bySite.entrySet().stream()
        .flatMap(each -> inputsAt(each.getKey(), each.getValue(), output.site))
        .filter(input -> input.node != output.node)
        .toList();
  }

  private Stream<Quantity> inputsAt(Site site, List<Integer> variables, Site ofOutput) {
    Map<Integer, Element> alone = new HashMap<>();
    for (Element element :
        site.equals(ofOutput)
            ? List.<Element>of()
            : Element.of(study.compiler().compile(site), sites())) {
      int[] read = variablesOf(element.value().asObservation().id());
      if (read.length == 1) {
        alone.putIfAbsent(read[0], element);
      }
    }
    return IntStream.range(0, variables.size())
        .mapToObj(
            k -> {
              Element element = alone.get(variables.get(k));
              String draw = variables.size() == 1 ? ", its draw" : ", draw " + (k + 1);
              return element != null
                  ? quantity(element)
                  : new Quantity(
                      sites().key(site) + draw,
                      sites().label(site).map(label -> label + draw),
                      site,
                      variables.get(k),
                      false);
            });
  }

  /** A statistic is the same in all trials, so what it reads is left out. */
  private int[] variablesOf(int node) {
    Graph graph = graph();
    IntPredicate isVariable =
        each -> graph.op(each).isInput() || study.compiler().marks().isDistribution(each);
    return Arrays.stream(
            graph.outermost(new int[] {node}, isVariable.or(each -> !graph.varies(each))))
        .filter(graph::varies)
        .toArray();
  }

  private Graph graph() {
    return study.compiler().graph();
  }

  public Trials trialsOf(List<Quantity> quantities) {
    return new Trials(
        stages.cut(quantities.stream().mapToInt(Quantity::node).toArray()), study.design());
  }
}
