package io.ulam.report;

import io.ulam.compile.Computed;
import io.ulam.compile.Site;
import io.ulam.interval.Interval;
import io.ulam.model.Relation;
import io.ulam.model.SolverModel;
import io.ulam.problem.Block;
import io.ulam.problem.Problem;
import io.ulam.problem.Row;
import io.ulam.problem.Unknown;
import io.ulam.solve.Answer;
import io.ulam.solve.Optima;
import io.ulam.solve.Sensitivity;
import io.ulam.solve.Solution;
import io.ulam.solve.SolutionSet;
import io.ulam.solve.Status;
import io.ulam.solve.evolve.Archipelago;
import io.ulam.solve.tree.Effort;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A solution for a person: the answer, the decisions, the constraints, and how it was found. */
record SolutionText(Solution solution, Page page) {
  private static final int DIGITS = 10;
  private static final int MOST_NAMED = 10;

  /** A longer table leaves out its dull lines first, and is then cut. */
  private static final int MOST_LINES = 100;

  void print(Run run, List<Computed> cells) {
    page.line(headline());
    if (solution.status() != Status.OPTIMAL && Double.isFinite(solution.bound())) {
      page.line("No answer can be better than " + Figures.number(solution.bound(), DIGITS) + ".");
    }
    solution.answer().ifPresent(this::printDecisions);
    solution.answer().ifPresent(this::printConstraints);
    solution.method().optima().ifPresent(this::printOptima);
    solution.set().ifPresent(this::printSet);
    printConflict();
    if (!solution.runaway().isEmpty()) {
      page.line("These decisions run away: " + Figures.some(solution.runaway(), MOST_NAMED) + ".");
    }
    Problem problem = solution.problem();
    printCells(page, problem, cells);
    Solution.Method method = solution.method();
    page.line("");
    page.line(
        "%s: %s%s, by %s, in %s."
            .formatted(
                problem.title(),
                method.problemClass().title(),
                problem.hasIntegers() ? " with integers" : "",
                method.title(),
                Figures.duration(run.seconds())));
    method
        .search()
        .filter(effort -> effort.workers() > 0 || effort.resumed())
        .ifPresent(this::printSearch);
    method.optima().ifPresent(this::printMultistart);
    method.population().ifPresent(this::printPopulation);
    if (!method.rewritten().isEmpty()) {
      page.line(
          "Rewritten as constraints, with %s more integer variables: %s."
              .formatted(
                  method.binaries() == 0 ? "no" : Figures.count(method.binaries()),
                  Figures.some(method.rewritten(), MOST_NAMED)));
    }
    solution
        .answer()
        .ifPresent(
            answer ->
                page.line(
                    "Checked on the model's own formulas: the largest violation is %s."
                        .formatted(Figures.number(answer.maxViolation(), 2))));
    problem.saved().ifPresent(this::printSaved);
  }

  private void printOptima(Optima optima) {
    if (optima.list().size() > 1) {
      List<List<String>> lines = new ArrayList<>();
      for (Optima.Optimum optimum :
          optima.list().subList(0, Math.min(MOST_NAMED, optima.list().size()))) {
        lines.add(
            List.of(
                Figures.count(lines.size() + 1L),
                Figures.number(optimum.answer().objective(), DIGITS),
                Figures.count(optimum.starts())));
      }
      table("lrr", List.of("Local optimum", "Objective", "Starts"), lines, lines.size());
    }
  }

  private void printSet(SolutionSet set) {
    if (set instanceof SolutionSet.Roots roots && !roots.list().isEmpty()) {
      printRoots(roots);
    } else if (set instanceof SolutionSet.Inner inner) {
      printInnerBox(inner.box());
    }
  }

  private void printRoots(SolutionSet.Roots roots) {
    List<String> keys =
        solution.problem().unknowns().stream().limit(MOST_NAMED).map(Unknown::key).toList();
    List<List<String>> lines = new ArrayList<>();
    for (SolutionSet.Root root :
        roots.list().subList(0, Math.min(MOST_LINES, roots.list().size()))) {
      List<String> line = new ArrayList<>(List.of(Figures.count(lines.size() + 1L)));
      Arrays.stream(root.answer().values(), 0, keys.size())
          .forEach(value -> line.add(Figures.number(value, DIGITS)));
      line.add(root.proved() ? "proved" : "not proved");
      lines.add(line);
    }
    table(
        "l" + "r".repeat(keys.size()) + "l",
        Stream.of(List.of("Root"), keys, List.of("")).flatMap(List::stream).toList(),
        lines,
        roots.list().size());
    page.line(
        roots.complete()
            ? "It is proved that there is no other root within the bounds."
            : "There may be other roots.");
  }

  /** The ends are rounded inward, so that what is shown is proved too. */
  private void printInnerBox(List<Interval> box) {
    List<List<String>> lines = new ArrayList<>();
    for (Interval side : box.subList(0, Math.min(MOST_LINES, box.size()))) {
      Interval shown =
          new Interval(
              rounded(side.low(), RoundingMode.CEILING), rounded(side.high(), RoundingMode.FLOOR));
      lines.add(
          List.of(
              solution.problem().unknowns().get(lines.size()).key(),
              shown.isEmpty() ? Double.toString(side.low()) : Figures.number(shown.low(), DIGITS),
              shown.isEmpty()
                  ? Double.toString(side.high())
                  : Figures.number(shown.high(), DIGITS)));
    }
    table("lrr", List.of("Inner box", "From", "To"), lines, box.size());
    page.line("It is proved that every point of this box meets the constraints.");
  }

