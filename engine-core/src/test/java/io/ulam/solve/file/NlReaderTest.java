package io.ulam.solve.file;

import static io.ulam.solve.file.NlFiles.bytes;
import static io.ulam.solve.file.NlFiles.header;
import static io.ulam.solve.file.NlFiles.objective;
import static io.ulam.solve.file.NlFiles.problem;
import static io.ulam.solve.file.NlFiles.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.graph.Op;
import io.ulam.problem.Problem;
import io.ulam.problem.Unknown;
import io.ulam.refusal.Refusal;
import io.ulam.solve.Engine;
import io.ulam.solve.Solved;
import io.ulam.solve.Solver;
import io.ulam.solve.linear.LinearSolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlReaderTest {
  /** Maximize 3x + 2y + 1 - x^2, with 1 <= x + y <= 4 and a free row: 9.25 at x = 0.5. */
  private static final String PLAN =
      header("2 2 1 1 0", "0 1 0", "0 0 0 0 0", "3 2", 0)
          + "C0 #mix;n0;C1 #spare;n0;O0 1 #profit;o1;n1;o5;v0;n2;d1;0 2;x1;1 2.5;r;0 1 4;3;"
          + "b;2 0 #make[a b];0 0 1e30#buy;k1;2;J0 2;0 1;1 1;J1 1;0 1;G0 2;0 3;1 2;";

  @Test
  void solvesAConvexQuadraticFile() {
    assertOptimum(problem(PLAN), 9.25);
    assertOptimum(problem(PLAN, "make[a b]=2"), 7);
  }

  @Test
  void takesNamesFromCommentsAndKeepsStarts() {
    Problem problem = problem(PLAN);
    assertThat(names(problem)).containsExactly("make[a b]", "buy", "mix", "spare", "profit");
    assertThat(problem.unknowns()).extracting(Unknown::start).containsExactly(0.0, 2.5);
    assertThat(problem.warnings()).isEmpty();
  }

  @Test
  void numbersWhatCommentsDoNotTellApart() {
    assertThat(names(problem(PLAN.replace("#buy", "").replace("spare", "mix"))))
        .containsExactly("v0", "v1", "c0", "c1", "profit");
  }

  @Test
  void prefersTheNamesBesideAGzippedFile() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes(PLAN.replace(";", "\r\n")));
    }
    Map<String, byte[]> files =
        Map.of("M.NL.GZ", packed.toByteArray(), "M.COL", bytes("x;y;"), "M.row", bytes("a;b;c"));
    assertThat(names(problem("M.NL.GZ", files))).containsExactly("x", "y", "a", "b", "c");
  }

  @Test
  void warnsOfNamesThatBelongToAnotherFile() {
    Problem problem = problem("m.nl", Map.of("m.nl", bytes(PLAN), "m.col", bytes("x;y;z")));
    assertThat(names(problem)).startsWith("make[a b]", "buy");
    assertThat(problem.warnings()).singleElement().asString().contains("m.col", "2 different");
  }

  @Test
  void definedVariablesHaveLinearPartsAndBuildOnEachOther() {
    Problem problem =
        problem(
            header("2 1 0", "2 0 0", "0 0 0 0 0", "2 0", 2)
                + "b;3;3;r;4 1;V2 1 0 #inner;1 10;o2;v0;v1;V3 0 0 #outer;o39;v2;C0;o16;v3;J0 2;0 0;1 5");
    int row = problem.rows().get(0).left();
    assertThat(value(problem, row, 8, 2)).isEqualTo(4);
    assertThat(problem.goal()).isEmpty();
    assertThat(
            problem.graph().neededBy(row).stream()
                .filter(node -> problem.graph().op(node) == Op.SQRT))
        .map(node -> problem.places().where(problem.graph().origin(node)))
        .containsExactly("m.nl: outer");
  }

  @Test
  void warnsOfFurtherObjectivesAndOfSuffixes() {
    Problem problem = problem(header(1, 0, 2) + "S0 1 priority;0 5;b;3;O1 1;n7;O0 0;v0");
    assertThat(objective(problem, 3)).isEqualTo(3);
    assertThat(problem.sign()).isEqualTo(1);
    assertThat(problem.warnings())
        .containsExactly(
            "The file has the suffix 'priority'. Suffixes have no effect.",
            "The file has 2 objectives. Only the first, 'o0', counts.");
  }

  /** In the last three, the header is as JuMP writes it. */
  @ParameterizedTest
  @CsvSource({
    "9 0 0, 0 0 0, 2 1 0 0 0, 0 0, ......bbi",
    "9 0 0, 4 7 2, 1 0 1 1 1, 0 0, .i.i..i.b",
    "9 0 0, 5 2 2, 0 1 0 2 0, 0 0, ...ii...i",
    "9 0 0, 7 4 2, 0 0 0 1 1, 0 0, ...i..i..",
    "9 0 1 0 0 0, 4 5 2, 1 0 1 1 1, 0 5, .i.i..i.b",
    "9 0 1 0 0 0, 5 4 2, 0 0 0 1 1, 0 4, ...i..i..",
    "9 0 1 0 0 0, 2 2 0, 0 0 0 1 1, 0 2, .i.i.....",
  })
  void findsIntegersByPosition(
      String sizes, String nonlinear, String discrete, String terms, String kinds) {
    String goal = sizes.startsWith("9 0 1") ? "O0 0;n0;G0 5;0 1;1 1;2 1;3 1;4 1" : "";
    Problem problem =
        problem(header(sizes, nonlinear, discrete, terms, 0) + "b;" + "3;".repeat(9) + goal);
    assertThat(
            problem.unknowns().stream()
                .map(each -> each.upper() == 1 ? "b" : each.integer() ? "i" : ".")
                .collect(Collectors.joining()))
        .isEqualTo(kinds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "O0 0;o99;v0 | 12 | the operator o99 is unknown",
        "O0 0;o2;v0 | 13 | the file ends where it needs an operator",
        "O0 0;o2;v0;b | 14 | 'b' stands where an expression must go on",
        "O0 0;v0;v0 | 13 | 'v0' starts no segment",
        "O0 0;v1 | 12 | 'v1' names no variable",
        "O0 0;n1,5 | 12 | 'n1,5' is not a number",
        "O0 0;v0.5 | 12 | 'v0.5' is not a count or a position",
        "O0 2;v0 | 11 | '2' is no sense",
        "O0 0;v0;O0 0 | 13 | 'O0' comes twice",
        "O0 0;o54;2000000000;v0 | 14 | the file ends",
        "O0 0;o11;0 | 13 | the operator has no operands",
        "O0 0;o64;3;n1;n5;n2;n4;n3;v0 | 19 | piecewise-linear term",
        "V0 0 0;n1 | 11 | variable 0 is there already",
        "b;0 1 | 12 | has 2 fields",
        "b;2 inf | 12 | 'inf' is not finite",
        "b;7 | 12 | no kind of limit",
        "b;3;r;3;O0 0;v0 | 16 | no expression for constraint 0",
        "r;0 5 4 | 12 | is above its upper one",
        "r;5 1 1 | 12 | complementarity constraints are not supported",
        "F0 1 -1 gamma | 11 | imported functions are not supported",
        "L0;o22;v0;n1 | 11 | logical constraints are not supported",
        "S0 1 sosno;0 1 | 11 | special ordered sets",
        "S0 1 sos;0 1 | 11 | special ordered sets",
        "O0 0;o74;1;v0 | 12 | alldiff",
      })
  void refusesABadSegmentWithItsLine(String body, int line, String cause) {
    assertRefused(header(1, 1, 1) + body, line, cause);
  }

  @Test
  void refusesABadHeaderWithItsLine() {
    assertRefused("b3 1 1 0;\0\1\2", 1, "binary form");
    assertRefused("var x >= 0", 1, "an .nl file starts with");
    assertRefused(header(2_000_000_000, 0, 0), 2, "limit of 10000000 variables");
    assertRefused(header(1, 9_000_000, 0), 2, "too short for the 9000000 constraints");
    assertRefused(header("2 0 0", "3 0 0", "0 0 0 0 0", "0 0", 0), 5, "do not fit");
    assertRefused(header("2 0 0", "1 0 0", "1 1 0 0 0", "0 0", 0), 7, "do not fit");
    assertRefused(
        header("1 0 1", "0 0 0", "0 0 0 0 0", "0 0", 1) + "O0 0;v1", 12, "before it is defined");
  }

  @Test
  void refusesAFileCutAtAnyLine() {
    for (int end = PLAN.indexOf(';'); end < PLAN.length() - 1; end = PLAN.indexOf(';', end + 1)) {
      String part = PLAN.substring(0, end);
      assertThatThrownBy(() -> problem(part), part)
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("m.nl: line ");
    }
  }

  private static void assertRefused(String text, int line, String cause) {
    assertThatThrownBy(() -> problem(text))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("m.nl: line " + line + ":")
        .hasMessageContaining(cause);
  }

  private static void assertOptimum(Problem problem, double objective) {
    Solved.assertOptimum(
        Solver.solve(problem, Engine.AUTO, LinearSolver.Limits.DEFAULT, Solved.plan()), objective);
  }

  private static List<String> names(Problem problem) {
    List<String> names = new ArrayList<>();
    problem.unknowns().forEach(each -> names.add(each.key()));
    problem.rows().forEach(each -> names.add(each.key()));
    names.add(problem.goal().orElseThrow().key());
    return names;
  }
}
