package io.ulam.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CorrelationMatrixTest {
  private static final CorrelationMatrix HIGHAM =
      new CorrelationMatrix(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}});

  /** Reference: Higham (2002), section 2, to its four digits; the eigenvalue is 1 - sqrt 2. */
  @Test
  void repairMatchesHighamsExample() {
    assertThat(HIGHAM.minEigenvalue()).isCloseTo(1 - Math.sqrt(2), within(1e-12));
    assertThat(Repair.nearest(HIGHAM).entries()[0])
        .containsExactly(new double[] {1, 0.7607, 0.1573}, within(5e-5));
  }

  /** With the 0 held, validity asks for a^2 + b^2 = 1 of the other two entries. */
  @Test
  void aHeavyEntryStaysAndTheOthersMove() {
    double[][] weights = {{1, 1e-3, 1e3}, {1e-3, 1, 1e-3}, {1e3, 1e-3, 1}};
    assertThat(Repair.nearest(HIGHAM, weights).entries()[0])
        .containsExactly(new double[] {1, Math.sqrt(0.5), 0}, within(1e-5));
  }

  @Property(seed = "1", tries = 60)
  void aRepairedMatrixIsValidAndItsFactorGivesItBack(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int size) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] entries = new double[size][size];
    double[][] weights = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        entries[i][j] = entries[j][i] = i == j ? 1 : random.nextInt(-4, 5) / 4.0;
        weights[i][j] = weights[j][i] = Math.pow(10, random.nextInt(3));
      }
    }
    CorrelationMatrix repaired = Repair.nearest(new CorrelationMatrix(entries), weights);
    assertThat(repaired.isValid()).isTrue();
    double[][] factor = repaired.factor();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        assertThat(CorrelationMatrix.dot(factor[i], factor[j]))
            .isCloseTo(repaired.entries()[i][j], within(1e-7));
      }
    }
  }

  /** Reference: the example in the documentation of SciPy's spearmanr. */
  @Test
  void tiesShareTheirRanks() {
    CorrelationMatrix ranks =
        Spearman.of(List.of(new double[] {1, 2, 3, 4, 5}, new double[] {5, 6, 7, 8, 7}));
    assertThat(ranks.entries()[0][1]).isCloseTo(0.8207826816681233, within(1e-15));
  }
}
