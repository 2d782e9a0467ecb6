package io.ulam.solve.interval;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.diagnose.ReducedProblem;
import io.ulam.interval.Interval;
import io.ulam.refusal.Refusal;
import io.ulam.solve.Solved;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.mixed.Discreteness;
import io.ulam.transform.NonlinearForm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.dfp.Dfp;

/** On random formulas, against values in 48 digits. */
class ContractorsTest {
  private static final String VARIABLES =
      "variables: {x: {lower: -9, upper: 9}, y: {lower: -9, upper: 9}}\n";

  private static Optional<IntervalProgram> program(String statement) {
    try {
      return Optional.of(
          new IntervalProgram(
              ReducedProblem.of(Solved.problem(VARIABLES + statement)),
              new Discreteness(new BitSet(), new TreeMap<>(), List.of())));
    } catch (Refusal alwaysAnError) {
      return Optional.empty();
    }
  }

  private static String minimize(Expression objective) {
    return "objective: {minimize: \"%s\"}\n".formatted(objective.text());
  }

  private static double[] point(Random random) {
    return random.doubles(2, -3, 3).toArray();
  }

  /** From a point to several units wide, and at times with the point on its edge. */
  private static Interval[] around(double[] point, Random random) {
    double size = Math.scalb(4.0, -random.nextInt(3) * random.nextInt(20));
    DoubleSupplier margin = () -> random.nextInt(5) == 0 ? 0 : size * random.nextDouble();
    return Arrays.stream(point)
        .mapToObj(x -> new Interval(x - margin.getAsDouble(), x + margin.getAsDouble()))
        .toArray(Interval[]::new);
  }

  private static void assertHolds(Interval enclosure, Dfp value, String what) {
    Dfp noise = Expression.FIELD.newDfp("1e-30");
    assertThat(
            !enclosure.isEmpty()
                && (Double.isInfinite(enclosure.low())
                    || !value.add(noise).lessThan(Expression.exact(enclosure.low())))
                && (Double.isInfinite(enclosure.high())
                    || !value.subtract(noise).greaterThan(Expression.exact(enclosure.high()))))
        .as("%s: %s in %s", what, value, enclosure)
        .isTrue();
  }

