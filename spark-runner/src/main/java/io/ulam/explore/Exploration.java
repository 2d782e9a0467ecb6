package io.ulam.explore;

import io.ulam.compile.Compiler;
import io.ulam.compile.Computed;
import io.ulam.compile.ScenarioTable;
import io.ulam.compile.Site;
import io.ulam.compile.Sites;
import io.ulam.function.OptimizationPlan;
import io.ulam.model.Model;
import io.ulam.optimize.Optimizations;
import io.ulam.portrait.Portrait;
import io.ulam.problem.Block;
import io.ulam.problem.FormulaSource;
import io.ulam.problem.Unknown;
import io.ulam.refusal.Refusal;
import io.ulam.report.Figures;
import io.ulam.report.Json;
import io.ulam.report.Run;
import io.ulam.report.page.Course;
import io.ulam.report.page.Document;
import io.ulam.report.page.Formats;
import io.ulam.report.page.SimulationPage;
import io.ulam.report.page.SolutionPage;
import io.ulam.simulate.Calculation;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Progress;
import io.ulam.simulate.Request;
import io.ulam.simulate.Simulation;
import io.ulam.solve.Engine;
import io.ulam.solve.LocalOptions;
import io.ulam.solve.SearchPlan;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.stochastic.Setting;
import io.ulam.stochastic.StochasticSolver;
import io.ulam.storage.Storage;
import io.ulam.symbolic.Values;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model that is being explored. It keeps nothing of one question for the next, so several pages
 * may share it.
 */
public final class Exploration {
  /** A solve that is not stopped sooner ends then, with the best answer so far. */
  private static final double SECONDS_TO_SOLVE = 60;

  /**
   * What to explore.
   *
   * @param request whose seed is not 0
   * @param words of the command line that name the model and its options
   */
  public record Subject(Model model, Request request, Optional<String> sheet, List<String> words) {}

  private final Subject subject;
  private final Workers workers;
  private final Formats formats;
  private final SimulationPage page;
  private final Map<String, Field> fields = new LinkedHashMap<>();
  private final Set<String> decisions = new LinkedHashSet<>();
  private final Request request;
  private final boolean simulates;
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** Refuses a model that can be neither simulated nor solved. */
  public Exploration(Subject subject, Storage storage, Workers workers) {
    this.subject = subject;
    this.workers = workers;
    this.request = subject.request;
    this.formats = new Formats(Optional.of(subject.model), storage);
    this.page = new SimulationPage(subject.model.source(), Sites.of(subject.model), formats);
    try {
      source().problem(OptimizationPlan.SINGLE, request.assignments()).unknowns().stream()
          .map(Unknown::key)
          .forEach(decisions::add);
    } catch (Refusal nothingToSolve) {
      // Then the page has no button for it.
    }
    List<Site> outputs = outputSites();
    this.simulates = !outputs.isEmpty();
    Compiler compiler = source().compiler(OptimizationPlan.SINGLE);
    (simulates ? outputs : compiler.sites().formulas()).forEach(compiler::compile);
    Fields.of(subject.model, compiler.compiledSites())
        .forEach(field -> fields.put(field.id(), field));
    formats.fetch(fields.values().stream().flatMap(field -> field.site().stream()));
  }

  /** None for a model that can only be solved. */
  private List<Site> outputSites() {
    try {
      return new Simulation(subject.model, request).outputSites();
    } catch (Refusal refusal) {
      if (decisions.isEmpty()) {
        throw refusal;
      }
      return List.of();
    }
  }

  String title() {
    return Document.titleOf(subject.model.source());
  }

  /** What the page begins with. */
  void describe(Json json) {
    json.key("title").text(title());
    json.key("simulates").truth(simulates);
    json.key("solves").truth(!decisions.isEmpty());
    Map<String, String> given = new HashMap<>();
    request
        .assignments()
        .forEach(
            each ->
                given.put(
                    each.substring(0, Math.max(0, each.lastIndexOf('='))).strip(),
                    each.substring(each.lastIndexOf('=') + 1).strip()));
    json.key("fields")
        .list(
            fields.values(),
            field ->
                json.object(
                    () -> {
                      json.key("id").text(field.id());
                      json.key("group").text(field.group().title);
                      json.key("label").text(field.label());
                      json.key("detail").text(field.detail());
                      json.key("value")
                          .number(
                              given.containsKey(field.id())
                                      && Coercion.typed(given.getOrDefault(field.id(), ""))
                                          instanceof Value.Numeric set
                                  ? set.number()
                                  : field.value());
                      json.key("percent")
                          .truth(
                              field
                                  .site()
                                  .filter(site -> formats.of(site).scale() == 100)
                                  .isPresent());
                      json.key("decision").truth(decisions.contains(field.id()));
                    }));
  }

  /** The charts of one output, with some fields changed. */
  void simulate(Map<String, String> changes, String output, Json json) {
    List<String> assignments = assignments(changes);
    json.key("command").text(command(simulates ? "simulate" : "solve", assignments));
    if (!simulates) {
      return;
    }
    Portrait portrait =
        Portrait.quickly(
            new Simulation(subject.model, with(assignments))
                .examine(workers, Progress.NONE, Optional.empty(), Journal.NONE),
            output,
            workers);
    json.key("document").object(() -> page.of(portrait).write(json));
    json.key("trials").count(portrait.result().trials());
    json.key("outputs")
        .list(
            portrait.result().outputs().stream()
                .filter(each -> each.moments().min() < each.moments().max())
                .toList(),
            each ->
                json.list(
                    List.of(
                        each.key(),
                        each.label()
                            .map(label -> label + " (" + each.key() + ")")
                            .orElse(each.key())),
                    json::text));
    portrait
        .details()
        .forEach(
            detail -> {
              json.key("output").text(portrait.outputs().get(detail.position()).key());
              json.key("lowest").count(detail.curve().lowest());
              json.key("highest").count(detail.curve().highest());
            });
  }

