package io.ulam.solve.evolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.problem.Problem;
import io.ulam.solve.Nonlinear;
import io.ulam.solve.Solved;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  private static int[] shuffled(int size, Dice dice) {
    int[] items = IntStream.rangeClosed(1, size).toArray();
    dice.shuffle(items, 0, size);
    return items;
  }

  @Property(tries = 300, seed = "2")
  void everyOperatorKeepsAnOrderAnOrder(@ForAll long seed) {
    Dice dice = new Dice(seed);
    int size = 2 + dice.below(12);
    int[] all = IntStream.rangeClosed(1, size).toArray();
    for (Mutation mutation : Mutation.values()) {
      int[] items = shuffled(size, dice);
      mutation.apply(items, dice);
      assertThat(items).as("%s", mutation).containsExactlyInAnyOrder(all);
    }
    for (Crossover crossover : Crossover.values()) {
      int[] items = shuffled(size, dice);
      crossover.apply(items, shuffled(size, dice), dice);
      assertThat(items).as("%s", crossover).containsExactlyInAnyOrder(all);
      int[] same = items.clone();
      crossover.apply(same, items, dice);
      assertThat(same).as("%s with itself", crossover).isEqualTo(items);
    }
  }

  @Test
  void aReversalGivesFourItemsNewNeighbours() {
    assertThat(
            Orders.withNewNeighbours(
                new int[] {1, 2, 5, 4, 3, 6, 7}, new int[] {3, 4, 5, 6, 7, 1, 2})
                .stream())
        .containsExactly(2, 3, 5, 6);
  }

  /** The flat tables must give what the formulas do, at every choice. */
  @Test
  void aLookupByRowAndColumnIsOneStep() {
    Problem problem =
        Solved.problem(
            """
            data: {t: [[1, 2, 3, 5], [8, 13, 21, 34], [55, 89, 144, 233]]}
            variables: {r: {type: integer, lower: 1, upper: 3}, c: {type: integer, lower: 2, upper: 4}}
            objective: {minimize: "INDEX(t, r, c)"}
            """);
    SearchSpace space = Nonlinear.of(ReducedProblem.of(problem)).searchSpace(1);
    List<double[]> points =
        IntStream.range(0, 9)
            .mapToObj(k -> new double[] {1 + Math.floorDiv(k, 3), 2 + k % 3})
            .toList();
    assertThat(new Lab(space, new Dice(1), () -> false).appraise(points))
        .extracting(Member::objective)
        .containsExactly(2.0, 3.0, 5.0, 13.0, 21.0, 34.0, 89.0, 144.0, 233.0);
  }
}
