package io.ulam.solve.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BasisTest {
  private static final int COLUMNS = 7;
  private static final int ROWS = 4;

  /** Its last row is the sum of the first two. */
  private static Jacobian random(Random random) {
    double[] values = random.doubles(ROWS * COLUMNS, -1, 1).toArray();
    for (int j = 0; j < COLUMNS; j++) {
      values[(ROWS - 1) * COLUMNS + j] = values[j] + values[COLUMNS + j];
    }
    return new Jacobian(
        IntStream.rangeClosed(0, ROWS).map(i -> i * COLUMNS).toArray(),
        IntStream.range(0, values.length).map(k -> k % COLUMNS).toArray(),
        values);
  }

  @Property(tries = 100, seed = "3")
  void solvesWithItsColumnsAndTheirTranspose(@ForAll long seed) {
    Random random = new Random(seed);
    Jacobian jacobian = random(random);
    double[] preference = {1, 0, 1, 0.5, 1, 0.1, 1};
    Basis basis = new Basis(jacobian, row -> true, preference, new Meter(() -> false));
    assertThat(basis.isComplete()).isFalse();
    assertThat(IntStream.range(0, COLUMNS).filter(basis::isBasic))
        .hasSize(ROWS - 1)
        .doesNotContain(1);

    double[] changes = {1, -2, 3, -1};
    double[] move = basis.move(changes);
    double[] gradient = random.doubles(COLUMNS).toArray();
    double[] reduced = gradient.clone();
    jacobian.addRows(basis.multipliers(gradient), 0, reduced);
    IntStream.range(0, ROWS)
        .forEach(i -> assertThat(jacobian.times(i, move)).isCloseTo(changes[i], within(1e-8)));
    IntStream.range(0, COLUMNS)
        .forEach(
            j -> assertThat(basis.isBasic(j) ? reduced[j] : move[j]).isCloseTo(0, within(1e-8)));
  }
}
