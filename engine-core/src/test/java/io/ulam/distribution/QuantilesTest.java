package io.ulam.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.compile.Book;
import io.ulam.compile.Compiled;
import io.ulam.compile.Compiler;
import io.ulam.compile.Site;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class QuantilesTest {
  /** A parameter times this is the same number, but the compiler cannot know it. */
  private static final String UNCERTAIN = "*PsiCurrentTrial()";

  @TestFactory
  Stream<DynamicTest> agreeWithSciPy() throws IOException {
    List<String> lines;
    try (InputStream table = QuantilesTest.class.getResourceAsStream("quantiles.txt")) {
      lines = new String(table.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    double[] draws = numbers(lines.get(0));
    return lines.stream()
        .skip(1)
        .map(line -> line.split("\\|", -1))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0] + " " + row[1],
                    () -> {
                      for (String name : row[0].split(" ", -1)) {
                        check(name + "(" + row[1] + ")", draws, numbers(row[2]));
                        check(
                            name + "(" + row[1].replace(",", UNCERTAIN + ",") + UNCERTAIN + ")",
                            draws,
                            numbers(row[2]));
                      }
                    }));
  }

  @Test
  void everySavedSpellingIsTheSameFunction() {
    for (String name :
        List.of(
            "_xll.PsiNormal",
            "_xldudf_PSINORMAL",
            "_xll.RiskNormal",
            "[1]!RiskNormal",
            "_xludf.psinormal")) {
      assertThat(at(name + "(95000,7000)", 0.25)).isCloseTo(90278.57174862742, within(1e-9));
    }
  }

  @Test
  void discreteValuesAreSortedAndTheirWeightsNormalized() {
    double[] draws = {1e-12, 0.19, 0.21, 0.69, 0.71, 1 - 1e-12};
    for (String call :
        List.of(
            "PsiDiscrete({30,10,99,20},{3,2,0,5})",
            "RiskDiscrete({30;10;99;20},{3,2,0,5}" + UNCERTAIN + ")")) {
      check(call, draws, new double[] {10, 10, 20, 20, 30, 30});
    }
  }

  @Test
  void noSpreadGivesAConstant() {
    for (String call :
        List.of(
            "PsiNormal(4,0)",
            "PsiLogNormal(4,0)",
            "PsiUniform(4,4)",
            "PsiTriangular(4,4,4)",
            "PsiPert(4,4,4)",
            "PsiBinomial(4,1)",
            "PsiBinomial(9,0)+4",
            "PsiPoisson(0,PsiShift(4))",
            "PsiBernoulli(0)+4",
            "PsiNormal(0,1,PsiLock(4))")) {
      check(call, new double[] {1e-15, 0.5, 1 - 1e-15}, new double[] {4, 4, 4});
    }
  }

  @Test
  void anUncertainParameterThatIsImpossibleIsAnErrorInItsTrial() {
    for (String call :
        List.of(
            "PsiNormal(0,-1%s)",
            "PsiPert(1,9%s,5)",
            "PsiBeta(-1%s,1)",
            "PsiBinomial(2.5%s,0.5)",
            "PsiPoisson(-1%s)",
            "PsiBernoulli(2%s)",
            "PsiDiscrete({1,2},{1,-1}%s)")) {
      assertThat(Value.of(at(call.formatted(UNCERTAIN), 0.4))).as(call).isEqualTo(ExcelError.NUM);
    }
  }

  @Property(tries = 40, seed = "3")
  void theInterpolationTableKeepsToTheExactQuantile(@ForAll long seed) {
    Random random = new Random(seed);
    Beta exact =
        new Beta(Math.pow(10, random.nextDouble(-2, 4)), Math.pow(10, random.nextDouble(-2, 4)));
    Distribution table = exact.forManyDraws();
    for (int k = 0; k < 400; k++) {
      double tail = Math.pow(2, -random.nextDouble(1, 22));
      double p = random.nextBoolean() ? tail : 1 - tail;
      double wanted = exact.quantile(p);
      assertThat(table.quantile(p))
          .as("%s at %s", exact, p)
          .isCloseTo(wanted, within(1e-9 * wanted + 1e-300));
    }
  }

  /** To nine digits, or as near as the rounding of a draw allows at the low end. */
  private static void check(String call, double[] draws, double[] wanted) {
    double floor = call.contains("Expon") ? 1e-15 * wanted[wanted.length / 2] : 1e-300;
    for (int k = 0; k < draws.length; k++) {
      assertThat(at(call, draws[k]))
          .as("%s at %s", call, draws[k])
          .isCloseTo(wanted[k], within(1e-9 * Math.abs(wanted[k]) + floor));
    }
  }

  private static double at(String formula, double draw) {
    Compiler compiler = new Compiler(new Book().put("A1", "=" + formula).workbook());
    Compiled compiled = compiler.compile(new Site(0, 0, 0));
    assertThat(compiler.findings(List.of(compiled))).isEmpty();
    int node = compiled.value().at(0, 0).payload().id();
    Graph graph = compiler.graph();
    return new Evaluation(graph, new int[] {node}, input -> graph.op(input) == Op.DRAW ? draw : 1)
        .value(node);
  }

  private static double[] numbers(String spaced) {
    return Arrays.stream(spaced.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
