package io.ulam.solve.cpsat;

import static io.ulam.solve.linear.Programs.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearProgram.Sense;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver.Limits;
import io.ulam.solve.linear.Programs;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CpSatSolverPropertiesTest {
  private static final int COLUMNS = 5;
  private static final int REACH = 2;
  private static final int VALUES = 2 * REACH + 1;
  private static final double[] DENOMINATORS = {1, 10, 100, 3, 7};
  private static final Limits EXACT = new Limits(NONE, 0);

  @Property(seed = "1", tries = 300)
  void theOptimumIsTheOneThatEnumerationFinds(@ForAll long seed, @ForAll Sense sense) {
    LinearProgram program = random(seed, sense).build();
    OptionalDouble best = enumerate(program);
    Listener listener = new Listener(OptionalDouble.empty());

    LinearSolution solution = new CpSatSolver().solve(program, EXACT, listener);

    assertThat(solution.status()).isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(solution.warnings()).isEmpty();
    if (best.isPresent()) {
      double optimum = best.getAsDouble();
      assertThat(solution.point().orElseThrow().objective()).isCloseTo(optimum, within(1e-9));
      assertThat(solution.bound()).isCloseTo(optimum, within(1e-9));
      assertThat(listener.points).last().isEqualTo(solution.point().orElseThrow().values());
      assertThat(listener.bounds).allMatch(bound -> sense.sign() * (bound - optimum) <= 1e-9);
    }
  }

  @Property(seed = "2", tries = 100)
  void onlyPointsBetterThanTheCutoffCount(@ForAll long seed, @ForAll Sense sense) {
    LinearProgram program = random(seed, sense).build();
    OptionalDouble best = enumerate(program);
    for (double worseBy : new double[] {-NONE, -1, -1e-7, 0, 1e-7, 1, 1e30}) {
      double cutoff = best.orElse(0) + sense.sign() * worseBy;
      Listener listener = new Listener(OptionalDouble.of(cutoff));

      LinearSolution solution = new CpSatSolver().solve(program, EXACT, listener);

      assertThat(sense.sign() * solution.bound()).isLessThanOrEqualTo(sense.sign() * cutoff);
      assertThat(listener.bounds).allMatch(bound -> sense.sign() * (bound - cutoff) <= 0);
      if (best.isPresent() && worseBy > 0) {
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.point().orElseThrow().objective())
            .isCloseTo(best.getAsDouble(), within(1e-9));
      } else {
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(listener.points).isEmpty();
      }
    }
  }

  @Property(seed = "3", tries = 300)
  void aProgramStillSuitsWithTighterBounds(@ForAll long seed) {
    Programs program = random(seed, Sense.MINIMIZE);
    Random random = new Random(seed + 1);
    double[] ends = {-1e30, -1e12, -1, 0.5, 1, 1e12, 1e30};
    LinearProgram loose = program.build();
    for (int column = 0; column < COLUMNS; column++) {
      double end = ends[random.nextInt(ends.length)];
      double lower = loose.columnLower()[column];
      double upper = loose.columnUpper()[column];
      if (random.nextBoolean()) {
        program.bounds(column, Math.max(lower, end), upper);
      } else {
        program.bounds(column, lower, Math.min(upper, end));
      }
      assertThat(CpSatSolver.suits(program.build())).isTrue();
    }
  }

  /** Its first column is bounded by a row alone, and most rows pass through or near one point. */
  private static Programs random(long seed, Sense sense) {
    Random random = new Random(seed);
    Programs program =
        new Programs(sense, fractions(random)).binary().plus(random.nextInt(-999, 1000) / 10.0);
    for (int column = 1; column < COLUMNS; column++) {
      program.bounds(column, random.nextInt(-REACH, 1), random.nextInt(REACH + 1));
    }
    program.bounds(0, -NONE, NONE).between(-0.35 * REACH, 0.35 * REACH, 0.35, 0, 0, 0, 0);
    int[] near = random.ints(COLUMNS, -1, 2).toArray();
    for (int rows = random.nextInt(4); rows > 0; rows--) {
      double[] row = fractions(random);
      double at = IntStream.range(0, COLUMNS).mapToDouble(k -> row[k] * near[k]).sum();
      switch (random.nextInt(4)) {
        case 0 -> program.between(at, at, row);
        case 1 -> program.between(at, NONE, row);
        case 2 -> program.between(at - 0.25, at + 1.5, row);
        default -> program.atMost(at, row);
      }
    }
    return program;
  }

  private static double[] fractions(Random random) {
    double denominator = DENOMINATORS[random.nextInt(DENOMINATORS.length)];
    return random.ints(COLUMNS, -9, 10).mapToDouble(top -> top / denominator).toArray();
  }

  private static OptionalDouble enumerate(LinearProgram program) {
    int sign = program.sense().sign();
    return IntStream.range(0, (int) StrictMath.pow(VALUES, COLUMNS))
        .mapToObj(CpSatSolverPropertiesTest::point)
        .filter(point -> program.violation(point) <= 1e-9)
        .mapToDouble(program::objective)
        .reduce((one, other) -> sign * one <= sign * other ? one : other);
  }

  private static double[] point(int number) {
    int[] digits = IntStream.iterate(number, rest -> rest / VALUES).limit(COLUMNS).toArray();
    return Arrays.stream(digits).mapToDouble(rest -> rest % VALUES - REACH).toArray();
  }
}
