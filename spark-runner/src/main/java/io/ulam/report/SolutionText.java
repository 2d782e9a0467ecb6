package io.ulam.report;

import io.ulam.compile.Site;
import io.ulam.model.SolverModel;
import io.ulam.solve.Answer;
import io.ulam.solve.Problem;
import io.ulam.solve.Solution;
import io.ulam.solve.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A solution for a person: the answer, the decisions, the constraints, and how it was found. */
record SolutionText(Solution solution, Page page) {
  private static final int DIGITS = 10;

  /** A longer table leaves out its dull lines first, and is then cut. */
  private static final int MOST_LINES = 100;

  void print(Run run) {
    page.line(headline());
    if (solution.status() != Status.OPTIMAL && Double.isFinite(solution.bound())) {
      page.line("No answer can be better than " + Figures.number(solution.bound(), DIGITS) + ".");
    }
    solution.answer().ifPresent(this::printDecisions);
    solution.answer().ifPresent(this::printConstraints);
    Problem problem = solution.problem();
    page.line("");
    page.line(
        "%s: %s, in %s."
            .formatted(
                problem.title(),
                problem.hasIntegers()
                    ? "linear with integers, by branch and cut"
                    : "linear, by the simplex method",
                Figures.duration(run.seconds())));
    solution
        .answer()
        .ifPresent(
            answer ->
                page.line(
                    "Checked on the model's own formulas: the largest violation is %s."
                        .formatted(Figures.number(answer.maxViolation(), 2))));
    problem.saved().ifPresent(this::printSaved);
  }

  private String headline() {
    return switch (solution.status()) {
      case OPTIMAL -> "Optimal: " + objective();
      case FEASIBLE ->
          solution.problem().goal().isPresent()
              ? "Feasible, not proved optimal: " + objective()
              : "Feasible: these decisions meet every constraint. The model has no objective.";
      case INFEASIBLE -> "Infeasible: no decisions meet every constraint.";
      case UNBOUNDED -> "Unbounded: the objective improves without end. A limit is missing.";
      case NO_SOLUTION -> "No solution was found, and it was not proved that there is none.";
    };
  }

  private String objective() {
    Problem.Goal goal = solution.problem().goal().orElseThrow();
    String label = label(goal.site());
    return "%s = %s (%s)"
        .formatted(
            label.isEmpty() ? goal.key() : label + " (" + goal.key() + ")",
            Figures.number(solution.answer().orElseThrow().objective(), DIGITS),
            switch (goal.sense()) {
              case MAXIMIZE -> "maximized";
              case MINIMIZE -> "minimized";
              case TARGET -> "its target";
            });
  }

  private void printDecisions(Answer answer) {
    boolean all = answer.values().length <= MOST_LINES;
    List<List<String>> lines = new ArrayList<>();
    for (Problem.Block block : solution.problem().blocks()) {
      for (int k = 0; k < block.size() && lines.size() < MOST_LINES; k++) {
        double value = answer.values()[block.first() + k];
        boolean fixed = solution.problem().unknowns().get(block.first() + k).fixed().isPresent();
        if (all || value != 0) {
          lines.add(
              List.of(
                  block.key(k), label(block.site()), Figures.number(value), fixed ? "fixed" : ""));
        }
      }
    }
    table(
        "llrl",
        List.of(all ? "Decision" : "Decision (not 0)", "", "Value", ""),
        lines,
        answer.values().length);
  }

  private void printConstraints(Answer answer) {
    boolean all = answer.rows().size() <= MOST_LINES;
    List<List<String>> lines = new ArrayList<>();
    for (Problem.Requirement requirement : solution.problem().requirements()) {
      Problem.Block block = requirement.block();
      for (int k = 0; k < block.size() && lines.size() < MOST_LINES; k++) {
        int position = block.first() + k;
        Answer.Row row = answer.rows().get(position);
        if (all || row.isBinding()) {
          lines.add(
              List.of(
                  block.key(k),
                  label(block.site()),
                  Figures.number(row.left()),
                  row.relation().symbol(),
                  Figures.number(row.right()),
                  row.isBinding() ? "binding" : Figures.number(row.slack()),
                  solution.duals().map(duals -> Figures.number(duals[position])).orElse("")));
        }
      }
    }
    table(
        "llrlrrr",
        List.of(
            all ? "Constraint" : "Constraint (binding)",
            "",
            "Value",
            "",
            "Limit",
            "Slack",
            solution.duals().isPresent() ? "Dual" : ""),
        lines,
        answer.rows().size());
  }

  private void table(String alignment, List<String> heading, List<List<String>> lines, int count) {
    if (count > 0) {
      page.line("");
      page.table(alignment, Stream.concat(Stream.of(heading), lines.stream()).toList());
    }
    if (lines.size() < count) {
      page.line(
          "  and %s more; --json gives them all"
              .formatted(Figures.count((long) count - lines.size())));
    }
  }

  private void printSaved(SolverModel.Saved saved) {
    List<String> settings = new ArrayList<>();
    saved.engine().ifPresent(settings::add);
    saved.gap().ifPresent(gap -> settings.add("a gap of " + Figures.number(100 * gap) + "%"));
    saved.seconds().ifPresent(most -> settings.add(Figures.number(most) + " seconds"));
    saved.iterations().ifPresent(most -> settings.add(Figures.number(most) + " iterations"));
    saved.subproblems().ifPresent(most -> settings.add(Figures.number(most) + " subproblems"));
    if (!settings.isEmpty()) {
      page.line("Saved in the workbook, and not used: " + String.join(", ", settings) + ".");
    }
  }

  private String label(Optional<Site> site) {
    return site.flatMap(solution.problem().compiler().sites()::label).orElse("");
  }
}
