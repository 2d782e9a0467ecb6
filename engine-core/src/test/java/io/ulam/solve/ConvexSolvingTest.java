package io.ulam.solve;

import static io.ulam.solve.Solved.assertOptimum;
import static io.ulam.solve.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The optima are closed forms. */
class ConvexSolvingTest {
  private static String model(String type, String objective, String constraint) {
    return "variables: {x: {type: %s}, y: {lower: 0}}\nobjective: {%s}\nconstraints: {c: \"%s\"}"
        .formatted(type, objective, constraint);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "QUADRATIC", "BARRIER"})
  void aQuadraticHasItsDualAndMayBeSemidefiniteTinyOrWithoutEnd(Engine engine) {
    Solution solution =
        solve(model("continuous", "maximize: -(x^2) - 2*y^2", "x + y >= 3"), engine);
    assertOptimum(solution, -6);
    assertThat(solution.sensitivity().orElseThrow().duals()[0]).isCloseTo(-4, within(1e-6));
    assertOptimum(
        solve(model("continuous", "minimize: x*x - 2*x*y + y*y + y", "x = 2"), engine), 1.75);
    assertThat(
            solve(model("continuous", "minimize: 1e-7*(x*x + x*y + y*y)", "x + y = 2"), engine)
                .answer()
                .orElseThrow()
                .values()[0])
        .isCloseTo(1, within(1e-4));
    assertThat(solve(model("continuous", "minimize: x^2 - y", "x <= y"), engine).runaway())
        .contains("y");
    assertThat(solve(model("continuous", "minimize: x^2", "y <= -1"), engine).conflict())
        .containsExactly("c");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      continuous | maximize: 3*x + 4*y         | x^2 + y^2 <= 25           | 25
      continuous | maximize: 3*x + 4*y         | SQRT(SUMSQ(x, y)) <= 5e6  | 25e6
      continuous | minimize: y                 | (x - 1)^2 + 9 <= y^2      | 3
      continuous | minimize: 2*y + 50/y + x    | x >= 0                    | 20
      continuous | maximize: 4*SQRT(y) - y - x | x >= 1                    | 3
      integer    | minimize: (x - 2.6)^2 + y^2 | x + y >= 3.5              | 0.41
      integer    | maximize: 2*x + y           | x^2 + y^2 <= 13           | 8
      """)
  void convexFormsBecomeCones(String type, String objective, String constraint, double optimum) {
    assertOptimum(solve(model(type, objective, constraint)), optimum);
  }

  @Test
  void aQuadraticConstraintHasADual() {
    // The optimum is 5 times the root of the limit.
    assertThat(
            solve(model("continuous", "maximize: 3*x + 4*y", "x^2 + y^2 <= 25"))
                .sensitivity()
                .orElseThrow()
                .duals()[0])
        .isCloseTo(0.5, within(1e-6));
  }

  @Test
  void aRotatedConeHoldsThoughItsHeadsDifferMuchInSize() {
    assertOptimum(
        solve(
            "variables: {x: {}, u: {upper: 5e7}}\nconstraints: {c: {cone: 'VSTACK(u, 0.01, x)', rotated: true}}\nobjective: {maximize: x}"),
        1000);
  }

  @Test
  void scipProvesThatThereIsNoAnswer() {
    assertThat(solve(model("integer", "minimize: y", "(x - 0.5)^2 + y^2 <= 0.1")).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(solve(model("integer", "minimize: x^2 - y", "x >= 0.5")).status())
        .isEqualTo(Status.UNBOUNDED);
  }

  @Test
  void anEngineRefusesWhatItCannotTakeAndNamesOneThatCan() {
    assertThatThrownBy(() -> solve(model("continuous", "minimize: x^2", "x >= 1"), Engine.SIMPLEX))
        .hasMessageContaining("objective: it is not linear")
        .hasMessageContaining("quadratic or barrier");
    assertThatThrownBy(
            () -> solve(model("continuous", "minimize: x", "x^2 <= 1"), Engine.QUADRATIC))
        .hasMessageContaining("c: it is not linear")
        .hasMessageContaining("--engine barrier");
    for (Engine engine : List.of(Engine.SIMPLEX, Engine.QUADRATIC, Engine.BARRIER)) {
      assertThatThrownBy(
              () -> solve(model("continuous", "minimize: x^2 - 1e-9*y^2", "y <= 1"), engine))
          .hasMessageContaining("not convex");
    }
  }
}