  /** The cells that vary, in one trial, counted from 1. */
  void replay(Map<String, String> changes, long trial, String output, Json json) {
    List<String> assignments = assignments(changes);
    Calculation calculation =
        Calculation.of(subject.model, with(assignments), OptionalLong.of(trial));
    List<Computed> varying =
        calculation.cells().stream()
            .filter(
                cell ->
                    calculation.varying().contains(cell.site())
                        && cell.value() != null
                        && !cell.value().elements().contains(ExcelError.NA))
            .toList();
    json.key("document")
        .object(
            () ->
                new Document(
                        "",
                        "",
                        List.of(
                            new Document.Section(
                                "Trial " + Figures.count(trial), page.cells(varying))))
                    .write(json));
    json.key("value")
        .number(
            varying.stream()
                .flatMapToDouble(cell -> valueOf(output, cell))
                .findFirst()
                .orElse(Double.NaN));
    json.key("command").text(command("calc", assignments) + " --trial " + trial);
  }

  private static DoubleStream valueOf(String output, Computed cell) {
    Values values = Objects.requireNonNull(cell.value());
    Block block = new Block(cell.key(), Optional.empty(), values.rows(), values.columns(), 0);
    return IntStream.range(0, output.startsWith(cell.key()) ? block.size() : 0)
        .filter(k -> block.key(k).equals(output))
        .mapToObj(values.elements()::get)
        .filter(Value.Numeric.class::isInstance)
        .mapToDouble(Coercion::number);
  }

  /** A decision's field says where to simulate, and does not fix it. */
  void solve(Map<String, String> changes, Json json) {
    stopped.set(false);
    long began = System.nanoTime();
    Map<String, String> inputs = new LinkedHashMap<>(changes);
    inputs.keySet().removeAll(decisions);
    List<String> assignments = assignments(inputs);
    Course course = new Course();
    SearchPlan plan =
        new SearchPlan(
            new Staffing(() -> workers, Pacing.THREADS, course),
            Optional.empty(),
            Optional.empty(),
            LocalOptions.DEFAULT.withSeed(request.settings().seed().orElse(1)));
    Setting setting =
        new Setting(
            Engine.AUTO,
            new LinearSolver.Limits(
                SECONDS_TO_SOLVE, LinearSolver.Limits.DEFAULT.gap(), stopped::get),
            plan,
            Progress.NONE);
    Optimizations.Outcome outcome =
        new Optimizations(
                source(), with(assignments).assignments(), ScenarioTable.NONE, OptionalInt.of(1))
            .run(number -> setting, StochasticSolver.Wishes.NONE, (done, all) -> {})
            .get(0);
    Run run = new Run(workers.backend(), (double) (System.nanoTime() - began) / 1e9, 0);
    json.key("document")
        .object(
            () ->
                new SolutionPage(outcome, formats)
                    .of(subject.model.source(), course, run)
                    .write(json));
    json.key("command")
        .text(
            command("solve", assignments)
                + subject.sheet.map(sheet -> " --sheet " + Shell.quoted(sheet)).orElse(""));
    List<Unknown> unknowns = outcome.solution().problem().unknowns();
    json.key("decisions")
        .object(
            () ->
                outcome
                    .solution()
                    .answer()
                    .ifPresent(
                        answer ->
                            IntStream.range(0, unknowns.size())
                                .filter(k -> !unknowns.get(k).recourse())
                                .forEach(
                                    k ->
                                        json.key(unknowns.get(k).key())
                                            .number(answer.values()[k]))));
  }

  /** Ends a solve with the best answer so far. */
  void stop() {
    stopped.set(true);
  }

  /**
   * Only numbers, and only for the fields and the decisions, so a request can make the model do
   * nothing else.
   */
  private List<String> assignments(Map<String, String> changes) {
    List<String> assignments = new ArrayList<>();
    changes.forEach(
        (id, typed) -> {
          Field field = fields.get(id);
          if (field == null && !decisions.contains(id)) {
            throw new Refusal(id, "the model has no such field", "Load the page again");
          }
          if (!(Coercion.typed(typed.strip()) instanceof Value.Numeric)) {
            throw new Refusal(
                id,
                "'%s' is not a number".formatted(typed),
                "Write one with a decimal point, or a percentage");
          }
          (field == null ? List.of(id) : field.targets())
              .forEach(target -> assignments.add(target + "=" + typed.strip()));
        });
    return assignments;
  }

  private Request with(List<String> assignments) {
    return new Request(
        request.settings(),
        Stream.concat(request.assignments().stream(), assignments.stream()).toList(),
        request.watches(),
        request.generator(),
        request.shelf());
  }

  private FormulaSource source() {
    return new FormulaSource(subject.model, subject.sheet, request);
  }

  private String command(String name, List<String> assignments) {
    Stream<String> watches =
        name.equals("solve")
            ? Stream.empty()
            : request.watches().stream().flatMap(each -> Stream.of("--watch", each));
    return Stream.of(
            Stream.of("ulam", name),
            subject.words.stream(),
            watches,
            with(assignments).assignments().stream().flatMap(each -> Stream.of("--set", each)))
        .flatMap(Function.identity())
        .map(Shell::quoted)
        .collect(Collectors.joining(" "));
  }
}
