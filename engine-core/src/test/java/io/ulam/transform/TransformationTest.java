package io.ulam.transform;

import static io.ulam.solve.Solved.assertOptimum;
import static io.ulam.solve.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.problem.Problem;
import io.ulam.problem.Row;
import io.ulam.refusal.Refusal;
import io.ulam.solve.Answer;
import io.ulam.solve.Engine;
import io.ulam.solve.Sensitivity;
import io.ulam.solve.Solution;
import io.ulam.solve.Solved;
import io.ulam.solve.Status;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformationTest {
  private static final List<String> NUMBERS =
      List.of(
          "(# + #)",
          "(# - 2*#)",
          "0.7*#",
          "MAX(#, #)",
          "MIN(#, #, #)",
          "ABS(#)",
          "IF(?, #, #)",
          "IF(?, 3, 0)",
          "b*#",
          "(?)*#",
          "IF(?, 2, -1)*#",
          "y*#",
          "LOOKUP(#, {-999;1;2}, {3;-1;2})*#",
          "INT(#/2)",
          "ROUND(#/3, 0)",
          "ROUNDUP(#*0.4, 0)",
          "MOD(#, 3)",
          "SIGN(#)",
          "IFERROR(CHOOSE(#, #, 5, #), -2)",
          "IFERROR(INDEX({4;-3;1}, MAX(1, #)), 0)",
          "IFNA(VLOOKUP(#, {0,5;1,-2;3,7}, 2, FALSE), 1)",
          "LOOKUP(#, {-99;0;2}, {3;-1;2})",
          "CHOOSE(#, 1, #)");
  private static final List<String> TESTS =
      List.of("# < #", "# >= #", "# = #", "# <> #", "AND(?, ?)", "OR(?, ?)", "NOT(?)", "XOR(?, ?)");
  private static final List<String> LEAVES = List.of("x", "y", "x", "y", "b", "1", "2");

  /** The expected optimum comes from trying every point, on the formulas as they are written. */
  @Property(seed = "1", tries = 200)
  void aRandomSpreadsheetGetsTheOptimumOfEnumeration(@ForAll long seed, @ForAll boolean integers) {
    SplittableRandom random = new SplittableRandom(seed);
    String model =
        """
        variables: {x: {lower: -2, upper: 3, type: %s}, y: {lower: 0, upper: 4, type: integer}, b: {type: binary}}
        constraints: {c: "%s <= %s"}
        objective: {minimize: "%s"}
        """
            .formatted(
                integers ? "integer" : "continuous",
                expand("#", 2, random),
                expand("#", 1, random),
                expand("# + #", 3, random));
    double best = enumerated(Solved.problem(model), integers ? 1 : 0.25);
    Solution solution;
    try {
      solution = solve(model);
    } catch (Refusal refusal) {
      assertThat(refusal).as(model).hasMessageContaining("whatever the decisions are");
      assertThat(best).as(model).isInfinite();
      return;
    }
    double found = solution.answer().map(Answer::objective).orElse(Double.POSITIVE_INFINITY);
    if (integers) {
      assertThat(solution.status())
          .as(model)
          .isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(found).as(model).isCloseTo(best, within(1e-6));
    } else if (Double.isFinite(best)) {
      assertThat(solution.bound()).as(model).isLessThanOrEqualTo(best + 1e-5);
      assertThat(found).as(model).isLessThanOrEqualTo(best + 0.02);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ABS(x - 3) + ABS(x - y) + MAX(y, 5, 2*y - 4) | 5
      -MIN(x, y, 4) + 0.5*x                        | -2
      IF(x > 6, 3*(x - 6), 0) - x                  | -6
      MAX(x - 2, 0)^2 - x                          | -2.25
      SQRT(SUMSQ(ABS(x) + 3, 4))                   | 5
      """)
  void whatIsConvexNeedsNoBinaryAndNoBound(String formula, double optimum) {
    Solution solution =
        solve("variables: {x: {}, y: {}}\nobjective: {minimize: '%s'}".formatted(formula));
    assertOptimum(solution, optimum);
    assertThat(solution.method().binaries()).isZero();
  }

  @Test
  void aBigMComesFromTheConstraintsOrItsVariableIsNamed() {
    String model =
        "variables: {x: {lower: 0}, y: {}}\nformulas: {setup: 'IF(x > 0, 10, 0)'}\nobjective: {minimize: setup - 3*x}\nconstraints: {%s}";
    assertOptimum(solve(model.formatted("a: x + y <= 8, b: y >= 2")), -8);
    // No one constraint bounds anything here, but together they do.
    assertOptimum(solve(model.formatted("a: 2*x + y <= 8, b: x + y >= 3")), -5);
    assertThatThrownBy(() -> solve(model.formatted("a: x + y <= 8"), Engine.SIMPLEX))
        .hasMessageContaining("setup")
        .hasMessageContaining("an upper bound on x");
    assertThat(solve(model.formatted("a: x + y <= 8")).warnings())
        .anyMatch(warning -> warning.contains("an upper bound on x"));
  }

  @Test
  void nothingIsProvedOnABigMThatSwampsTheTolerances() {
    Solution solution =
        solve(
            "variables: {x: {lower: 0, upper: 1e10}}\nobjective: {maximize: 'x - IF(x > 0, 5, 0)'}");
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.bound()).isNaN();
    assertThat(solution.warnings()).singleElement().asString().contains("big-M");
  }

  @Test
  void aStrictTestIsApproachedAndNeverAssumed() {
    String model =
        "variables: {x: {lower: 0, upper: 9}}\nobjective: {maximize: 'IF(x > 5, 100, 0) - x'}\nconstraints: {c: x <= %d}";
    Solution near = solve(model.formatted(8));
    assertOptimum(near, 95);
    assertThat(near.answer().orElseThrow().values()[0]).isGreaterThan(5);
    assertOptimum(solve(model.formatted(5)), 0);
  }

  @Test
  void aBinaryTimesABoundedVariableIsLinearAndALookupFollowsAPermutation() {
    Solution switched =
        solve(
            "variables: {b: {size: 2, type: binary}, x: {lower: 1, upper: 7}}\nobjective: {maximize: 'SUM({3;-1}*b*x) - 2*x - SUM(b)'}");
    assertOptimum(switched, 6);
    assertThat(switched.method().engine()).isEqualTo(Engine.SIMPLEX);
    assertOptimum(
        solve(
            """
        data: {cost: [[4, 1, 3], [2, 0, 5], [3, 2, 2]]}
        variables: {job: {size: 3, type: alldifferent}}
        objective: {minimize: 'SUM(MAP(SEQUENCE(3), job, LAMBDA(i, j, INDEX(cost, i, j))))'}
        """),
        5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IFS(x >= 400, 0.8, x >= 200, 0.9, TRUE, 1)",
        "LOOKUP(x, {0;200;400}, {1;0.9;0.8})",
        "INDEX({1;0.9;0.8}, MATCH(x, {0;200;400}, 1))"
      })
  void aQuantityTimesItsTiersPriceIsLinear(String price) {
    assertOptimum(
        solve(
            "variables: {x: {lower: 380, upper: 1000}}\nobjective: {minimize: 'x * %s'}"
                .formatted(price)),
        320);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x + 2*y    | (80*x + 100*y) / (x + y) >= 90 | 15
      x + 2*y    | y / (x + y) = 0.25             | 12.5
      -x + y     | 100 / x >= 2                   | -50
      x^2/y + y  | x >= 8                         | 16
      -SQRT(x*y) | x + 4*y <= 40                  | -10
      """)
  void ratiosAndGeometricMeansHaveLinearOrConicForms(String objective, String row, double optimum) {
    assertOptimum(
        solve(
            "variables: {x: {lower: 0}, y: {lower: 0}}\nconstraints: {some: x + y >= 10, c: '%s'}\nobjective: {minimize: '%s'}"
                .formatted(row, objective)),
        optimum);
  }

  @Test
  void boundsFarTooWideAreNarrowedByAFirstAnswer() {
    assertOptimum(
        solve(
            """
        variables: {x: {lower: 5, upper: 1e9, type: semicontinuous}, y: {lower: 4, upper: 1e9, type: semicontinuous}}
        constraints: {c: x + y >= 0.5}
        objective: {minimize: 2*x + 3*y}
        """),
        10);
    assertOptimum(
        solve(
            """
        variables: {x: {lower: -1e9, upper: 1e9}, y: {lower: -1e9, upper: 1e9}}
        constraints: {c: ABS(x - y) >= 2}
        objective: {minimize: ABS(x) + ABS(y)}
        """),
        2);
  }

  @Test
  void aRowIsNotLostToTheBoundThatItStates() {
    assertOptimum(
        solve(
            "variables: {b: {type: binary}, x: {}}\nconstraints: {c: 'MIN(1, b) >= 1'}\nobjective: {minimize: b + ABS(x)}"),
        1);
  }

  @Test
  void aWeightTimesTwoBinariesIsASwitch() {
    assertOptimum(
        solve(
            "variables: {a: {type: binary}, b: {type: binary}, x: {lower: 0, upper: 10}}\nobjective: {maximize: 0.7*a*b*x - a - b}"),
        5);
  }

  @Test
  void anAnswerWithoutABoundIsNotOptimal() {
    assertThat(solve("variables: {x: {lower: 0}}\nobjective: {maximize: SQRT(x)}").status())
        .isNotEqualTo(Status.OPTIMAL);
  }

  @Test
  void noRangeReachesPastABoundThatSettledAFormula() {
    Sensitivity.Allowances limits =
        solve(
                "variables: {x: {lower: 0}}\nconstraints: {c: x <= 8}\nobjective: {maximize: 'MIN(x, 10)'}")
            .sensitivity()
            .orElseThrow()
            .limits();
    assertThat(limits.increase()[0]).isNaN();
    assertThat(limits.decrease()[0]).isEqualTo(8);
  }

  private static String expand(String pattern, int depth, SplittableRandom random) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < pattern.length(); at++) {
      char each = pattern.charAt(at);
      List<String> choices =
          each == '?'
              ? TESTS.subList(0, depth > 0 ? TESTS.size() : 4)
              : depth > 0 && random.nextInt(4) > 0 ? NUMBERS : LEAVES;
      text.append(
          each == '#' || each == '?'
              ? expand(choices.get(random.nextInt(choices.size())), depth - 1, random)
              : each);
    }
    return text.toString();
  }

  private static double enumerated(Problem problem, double step) {
    double best = Double.POSITIVE_INFINITY;
    Row row = problem.rows().get(0);
    for (double x = -2; x <= 3; x += step) {
      for (int rest = 0; rest < 10; rest++) {
        int y = rest / 2;
        double[] point = {x, y, rest % 2};
        Evaluation values =
            new Evaluation(
                problem.graph(),
                problem.roots(),
                node -> point[problem.graph().detail(node, Decision.class).index()]);
        double objective = values.value(problem.goal().orElseThrow().node());
        if (values.value(row.left()) <= values.value(row.right()) + 1e-9
            && Double.isFinite(objective)) {
          best = Math.min(best, objective);
        }
      }
    }
    return best;
  }
}
