package io.ulam.solve.cpsat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.Exchange;
import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver.Limits;
import io.ulam.solve.linear.Programs;
import io.ulam.solve.scip.ScipSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each case has a process of its own, since a library is loaded once. */
@EnabledOnOs(OS.LINUX)
class CpSatLoadingTest {
  @Test
  void sharesHighsAndScipInEitherOrderAndLeavesNoFile(@TempDir Path temporary) throws Exception {
    for (String order : List.of("cp-sat highs scip cp-sat", "highs scip cp-sat highs")) {
      assertThat(run(temporary, order)).containsExactly("9", "9", "9", "9", "copies 3");
      assertThat(temporary).isEmptyDirectory();
    }
  }

  @Test
  void suitsNeedsNoNativeCodeAndSolvingSaysWhatIsMissing(@TempDir Path temporary) throws Exception {
    assertThat(run(temporary.resolve("absent"), "cp-sat"))
        .anyMatch(line -> line.startsWith("Cannot load the CP-SAT solver"))
        .endsWith("copies 0");
  }

  private static List<String> run(Path temporary, String order) throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                InTurn.class.getName(),
                order)
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed.lines().filter(line -> !line.startsWith("Picked up")).toList();
  }

  /** Solves one program with each solver named, and ends with no chance to tidy up. */
  static final class InTurn {
    private InTurn() {}

    public static void main(String[] args) throws IOException {
      LinearProgram program = Programs.maximize(5, 4, 3).binary().atMost(5, 2, 3, 2).build();
      try {
        for (String solver : args[0].split(" ", -1)) {
          System.out.println(Math.round(solve(solver, program).point().orElseThrow().objective()));
        }
      } catch (IllegalStateException e) {
        System.out.println(e.getMessage());
      }
      System.out.println("copies " + librariesLoaded());
      Runtime.getRuntime().halt(CpSatSolver.suits(program) ? 0 : 1);
    }

    private static LinearSolution solve(String solver, LinearProgram program) {
      return switch (solver) {
        case "highs" -> new HighsSolver().solve(program, Limits.DEFAULT);
        case "scip" -> new ScipSolver().solve(ConicProgram.of(program), Limits.DEFAULT);
        default -> new CpSatSolver().solve(program, Limits.DEFAULT, Exchange.NONE);
      };
    }

    private static long librariesLoaded() throws IOException {
      return Files.readAllLines(Path.of("/proc/self/maps")).stream()
          .filter(line -> line.matches(".*/lib(highs|scip|ortools)\\.so.*"))
          .map(line -> line.substring(line.indexOf('/')))
          .distinct()
          .count();
    }
  }
}