  private static double rounded(double end, RoundingMode direction) {
    return BigDecimal.valueOf(end).round(new MathContext(DIGITS, direction)).doubleValue();
  }

  private void printPopulation(Archipelago.Outcome outcome) {
    page.line(
        "Points: %s, on %s islands with seed %d.%s"
            .formatted(
                Figures.count(outcome.evaluations()),
                Figures.count(outcome.plan().islands()),
                outcome.plan().seed(),
                outcome.stop() == Archipelago.Stop.PROGRESS
                    ? " More --islands may find a better answer."
                    : ""));
  }

  private void printMultistart(Optima optima) {
    page.line(
        "Starts: %s, from a sample of %s with seed %d. Different answers: %s. %s"
            .formatted(
                Figures.count(optima.starts()),
                Figures.count(optima.samples()),
                optima.seed(),
                Figures.count(optima.distinct()),
                switch (optima.stop()) {
                  case RULE -> "No other is likely.";
                  case SETTLED -> "No more were needed.";
                  case STARTS, WORK, TIME -> "A larger --starts may find others.";
                }));
  }

  private void printSearch(Effort effort) {
    page.line(
        effort.workers() == 0 && effort.seconds() == 0
            ? "Taken from the checkpoint."
            : "%s: nodes %s, subtrees %s, workers %s."
                .formatted(
                    effort.resumed() ? "Searched on from the checkpoint" : "Searched",
                    Figures.count(effort.nodes()),
                    Figures.count(effort.subtrees()),
                    Figures.count(Math.max(1, effort.workers()))));
  }

  static void printCells(Page page, Problem problem, List<Computed> cells) {
    if (!cells.isEmpty()) {
      page.line("");
      page.table(
          "llr",
          cells.stream()
              .map(
                  cell ->
                      List.of(
                          cell.key(),
                          problem.places().label(cell.site()).orElse(""),
                          CellTable.show(cell.value(), DIGITS)))
              .toList());
    }
  }

  private void printConflict() {
    Map<String, Optional<Site>> sites = new HashMap<>();
    solution.problem().constraints().forEach(block -> sites.put(block.key(), block.site()));
    List<List<String>> lines =
        solution.conflict().stream()
            .limit(MOST_LINES)
            .map(key -> List.of(key, label(sites.getOrDefault(key, Optional.empty()))))
            .toList();
    table("ll", List.of("These cannot hold together", ""), lines, solution.conflict().size());
  }

  private String headline() {
    return switch (solution.status()) {
      case OPTIMAL -> "Optimal: " + objective();
      case LOCALLY_OPTIMAL ->
          "Locally optimal, and a better answer may lie elsewhere: " + objective();
      case FEASIBLE ->
          solution.problem().goal().isPresent() && !solution.problem().optimizes()
              ? "Feasible: " + objective()
              : solution.problem().goal().isPresent()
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
    for (Block block : solution.problem().variables()) {
      for (int k = 0; k < block.size() && lines.size() < MOST_LINES; k++) {
        int position = block.first() + k;
        double value = answer.values()[position];
        boolean fixed = solution.problem().unknowns().get(position).fixed().isPresent();
        if (all || value != 0) {
          lines.add(
              List.of(
                  block.key(k),
                  label(block.site()),
                  Figures.number(value),
                  fixed ? "fixed" : "",
                  figure(found -> found.reducedCosts()[position])));
        }
      }
    }
    table(
        "llrlr",
        List.of(
            all ? "Decision" : "Decision (not 0)",
            "",
            "Value",
            "",
            solution.sensitivity().isPresent() ? "Reduced cost" : ""),
        lines,
        answer.values().length);
  }

  /** A limit of a row. A range has two. */
  private record Side(Relation relation, double limit) {
    static Side nearer(Row row, Answer.Sides sides) {
      if (row.relation() == Relation.EQUAL
          || Math.abs(sides.left() - sides.right()) <= row.width() / 2) {
        return new Side(row.relation(), sides.right());
      }
      return row.relation() == Relation.AT_MOST
          ? new Side(Relation.AT_LEAST, sides.right() - row.width())
          : new Side(Relation.AT_MOST, sides.right() + row.width());
    }
  }

  private void printConstraints(Answer answer) {
    boolean all = answer.rows().size() <= MOST_LINES;
    List<List<String>> lines = new ArrayList<>();
    for (Block block : solution.problem().constraints()) {
      for (int k = 0; k < block.size() && lines.size() < MOST_LINES; k++) {
        int position = block.first() + k;
        Answer.Sides row = answer.rows().get(position);
        if (all || row.isBinding()) {
          Side nearer = Side.nearer(solution.problem().rows().get(position), row);
          lines.add(
              List.of(
                  block.key(k),
                  label(block.site()),
                  Figures.number(row.left()),
                  nearer.relation().symbol(),
                  Figures.number(nearer.limit()),
                  row.isBinding() ? "binding" : Figures.number(row.slack()),
                  figure(found -> found.duals()[position])));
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
            solution.sensitivity().isPresent() ? "Dual" : ""),
        lines,
        answer.rows().size());
  }

  private String figure(Function<Sensitivity, Double> of) {
    return solution.sensitivity().map(of).filter(Double::isFinite).map(Figures::number).orElse("");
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
    return site.flatMap(solution.problem().places()::label).orElse("");
  }
}
