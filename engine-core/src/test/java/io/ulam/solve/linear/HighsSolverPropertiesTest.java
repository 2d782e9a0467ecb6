package io.ulam.solve.linear;

import static io.ulam.solve.linear.Programs.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.solve.linear.LinearProgram.Sense;
import io.ulam.solve.linear.LinearSolution.Duals;
import io.ulam.solve.linear.LinearSolution.Status;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class HighsSolverPropertiesTest {
  private static final int REACH = 3;

  @Property(seed = "1", tries = 200)
  void anIntegerProgramHasTheOptimumThatEnumerationFinds(@ForAll long seed, @ForAll Sense sense) {
    Programs program = random(seed, sense, 4, 0);
    IntStream.range(0, 4).forEach(column -> program.bounds(column, -REACH, REACH).whole(column));
    OptionalDouble best = enumerate(program.build());

    LinearSolution solution = program.solve();
    assertThat(solution.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    best.ifPresent(
        value -> assertThat(solution.point().orElseThrow().objective()).isEqualTo(value));
  }

  /** Strong duality: the bounds that bind, each at its price, add up to the optimum. */
  @Property(seed = "2", tries = 200)
  void dualsPriceTheOptimumInAnyUnits(@ForAll long seed, @ForAll Sense sense) {
    LinearSolution plain = boxed(random(seed, sense, 4, 0)).solve();
    Programs rescaled = boxed(random(seed, sense, 4, 18));
    LinearSolution solution = rescaled.solve();
    assertThat(solution.status()).isEqualTo(plain.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    if (solution.status() == Status.OPTIMAL) {
      LinearProgram program = rescaled.build();
      Duals duals = solution.duals().orElseThrow();
      double priced =
          program.offset()
              + priced(sense, duals.rows(), program.rowLower(), program.rowUpper())
              + priced(sense, duals.reducedCosts(), program.columnLower(), program.columnUpper());
      double optimum = plain.point().orElseThrow().objective();
      assertThat(solution.point().orElseThrow().objective()).isCloseTo(optimum, within(1e-7));
      assertThat(priced).isCloseTo(optimum, within(1e-7));
    }
  }

  /** With such small data every vertex is within 10,000, so only a ray gains from more room. */
  @Property(seed = "3", tries = 300)
  void unboundedMeansThatALargerBoxAlwaysGains(
      @ForAll long seed, @ForAll Sense sense, @ForAll boolean mixed) {
    LinearSolution[] byBox =
        DoubleStream.of(NONE, 1e4, 2e4)
            .mapToObj(
                reach -> {
                  Programs program = random(seed, sense, 3, 0);
                  program.bounds(0, 0, reach).bounds(1, -reach, reach).bounds(2, -reach, 2);
                  return (mixed ? program.whole(0) : program).solve();
                })
            .toArray(LinearSolution[]::new);
    if (byBox[1].status() == Status.INFEASIBLE) {
      assertThat(byBox[0].status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    double gain = Math.abs(byBox[2].bound() - byBox[1].bound());
    assertThat(byBox[0].status()).isEqualTo(gain > 1 ? Status.UNBOUNDED : Status.OPTIMAL);
  }

  /** The same seed gives the same program, with each row in units of up to 10^±digits. */
  private static Programs random(long seed, Sense sense, int columns, int digits) {
    Random random = new Random(seed);
    Programs program = new Programs(sense, smallWholes(random, columns)).plus(random.nextInt(9));
    for (int rows = 1 + random.nextInt(4); rows > 0; rows--) {
      double unit = Math.pow(10, Math.rint(digits * (2 * random.nextDouble() - 1)));
      double[] row = Arrays.stream(smallWholes(random, columns)).map(a -> a * unit).toArray();
      int side = random.nextInt(21) - 10;
      switch (random.nextInt(3)) {
        case 0 -> program.atMost(side * unit, row);
        case 1 -> program.atLeast(side * unit, row);
        default -> program.between(side * unit, (side + random.nextInt(3)) * unit, row);
      }
    }
    return program;
  }

  private static double[] smallWholes(Random random, int count) {
    return random.ints(count, -5, 6).asDoubleStream().toArray();
  }

  private static Programs boxed(Programs program) {
    IntStream.range(0, 4).forEach(column -> program.bounds(column, -REACH, REACH));
    return program;
  }

  private static double priced(Sense sense, double[] prices, double[] lower, double[] upper) {
    return IntStream.range(0, prices.length)
        .filter(i -> prices[i] != 0)
        .mapToDouble(i -> prices[i] * (sense.sign() * prices[i] > 0 ? lower[i] : upper[i]))
        .filter(Double::isFinite)
        .sum();
  }

  private static OptionalDouble enumerate(LinearProgram program) {
    int side = 2 * REACH + 1;
    DoubleStream objectives =
        IntStream.range(0, (int) Math.pow(side, program.columns()))
            .mapToObj(
                code ->
                    IntStream.range(0, program.columns())
                        .mapToDouble(column -> code / (int) Math.pow(side, column) % side - REACH)
                        .toArray())
            .filter(point -> program.violation(point) == 0)
            .mapToDouble(program::objective);
    return program.sense() == Sense.MINIMIZE ? objectives.min() : objectives.max();
  }
}
