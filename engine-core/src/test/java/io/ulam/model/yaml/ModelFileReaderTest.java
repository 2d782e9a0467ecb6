package io.ulam.model.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.ulam.formula.Expr;
import io.ulam.formula.FormulaParser;
import io.ulam.formula.Printed;
import io.ulam.model.Chance;
import io.ulam.model.Constraint;
import io.ulam.model.ModelFile;
import io.ulam.model.Objective;
import io.ulam.model.Relation;
import io.ulam.model.Sense;
import io.ulam.model.SimulationSettings;
import io.ulam.model.read.MemoryStorage;
import io.ulam.model.read.ModelReader;
import io.ulam.random.Sampling;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.value.Value;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileReaderTest {
  private static ModelFile read(String text) {
    return (ModelFile) MemoryStorage.model("m.yaml", text.getBytes(UTF_8));
  }

  private static List<Fault> faults(String text) {
    return catchThrowableOfType(Refusal.class, () -> read(text)).faults();
  }

  private static List<String> definitions(ModelFile model) {
    return model.definitions().stream().map(d -> d.name() + "=" + Printed.of(d.formula())).toList();
  }

  @Test
  void readsEverySection() {
    ModelFile model =
        read(
            """
            formulas:
              no: =x1 + on
            data:
              on: [[1, 2], [3, 4]]
              cap: [5, 1_000]
              kinds: [a, "1", !!str 2, true, 7%, 2024-01-31, E5]
            variables:
              x1: {size: [2, 2], lower: 2, upper: CAP, recourse: true}
              open: {type: Binary, start: 1, upper: .inf}
            outputs: [NO, x1, no]
            constraints:
              on: x1 <= on
              service: {formula: no >= 1, chance: cvar, level: 90%}
              robust: {formula: no >= 1, chance: USet, norm: Linf, budget: 1.5}
              area: {cone: "VSTACK(x1, 1)", rotated: true}
            objective: {minimize: no, measure: VaR, level: 0.9}
            simulation: {trials: 1e6, seed: 1_000, sampling: Sobol}
            """);
    assertThat(definitions(model))
        .containsExactly(
            "no=[<x1>+<on>]",
            "on=2x2{1,2,3,4}",
            "cap=2x1{5,1000}",
            "kinds=7x1{\"a\",\"1\",\"2\",TRUE,0.07,45322,\"E5\"}",
            "x1=2x2{2,2,2,2}",
            "open=1");
    assertThat(model.outputs()).containsExactly("no", "x1");
    assertThat(model.variables().get(0).upper()).containsExactly(5, 5, 1000, 1000);
    assertThat(model.variables().get(0).recourse()).isTrue();
    assertThat(model.variables().get(1).upper()).containsExactly(1);
    Expr no = new Expr.Name(null, "no");
    Expr one = new Expr.Literal(Value.of(1));
    assertThat(model.constraints())
        .hasSize(4)
        .contains(
            new Constraint.Comparison(
                "service",
                13,
                no,
                Relation.AT_LEAST,
                one,
                Optional.of(new Chance.ConditionalValueAtRisk(0.9))),
            new Constraint.Comparison(
                "robust",
                14,
                no,
                Relation.AT_LEAST,
                one,
                Optional.of(new Chance.UncertaintySet(Chance.Norm.LINF, 1.5))),
            new Constraint.Cone("area", 15, FormulaParser.parseNamed("VSTACK(x1, 1)"), true));
    assertThat(model.objective())
        .hasValue(
            new Objective(16, Sense.MINIMIZE, no, Objective.Measure.VAR, OptionalDouble.of(0.9)));
    assertThat(model.simulation())
        .isEqualTo(
            new SimulationSettings(
                OptionalLong.of(1_000_000), OptionalLong.of(1000), Optional.of(Sampling.SOBOL)));
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void listsEveryFaultOnceInLineOrder() {
    assertThat(
            faults(
                """
                output: [a]
                formulas: {a: PsiNormal(1, 2, 3), b: 1 +}
                data:
                  A: 1
                  m: [[1, 2], [3]]
                variables:
                  x: {lower: m, uper: 3}
                """))
        .extracting(Fault::where)
        .containsExactly(
            "m.yaml:1", "m.yaml:2: a", "m.yaml:2: b", "m.yaml:4: A", "m.yaml:5: m", "m.yaml:7: x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "→",
      quoteCharacter = '`',
      textBlock =
          """
          formula: {a: 1} → Use 'formulas'
          formulas: {a: F(1, 2)} → single quotes
          formulas:|  a: {1;2} → single quotes
          formulas:|  a: {1;2}*x → single quotes
          formulas:|  a: "x" & b → single quotes
          formulas:|  a: IFERROR(x, #N/A) → single quotes
          objective: {maximize: SUM({1;2}, x)} → single quotes
          formulas:|  a: → missing
          formulas:|  - a: 1 → no dash
          formulas: {2x: 1} → cannot be a name
          formulas: {true: 1} → cannot be a name
          data: {a: 1}|Data: {b: 1} → already given on line 1
          data: {a: 1}|---|data: {b: 1} → one model
          data:|  a: 1,5 → not a number
          data: {a: 1/3} → not a number
          data: {a: []} → empty
          data: {a: {1, 2}} → Write a column
          data: {a: {file: gone.csv}} → m.yaml:1: a: gone.csv: there is no such file
          data: {profit: 1}|outputs: [proft] → Use 'profit'
          variables: {x: {lower: 2, upper: 1}} → no value lies
          variables: {x: {size: 3, lower: [1, 2]}} → 2 by 1
          variables: {x: {size: [1e9, 1e9]}} → more than
          variables: {x: {type: int}} → integer
          constraints: {c: 0 <= x <= 1} → more than one relation
          constraints: {c: x < 1} → cannot use <
          constraints: {c: x + 1} → compares nothing
          constraints: {c: {formula: x = 1, chance: VaR, level: 0.9}} → equality
          constraints: {c: {formula: x <= 1, chance: VaR, level: 95}} → below 1
          constraints: {c: {formula: x <= 1, chance: CVaR, level: 0}} → above 0
          constraints: {c: {formula: x <= 1, chance: USet, norm: D, budget: -1}} → 0 or more
          constraints: {c: {formula: x <= 1, chance: often, level: 0.9}} → USet
          objective: {maximize: x, measure: VaR, level: 1} → below 1
          constraints: {c: {formula: x <= 1, level: 0.9}} → only with 'chance'
          objective: {maximize: x, measure: CVaR} → 'level' is missing
          objective: {maximise: x} → Use 'maximize'
          simulation: {trials: 0} → whole number from 1
          `# nothing` → empty
          """)
  void explainsAFault(String text, String expected) {
    assertThat(faults(text.replace('|', '\n')))
        .singleElement()
        .extracting(Fault::message)
        .asString()
        .contains(expected);
  }

  @Test
  void warnsOfWhatIsLegalButLikelyASlip() {
    assertThat(read("formulas:\n  y: -x^2").warnings())
        .singleElement()
        .asString()
        .startsWith("m.yaml:2: y: ")
        .contains("(-x)^2");
    assertThat(read("data: {a: '12'}").warnings()).singleElement().asString().contains("in quotes");
    assertThat(read("data: {a: [1,500, 2,250]}").warnings())
        .singleElement()
        .asString()
        .contains("1,500");
    assertThat(read("data: {a: [1,500,2,250]}").warnings()).isEmpty();
  }

  @Test
  void readsDataBesideTheModel() {
    Storage storage =
        new MemoryStorage(
            Map.of(
                "d/M.YML", "data: {h: {file: s.csv, columns: [b, a]}}".getBytes(UTF_8),
                "d/s.csv", "a,b\n1,2\n3,4\n".getBytes(UTF_8)));
    assertThat(definitions((ModelFile) ModelReader.read("d/M.YML", storage)))
        .containsExactly("h=2x2{2,1,4,3}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
  void readsAnyCommonEncoding(String charset) {
    byte[] content = "data:\r\n  größe: 1\r\n".getBytes(Charset.forName(charset));
    ModelFile model = (ModelFile) MemoryStorage.model("m.yaml", content);
    assertThat(definitions(model)).containsExactly("größe=1");
    assertThat(model.warnings()).hasSize(charset.startsWith("windows") ? 1 : 0);
  }

  @Test
  void followsAliasesAndMerges() {
    assertThat(
            definitions(
                read("variables:\n  x: &b {lower: 2, size: 2}\n  y: *b\n  z: {<<: *b, lower: 3}")))
        .containsExactly("x=2x1{2,2}", "y=2x1{2,2}", "z=2x1{3,3}");
  }

  @Test
  void refusesWhatWouldExhaustTheMachine() {
    StringBuilder bomb = new StringBuilder("data:\n  a0: &a0 [1, 1]\n");
    for (int i = 1; i < 60; i++) {
      bomb.append("  a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(faults(bomb.toString()).get(0).cause()).contains("aliases written out");
    String wide =
        "data:\n  r: &r [" + "1, ".repeat(5000) + "1]\n  m: [" + "*r, ".repeat(5000) + "*r]";
    assertThat(faults(wide).get(0).cause()).contains("more than 20000000 values");
    assertThat(faults("data: " + "[".repeat(100_000)).get(0).cause()).contains("nest");
    assertThat(faults("variables: {a: &a {<<: *a}}").get(0).cause()).contains("alias");
  }

  @Property(seed = "1", tries = 200)
  void numbersKeepEveryBit(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits & ~(1L << 52));
    assertThat(read("data: {x: " + number + "}").definitions().get(0).formula())
        .isEqualTo(new Expr.Literal(Value.of(number)));
  }

  @Property(seed = "2", tries = 3000)
  void anyTextGivesAModelOrAFault(@ForAll("scraps") String text) {
    try {
      assertThat(read(text).source()).isEqualTo("m.yaml");
    } catch (Refusal refusal) {
      assertThat(refusal.faults()).isNotEmpty();
    }
  }

  @Provide
  Arbitrary<String> scraps() {
    return Arbitraries.of(
            "data: ",
            "variables: ",
            "constraints: ",
            "objective: ",
            "x: ",
            "size: ",
            "lower: ",
            "<<: ",
            "\n",
            "\n  ",
            "\n    ",
            "{",
            "}",
            "[",
            "]",
            ", ",
            "1",
            "x",
            "&a ",
            "*a ",
            "- ",
            "? ",
            "\"",
            "\\U",
            "!",
            "%")
        .list()
        .ofMaxSize(10)
        .map(parts -> String.join("", parts));
  }
}
