package io.ulam.simulate;

import io.ulam.compile.Element;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Subgraph;
import io.ulam.symbolic.Kind;
import io.ulam.symbolic.Scalar;
import io.ulam.value.ExcelError;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The nodes whose trials describe one output.
 *
 * @param number the output where it is a number, and an error elsewhere
 * @param anything an error only where the output is one
 * @param texts for each text a node that is a number only where the output is that text
 */
record Observed(Element element, int number, int anything, Map<String, Integer> texts) {
  /** Beyond this many, and where text is spelled out from numbers, texts are counted together. */
  private static final int MOST_TEXTS = 30;

  private static final String OTHER_TEXT = "(other text)";

  static Observed of(Element element) {
    Scalar value = element.value();
    Map<String, Set<Kind>> kinds = new LinkedHashMap<>();
    for (Kind kind : value.kinds()) {
      if (kind.isText()) {
        String name =
            kind.literal() != null && kinds.size() < MOST_TEXTS ? kind.literal() : OTHER_TEXT;
        kinds.computeIfAbsent(name, unused -> new HashSet<>()).add(kind);
      }
    }
    Map<String, Integer> texts = new LinkedHashMap<>();
    kinds.forEach(
        (name, ofName) ->
            texts.put(
                name,
                value.payload().provided(value.hasKind(ofName::contains), ExcelError.NA).id()));
    return new Observed(element, value.asObservation().id(), value.payload().id(), texts);
  }

  /** Adds the nodes to those whose trials are wanted. */
  void want(Map<Integer, List<Double>> wanted) {
    wanted.put(number, Summary.SHARES);
    wanted.putIfAbsent(anything, List.of());
    texts.values().forEach(node -> wanted.putIfAbsent(node, List.of()));
  }

  Summary summary(Study study, Stages stages) {
    Series numbers = stages.series(number);

    Map<String, Long> counts = new LinkedHashMap<>();
    texts.forEach((text, node) -> counts.put(text, stages.series(node).moments().count()));
    counts.values().removeIf(count -> count == 0);
    Series all = stages.series(anything);
    return new Summary(
        element.key(),
        study.labelOf(element),
        numbers.moments(),
        numbers.percentiles(),
        numbers.histogram(),
        study.design().trials() - all.moments().count(),
        all.firstError().stream().mapToObj(trial -> replay(study, stages, trial)).findFirst(),
        counts);
  }

  /**
   * Computes the trial alone, which keeps the error's kind, and follows the error to its source.
   */
  private Summary.FirstError replay(Study study, Stages stages, long trial) {
    Subgraph part = stages.cut(anything);
    Evaluation replayed =
        new Evaluation(
            part.graph(), part.roots(), Designs.inputs(study.design(), part.graph(), trial));
    int root = part.roots()[0];
    String cell =
        study.compiler().origins().name(part.graph().origin(replayed.sourceOfError(root)));
    return new Summary.FirstError(trial + 1, ExcelError.decode(replayed.value(root)), cell);
  }
}
