package io.ulam.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.symbolic.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExpansionsTest {
  private static final int DECISIONS = 4;

  @Property(tries = 200, seed = "1")
  void aLinearFormHasTheValueOfItsGraph(@ForAll long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = new GraphBuilder();
    List<Node> nodes = new ArrayList<>();
    for (int index = 0; index < DECISIONS; index++) {
      nodes.add(new Node(builder, builder.detailed(Op.DECISION, new Decision(index, false))));
    }
    for (int step = 0; step < 25; step++) {
      Node a = nodes.get(random.nextInt(nodes.size()));
      Node b = nodes.get(random.nextInt(nodes.size()));
      nodes.add(
          switch (random.nextInt(6)) {
            case 0 -> a.plus(b).plus(1);
            case 1 -> a.apply(Op.LAST_SUBTRACT, b);
            case 2 -> a.times(random.nextInt(5) - 2);
            case 3 -> a.over(4).unlessError(b);
            case 4 -> a.isError().select(b, a);
            default -> a.plus(b.abs().times(0));
          });
    }
    int[] roots = nodes.stream().mapToInt(Node::id).toArray();
    Graph graph = builder.graph();
    double[] point = random.doubles(DECISIONS, -5, 5).toArray();
    Evaluation direct =
        new Evaluation(graph, roots, node -> point[graph.detail(node, Decision.class).index()]);
    Expansions expansions =
        new Expansions(new Structure(graph, roots, unused -> OptionalDouble.empty()));
    for (int root : roots) {
      Expansion form = expansions.of(root);
      double value = form.constant();
      for (int k = 0; k < form.decisions().length; k++) {
        value += form.coefficients()[k] * point[form.decisions()[k]];
      }
      assertThat(form.nonlinear()).isEmpty();
      assertThat(value).isCloseTo(direct.value(root), within(1e-9));
    }
  }
}
