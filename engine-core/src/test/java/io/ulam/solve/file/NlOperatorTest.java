package io.ulam.solve.file;

import static io.ulam.solve.file.NlFiles.minimizing;
import static io.ulam.solve.file.NlFiles.objective;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.diagnose.Degree;
import io.ulam.diagnose.Diagnosis;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NlOperatorTest {
  /** Closed forms, and Python's math module for the transcendental values. */
  @ParameterizedTest(name = "{0} at {1}, {2}")
  @CsvSource({
    "o0 v0 v1, 7, 2, 9",
    "o1 v0 v1, 7, 2, 5",
    "o2 v0 v1, 7, 2, 14",
    "o3 v0 v1, 7, 2, 3.5",
    "o4 v0 v1, -7, 2, -1",
    "o4 v0 v1, 7, -2, 1",
    "o5 v0 v1, -2, 3, -8",
    "o5 v0 n0, 0, 0, 1",
    "o5 n0 v0, 0, 0, 1",
    "o5 n0 v0, 2, 0, 0",
    "o5 n0 n0, 0, 0, 1",
    "o5 v0 n0.3333333333333333, 8, 0, 2",
    "o76 v0 s3, 2, 0, 8",
    "o77 v0, -3, 0, 9",
    "o78 l2 v0, 5, 0, 32",
    "o6 v0 v1, 7, 2, 5",
    "o6 v0 v1, 2, 7, 0",
    "o11 3 v0 n4 v1, 7, 5, 4",
    "o12 3 v0 v1 n4, 3, 5, 5",
    "o12 1 v0, 3, 5, 3",
    "o13 v0, 2.9999999999999996, 0, 2",
    "o14 v0, -2.5, 0, -2",
    "o15 v0, -3, 0, 3",
    "o16 v0, 3, 0, -3",
    "o22 v0 v1, 1, 1.0000000000000002, 1",
    "o23 v0 v1, 1.0000000000000002, 1, 0",
    "o23 v0 v1, 1, 1, 1",
    "o24 v0 v1, 1, 1.0000000000000002, 0",
    "o28 v0 v1, 1, 1, 1",
    "o28 v0 v1, 1, 2, 0",
    "o29 v0 v1, 1, 1, 0",
    "o29 v0 v1, 2, 1, 1",
    "o30 v0 v1, 1, 2, 1",
    "o20 v0 v1, 0, 3, 1",
    "o20 v0 o43 v1, 2, -1, 1",
    "o21 v0 o43 v1, 0, -1, 0",
    "o21 v0 v1, 2, 3, 1",
    "o34 v0, 0, 0, 1",
    "o70 3 v0 v1 n0, 1, 1, 0",
    "o71 3 v0 v1 n1, 0, 0, 1",
    "o72 v0 v1 n1, 1, 0, 0",
    "o73 v0 v1, 0, 0, 1",
    "o73 v0 v1, 0, 1, 0",
    "o35 o29 v0 n0 o43 v0 v1, -1, 6, 6",
    "o35 o29 v0 n0 o39 v0 v1, 4, 6, 2",
    "o37 v0, 0.5, 0, 0.46211715726000974",
    "o37 v0, 7, 0, 0.9999983369439447",
    "o37 v0, 1e9, 0, 1",
    "o37 v0, -1e9, 0, -1",
    "o38 v0, 0.5, 0, 0.5463024898437905",
    "o40 v0, 0.5, 0, 0.5210953054937474",
    "o41 v0, 0.5, 0, 0.479425538604203",
    "o42 v0, 1000, 0, 3",
    "o43 v0, 2, 0, 0.6931471805599453",
    "o44 v0, 1, 0, 2.718281828459045",
    "o45 v0, 0.5, 0, 1.1276259652063807",
    "o46 v0, 0.5, 0, 0.8775825618903728",
    "o47 v0, 0.5, 0, 0.5493061443340548",
    "o48 v0 v1, 1, -1, 2.356194490192345",
    "o48 v0 v1, -1, 0, -1.5707963267948966",
    "o48 v0 v1, 0, -1, 3.141592653589793",
    "o48 v0 v1, 0, 0, 0",
    "o49 v0, 1, 0, 0.7853981633974483",
    "o50 v0, 0.5, 0, 0.48121182505960347",
    "o50 v0, -100, 0, -5.298342365610589",
    "o51 v0, 0.5, 0, 0.5235987755982989",
    "o52 v0, 2, 0, 1.3169578969248166",
    "o53 v0, 0.5, 0, 1.0471975511965979",
    "o54 3 v0 v1 v0, 7, 2, 16",
    "o54 0, 0, 0, 0",
    "o55 v0 v1, -7, 2, -3",
    "o56 v0 n2, 1278, 0, 1300",
    "o56 v0 n2, 0, 0, 0",
    "o57 v0 n1, -1.26, 0, -1.3",
    "o58 v0 n1, -1.26, 0, -1.2",
    "o58 v0 n0, -1.7, 0, -1",
    "o59 3 v0 v1 n0, 2, 3, 2",
    "o60 4 n2 v0 v1 n2, 2, 3, 2",
    "o62 n1 o59 2 v0 v1, 1, 1, 1",
    "o63 n1 o59 2 v0 v1, 1, 1, 0",
    "o66 n1 o59 2 v0 v1, 1, 0, 1",
    "o67 n1 o59 2 v0 v1, 0, 0, 1",
    "o68 n1 o59 2 v0 v1, 1, 1, 1",
    "o69 n1 o59 2 v0 v1, 1, 0, 0",
    "o64 3 n-2 n-1 n1 n3 n5 v0, -4, 0, 5",
    "o64 3 n-2 n-1 n1 n3 n5 v0, 2, 0, 2",
    "o64 3 n-2 n-1 n1 n3 n5 v0, 4, 0, 8",
  })
  void operatorsMeanWhatAmplMeans(String expression, double x, double y, double expected) {
    assertThat(objective(minimizing(expression), x, y))
        .isCloseTo(expected, within(4e-15 * Math.max(1, Math.abs(expected))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "o5 v0 n0.3333333333333333",
        "o5 v0 n-0.2",
        "o5 o43 v0 n0",
        "o52 v0",
        "o47 v0",
        "o4 v0 v1"
      })
  void whatAmplCannotEvaluateIsAnError(String expression) {
    assertThat(objective(minimizing(expression), -8, 0)).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "o37 v0, SMOOTH",
    "o40 v0, SMOOTH",
    "o45 v0, SMOOTH",
    "o47 v0, SMOOTH",
    "o50 v0, SMOOTH",
    "o52 v0, SMOOTH",
    "o5 v0 n0.2, SMOOTH",
    "o5 v0 v1, SMOOTH",
    "o48 v0 o0 n1 o77 v1, SMOOTH",
    "o48 o0 n1 o77 v1 v0, SMOOTH",
    "o48 v0 v1, DISCONTINUOUS",
    "o5 v0 n2, QUADRATIC",
    "o64 2 n1 n3 n2 v0, NONSMOOTH",
    "o35 o22 v0 v1 v0 v1, NONSMOOTH",
  })
  void theDiagnosisSeesWhatAFunctionIs(String expression, Degree degree) {
    Diagnosis diagnosis = Diagnosis.of(ReducedProblem.of(minimizing(expression)));
    assertThat(diagnosis.objective().orElseThrow().degree()).isEqualTo(degree);
  }

  @Test
  void nestingHasNoLimit() {
    assertThat(objective(minimizing("o0 v0 ".repeat(100_000) + "v1"), 2, 1)).isEqualTo(200_001);
  }

  @Test
  void aLongSumIsOneNode() {
    Problem problem = minimizing("o54 1000" + " v0 v1".repeat(500));
    assertThat(problem.graph().arity(problem.goal().orElseThrow().node())).isEqualTo(1000);
  }
}
