package io.ulam.report;

import io.ulam.model.SolverModel;
import io.ulam.solve.Answer;
import io.ulam.solve.Problem;
import io.ulam.solve.Solution;
import io.ulam.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The result of {@code solve}. */
public record SolutionReport(Solution solution) implements Report {
  @Override
  public List<String> warnings() {
    return solution.warnings();
  }

  @Override
  public void write(Json json) {
    Optional<Answer> answer = solution.answer();
    json.key("status").text(solution.status().key());
    json.key("objective").number(answer.map(Answer::objective).orElse(Double.NaN));
    json.key("bound").number(solution.bound());
    json.key("maxViolation").number(answer.map(Answer::maxViolation).orElse(Double.NaN));
    json.key("engine").text(solution.engine());
    json.key("problemClass").text(solution.problemClass().name());
    json.key("integer").truth(solution.problem().hasIntegers());
    json.key("variables").object(() -> answer.ifPresent(found -> writeVariables(json, found)));
    json.key("constraints").object(() -> answer.ifPresent(found -> writeConstraints(json, found)));
    solution
        .problem()
        .saved()
        .ifPresent(saved -> json.key("saved").object(() -> writeSaved(json, saved)));
  }

  private void writeVariables(Json json, Answer answer) {
    for (Problem.Block block : solution.problem().blocks()) {
      numbers(json.key(block.key()), block, index -> answer.values()[index]);
    }
  }

  private void writeConstraints(Json json, Answer answer) {
    for (Problem.Requirement requirement : solution.problem().requirements()) {
      Problem.Block block = requirement.block();
      json.key(block.key())
          .object(
              () -> {
                numbers(json.key("value"), block, row -> answer.rows().get(row).left());
                numbers(json.key("slack"), block, row -> answer.rows().get(row).slack());
                numbers(
                    json.key("dual"),
                    block,
                    row -> solution.duals().map(duals -> duals[row]).orElse(Double.NaN));
              });
    }
  }

  private static void writeSaved(Json json, SolverModel.Saved saved) {
    json.key("engine").value(saved.engine().map(Value::of).orElse(Value.BLANK));
    json.key("gap").number(saved.gap().orElse(Double.NaN));
    json.key("seconds").number(saved.seconds().orElse(Double.NaN));
    json.key("iterations").number(saved.iterations().orElse(Double.NaN));
    json.key("subproblems").number(saved.subproblems().orElse(Double.NaN));
  }

  private static void numbers(Json json, Problem.Block block, IntFunction<Double> at) {
    json.array(
        block.rows(),
        block.columns(),
        IntStream.range(block.first(), block.first() + block.size()).mapToObj(at).toList(),
        json::number);
  }

  @Override
  public void print(Page page, Run run) {
    new SolutionText(solution, page).print(run);
  }
}
