package io.ulam.cli;

import io.ulam.refusal.Refusal;
import io.ulam.report.SolutionReport;
import io.ulam.solve.Problem;
import io.ulam.solve.Solution;
import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearSolver;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description =
        "Optimize a workbook's Solver model or a model file: linear, with or without integers.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam solve examples/product-mix.yaml",
      "  ulam solve examples/product-mix.yaml --set 'make[1]=50' --json",
      "  ulam solve book.xlsx --sheet Plan --time-limit 60 --gap 0.01"
    })
final class SolveCommand extends ModelCommand {
  private static final List<String> ENGINES = List.of("auto", "simplex");
  private static final List<String> OTHER_ENGINES =
      List.of(
          "quadratic",
          "barrier",
          "grg",
          "sqp",
          "interior",
          "slqp",
          "multistart",
          "interval",
          "evolutionary",
          "scatter");

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 1,
      description = "Whose Solver model. Default: the active sheet's, or the only one.")
  @Nullable String sheet;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      order = 2,
      description = "Stop the search then, with the best answer and bound so far.")
  double seconds = LinearSolver.Limits.DEFAULT.seconds();

  @Option(
      names = "--gap",
      paramLabel = "FRACTION",
      order = 3,
      description = "Stop when the answer is proved this near the best. Default: 1e-6.")
  double gap = LinearSolver.Limits.DEFAULT.gap();

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      order = 4,
      description = "auto (the default) or simplex.")
  String engine = "auto";

  @Override
  int run(Session session) {
    checkEngine();
    LinearSolver.Limits limits = limits();
    Problem problem = Problem.of(session.model(), Optional.ofNullable(sheet), assignments);
    Solution solution = Solution.of(problem, new HighsSolver(), limits);
    session.answer(new SolutionReport(solution));
    return solution.answer().isPresent() ? ExitStatus.RESULT : ExitStatus.NO_SOLUTION;
  }

  private void checkEngine() {
    String name = engine.toLowerCase(Locale.ROOT);
    if (!ENGINES.contains(name)) {
      throw new Refusal(
          "--engine " + engine,
          OTHER_ENGINES.contains(name)
              ? "this version of Ulam has no %s engine".formatted(name)
              : "there is no such engine",
          "Use auto or simplex");
    }
  }

  private LinearSolver.Limits limits() {
    if (!(seconds > 0)) {
      throw new Refusal(
          "--time-limit", "it is not above 0", "Give a number of seconds, such as 60");
    }
    if (!(gap >= 0 && gap <= 1)) {
      throw new Refusal("--gap", "it is not a fraction from 0 to 1", "Write one percent as 0.01");
    }
    return new LinearSolver.Limits(seconds, gap);
  }
}
