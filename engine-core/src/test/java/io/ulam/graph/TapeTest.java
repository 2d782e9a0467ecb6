package io.ulam.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TapeTest {
  @Property(tries = 300, seed = "11")
  void givesWhatOneEvaluationDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    RandomFormulas formulas =
        new RandomFormulas(
            random,
            Stream.concat(RandomFormulas.SMOOTH.stream(), RandomFormulas.ROUGH.stream()).toList(),
            30);
    Graph graph = formulas.builder.graph();
    Tape tape = new Tape(graph, graph.neededBy(IntStream.range(0, graph.size()).toArray()));
    double[] memory = Tape.memoryFor(graph);
    for (int round = 0; round < 3; round++) {
      double[] point =
          random.ints(RandomFormulas.DECISIONS, -4, 5).mapToDouble(half -> half / 2.0).toArray();
      IntStream.range(0, point.length).forEach(j -> memory[formulas.nodes.get(j)] = point[j]);
      tape.run(memory);
      Evaluation expected = formulas.at(point);
      for (int node = 0; node < graph.size(); node++) {
        assertThat(Double.doubleToRawLongBits(memory[node] + 0.0))
            .as("%s", graph.op(node))
            .isEqualTo(Double.doubleToRawLongBits(expected.value(node) + 0.0));
      }
    }
  }
}
