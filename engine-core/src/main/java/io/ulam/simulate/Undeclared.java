package io.ulam.simulate;

import io.ulam.compile.Compiled;
import io.ulam.compile.Compiler;
import io.ulam.compile.Element;
import io.ulam.compile.Finding;
import io.ulam.graph.Dependence;
import io.ulam.graph.Graph;
import io.ulam.symbolic.Scalar;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The outputs of a model that declares none: its uncertain formulas that no other formula uses.
 *
 * @param mistaken those that would be outputs but for a mistake in the model
 */
record Undeclared(List<Element> elements, List<Compiled> mistaken, List<String> warnings) {
  /** The most that are reported. */
  static final int MOST = 100;

  static Undeclared of(Compiler compiler, List<Compiled> formulas) {
    List<Compiled> last =
        formulas.stream().filter(formula -> !compiler.marks().isUsed(formula.site())).toList();
    List<Element> elements =
        last.stream()
            .filter(Compiled::isSound)
            .flatMap(formula -> Element.of(formula, compiler.sites()).stream())
            .filter(
                element ->
                    element.value().dependsOn(Dependence.UNCERTAINTY)
                        && !isCaption(element.value()))
            .toList();
    List<Compiled> unsound =
        last.stream()
            .filter(formula -> !formula.isSound() && formula.touchesUncertainty())
            .toList();
    List<Compiled> mistaken =
        compiler.findings(unsound).stream().allMatch(Finding::unsupported) ? List.of() : unsound;
    if (elements.size() <= MOST) {
      return new Undeclared(elements, mistaken, List.of());
    }
    String warning =
        "No output is declared, and %d uncertain formulas are used by no other. The %d at the ends of the longest calculations are shown; name others with --watch."
            .formatted(elements.size(), MOST);
    return new Undeclared(deepest(elements, compiler.graph()), mistaken, List.of(warning));
  }

  private static boolean isCaption(Scalar value) {
    return value.isAlwaysText() && value.kinds().stream().anyMatch(kind -> kind.recipe() != null);
  }

  /** A sheet's totals and summaries lie deeper in the graph than its thousands of detail rows. */
  private static List<Element> deepest(List<Element> elements, Graph graph) {
    int[] depths = new int[graph.size()];
    for (int node = 0; node < depths.length; node++) {
      for (int position = 0; position < graph.arity(node); position++) {
        depths[node] = Math.max(depths[node], depths[graph.operand(node, position)] + 1);
      }
    }
    return IntStream.range(0, elements.size())
        .boxed()
        .sorted(
            Comparator.comparingInt(index -> -depths[elements.get(index).value().payload().id()]))
        .limit(MOST)
        .sorted()
        .map(elements::get)
        .toList();
  }
}
