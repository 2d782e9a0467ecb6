package io.ulam.compatible;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulam.cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The exit status of each kind of run, and the keys of its JSON with their types. */
class JsonKeysTest {
  private static final Map<String, String> FILES =
      Map.ofEntries(
          Map.entry(
              "draws.yaml",
              """
          data: {size: 1}
          formulas: {x: "PsiLogNormal(5, size)", worst: "PsiPercentile(x, 0.05)"}
          outputs: [x]
          """),
          Map.entry(
              "odd.yaml",
              """
          formulas:
            u: RAND()
            x: IF(u < 0.1, 1/0, IF(u < 0.2, "none", u))
          outputs: [x]
          """),
          Map.entry(
              "values.yaml",
              """
          formulas: {number: 1+1, text: '"a"', truth: 1<2, error: 1/0, list: SEQUENCE(2), rows: "SEQUENCE(2, 2)"}
          """),
          Map.entry(
              "linear.yaml",
              """
          data: {size: 4}
          variables: {x: {size: 2, lower: 0, upper: 3}}
          constraints: {room: SUM(x) <= size}
          objective: {maximize: "SUMPRODUCT({2;1}, x)"}
          """),
          Map.entry(
              "integer.yaml",
              """
          variables: {x: {type: integer, lower: 0, upper: 9}}
          formulas: {gain: "IF(x > 2, 3*x - 4, x)"}
          constraints: {room: 2*x <= 11}
          objective: {maximize: gain}
          """),
          Map.entry(
              "quadratic.yaml",
              """
          variables: {x: {lower: -3, upper: 3}}
          objective: {minimize: (x - 1)^2}
          """),
          Map.entry(
              "wells.yaml",
              """
          variables: {x: {lower: -3, upper: 3, start: 1}}
          objective: {minimize: (x^2 - 4)^2 + x}
          """),
          Map.entry(
              "infeasible.yaml",
              """
          variables: {x: {}}
          constraints: {low: x <= 1, high: x >= 2}
          objective: {minimize: x}
          """),
          Map.entry("unbounded.yaml", "variables: {x: {}}\nobjective: {minimize: x}"),
          Map.entry("roots.yaml", "variables: {x: {}}\nconstraints: {square: x^2 = 2}"),
          Map.entry(
              "region.yaml",
              "variables: {x: {lower: -2, upper: 2}}\nconstraints: {square: x^2 <= 1}"),
          Map.entry(
              "recourse.yaml",
              """
          variables: {order: {lower: 0, upper: 20}, sold: {lower: 0, recourse: true}}
          formulas: {demand: "PsiUniform(5, 15)"}
          constraints: {stock: sold <= order, market: sold <= demand}
          objective: {maximize: 3*sold - order}
          simulation: {trials: 50}
          """),
          Map.entry(
              "chance.yaml",
              """
          variables: {x: {lower: 0, upper: 20}}
          formulas: {demand: "PsiUniform(5, 15)"}
          constraints: {service: {formula: demand <= x, chance: CVaR, level: 0.9}}
          objective: {minimize: x}
          simulation: {trials: 50}
          """),
          Map.entry("sizes.csv", "size\n1\n2\n"),
          Map.entry(
              "data.csv",
              "a,b\n1.2,3.1\n2.9,2.2\n3.4,5.8\n4.1,4.4\n5.7,9.6\n2.3,1.5\n3.8,6.3\n7.5,7.9\n3.1,2.7\n4.6,5.1\n"),
          Map.entry("matrix.csv", "1,0.9,-0.9\n0.9,1,0.9\n-0.9,0.9,1\n"));

  /** An @ stands for the scratch folder. Each is run in turn, as some read what others wrote. */
  private static final String RUNS =
      """
      simulate @draws.yaml
      simulate @odd.yaml
      simulate @draws.yaml --checkpoint @progress
      simulate @draws.yaml --scenarios @sizes.csv
      simulate ../examples/launch.xlsx
      calc @values.yaml
      calc @draws.yaml --trial 3
      calc ../examples/launch.xlsx --check
      analyze @integer.yaml
      analyze @chance.yaml
      solve @linear.yaml
      solve @linear.yaml --scenarios @sizes.csv
      solve @integer.yaml
      solve @quadratic.yaml
      solve @wells.yaml --engine sqp
      solve @wells.yaml --engine multistart
      solve @wells.yaml --engine interval
      solve @wells.yaml --engine evolutionary
      solve @infeasible.yaml
      solve @unbounded.yaml
      solve @roots.yaml --engine interval
      solve @region.yaml --engine interval
      solve @recourse.yaml --evpi
      solve @recourse.yaml --method decomposition
      solve @recourse.yaml --method robust
      solve @chance.yaml --method simulation
      solve ../examples/farmer.xlsx
      fit @data.csv --column a
      correlation check @matrix.csv
      correlation repair @matrix.csv
      correlation estimate @data.csv
      library generate @draws.yaml --output @First --trials 10
      library info @First
      library export @First --output @first.csv
      library import @data.csv --output @Second
      library merge @First @Second --output @Both
      """;

  /** Runs of which only the status is kept, each with the words that its last option takes. */
  private static final Map<String, String> WORDS =
      Map.of(
          "simulate @draws.yaml --sampling", "mc lhs sobol",
          "simulate @draws.yaml --rng", "splitmix park-miller cmrg well1024 mersenne",
          "simulate @draws.yaml --trials", "1000 1_000 1e3 none",
          "solve @linear.yaml --engine", "auto simplex quadratic barrier grg interior slqp scatter",
          "solve @recourse.yaml --method", "auto equivalent");

  @TempDir Path folder;

  @Test
  void everyStatusAndKeyIsKept() throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue(), UTF_8);
    }
    List<String> lines = new ArrayList<>();
    for (String command : RUNS.lines().toList()) {
      Outcome outcome = run(command, lines);
      assertThat(outcome.out()).as("%s: %s", command, outcome.err()).isNotEmpty();
      lines.addAll(keys(command + ": ", new ObjectMapper().readTree(outcome.out())));
    }
    WORDS.forEach(
        (command, words) ->
            Stream.of(words.split(" ")).forEach(word -> run(command + " " + word, lines)));
    Baseline.hold("json", lines);
  }

  private Outcome run(String command, List<String> lines) {
    boolean placed = command.startsWith("simulate") || command.startsWith("solve");
    String[] words =
        Stream.of((command + (placed ? " --json --threads 1" : " --json")).split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    Outcome outcome = Outcome.ulam(words);
    lines.add(command + ": exits with " + outcome.status());
    return outcome;
  }

  /** Each value's path and type. Whether a run has warnings is no promise. */
  static List<String> keys(String path, JsonNode node) {
    List<String> lines = new ArrayList<>();
    if (node.isObject()) {
      node.properties()
          .forEach(
              member ->
                  lines.addAll(
                      keys(
                          path
                              + "."
                              + member.getKey().replaceAll("^[^'!]+![A-Z]+\\d+$", "SHEET!CELL"),
                          member.getValue())));
    } else if (node.isArray() && !path.endsWith(".warnings")) {
      node.forEach(element -> lines.addAll(keys(path + "[]", element)));
    }
    lines.add(
        path
            + " "
            + (node.isIntegralNumber()
                ? "integer"
                : node.getNodeType().name().toLowerCase(Locale.ROOT)));

    return lines;
  }
}