  @Property(tries = 400, seed = "1", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void enclosuresHoldTheExactValue(@ForAll long seed) {
    Random random = new Random(seed);
    Expression function = Expression.random(random, 1 + random.nextInt(3));
    double[] point = point(random);
    Dfp value = function.at(point);
    Optional<IntervalProgram> program = program(minimize(function));
    if (Expression.isNumber(value)) {
      for (Interval[] box :
          List.of(Boxes.at(point), around(point, random), around(point, random))) {
        assertHolds(
            MeanValue.enclosure(new Slopes(program.orElseThrow().circuit(), box), 0),
            value,
            function.text());
      }
    }
  }

  /** Taylor's theorem ties the value at a point to the Hessian over a box around it. */
  @Property(tries = 400, seed = "2", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void hessiansBoundTheRemainder(@ForAll long seed) {
    Random random = new Random(seed);
    Expression function = Expression.random(random, 1 + random.nextInt(3));
    double[] point = point(random);
    Interval[] box = around(point, random);
    Dfp value = function.at(point);
    if (!Expression.isNumber(value)) {
      return;
    }
    Circuit circuit = program(minimize(function)).orElseThrow().circuit();
    Slopes slopes = new Slopes(circuit, box);
    if (slopes.values().is(0, Regularity.SMOOTH)) {
      Interval[] centre = Boxes.at(Boxes.centre(box));
      Interval[][] hessian = slopes.hessian(0, new int[] {0, 1});
      Interval taylor = slopes.atCentre().ofFunction(0);
      for (int i = 0; i < 2; i++) {
        Interval step = Interval.of(point[i]).minus(centre[i]);
        taylor = taylor.plus(new Slopes(circuit, centre).gradient(0)[i].times(step));
        for (int j = 0; j < 2; j++) {
          taylor =
              taylor.plus(
                  hessian[i][j]
                      .times(step)
                      .times(Interval.of(point[j]).minus(centre[j]))
                      .times(0.5));
        }
      }
      assertHolds(taylor, value, function.text());
    }
  }

  @Property(tries = 600, seed = "3", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void noContractorRemovesAKnownSolution(@ForAll long seed) {
    Random random = new Random(seed);
    Expression objective = Expression.random(random, 1 + random.nextInt(3));
    Expression row = Expression.random(random, 1 + random.nextInt(3));
    double[] point = point(random);
    Dfp value = objective.at(point);
    Dfp limit = row.at(point);
    if (!Expression.isNumber(value) || !Expression.isNumber(limit)) {
      return;
    }
    String statement =
        minimize(objective)
            + "constraints: {c: \"%s %s %s\"}"
                .formatted(
                    row.text(), List.of("=", "<=", ">=").get(random.nextInt(3)), limit.toDouble());
    IntervalProgram program = program(statement).orElseThrow();
    Interval[] limits =
        program.limitsUnder(value.toDouble() + 1e-14 * (1 + Math.abs(value.toDouble())));
    for (int trial = 0; trial < 10; trial++) {
      Interval[] box = around(point, random);
      Ranges ranges = new Ranges(program.circuit(), box);
      assertThat(ranges.narrow(box, limits)).as(statement).isTrue();
      Slopes slopes = new Slopes(program.circuit(), box);
      assertThat(
              MeanValue.narrow(slopes, 0, limits[0], box)
                  && MeanValue.narrow(slopes, 1, limits[1], box))
          .as(statement)
          .isTrue();
      LinearRelaxation relaxation =
          new LinearRelaxation(Columns.of(program.circuit()).orElseThrow(), ranges, limits);
      assertHolds(Interval.atLeast(relaxation.bound()), value, statement);
      assertThat(relaxation.narrow(box, BitSet.valueOf(new long[] {3}))).as(statement).isTrue();
      assertThat(Boxes.isWithin(Boxes.at(point), box)).as(statement).isTrue();
    }
  }

  @Property(tries = 150, seed = "4", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void newtonKeepsAKnownRoot(@ForAll long seed) {
    Random random = new Random(seed);
    List<Expression> rows = List.of(Expression.random(random, 2), Expression.random(random, 2));
    double[] root = point(random);
    if (!rows.stream().allMatch(row -> Expression.isNumber(row.at(root)))) {
      return;
    }
    String statement =
        "constraints: {a: \"%s = %s\", b: \"%s = %s\"}"
            .formatted(
                rows.get(0).text(),
                rows.get(0).at(root).toDouble(),
                rows.get(1).text(),
                rows.get(1).at(root).toDouble());
    Interval[] box = around(root, random);
    Slopes slopes = new Slopes(program(statement).orElseThrow().circuit(), box);
    if (slopes.values().is(1, Regularity.CONTINUOUS)
        && slopes.values().is(2, Regularity.CONTINUOUS)) {
      Newton.narrow(
          new Interval[][] {slopes.gradient(1), slopes.gradient(2)},
          new Interval[] {slopes.atCentre().ofFunction(1), slopes.atCentre().ofFunction(2)},
          new int[] {0, 1},
          box);
      assertThat(Boxes.isWithin(Boxes.at(root), box)).as(statement).isTrue();
    }
  }

  /** This takes in monotonicity and stationarity, which may remove any point but the best. */
  @Property(tries = 100, seed = "5", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void noSampleBeatsTheBoundOfASearch(@ForAll long seed) {
    Random random = new Random(seed);
    String statement =
        minimize(Expression.random(random, 3))
            + (random.nextBoolean()
                ? ""
                : "constraints: {c: \"%s <= 0.7\"}".formatted(Expression.random(random, 2).text()));
    Optional<IntervalProgram> program = program(statement);
    if (program.isEmpty()) {
      return;
    }
    double least =
        Stream.generate(() -> program.get().formulas().at(random.doubles(2, -9, 9).toArray()))
            .limit(500)
            .filter(reading -> reading.breach() == 0)
            .mapToDouble(Formulas.Reading::objective)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    NonlinearProgram local =
        new NonlinearForm(
                ReducedProblem.of(Solved.problem(VARIABLES + statement)),
                NonlinearProgram.Shape.GENERAL)
            .program();
    IntervalBounding bounding =
        new IntervalBounding(
            program.get(),
            local,
            new Tactic(io.ulam.solve.local.Method.SQP, true),
            new double[2],
            false,
            1e-6);
    assertThat(bounding.searchWithin(100_000, Clock.start(LinearSolver.Limits.DEFAULT)).bound())
        .as(statement)
        .isLessThanOrEqualTo(least + 1e-12 * Math.abs(least));
  }
}
