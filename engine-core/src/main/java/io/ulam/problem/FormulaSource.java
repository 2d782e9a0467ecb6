package io.ulam.problem;

import io.ulam.compile.Compiler;
import io.ulam.function.OptimizationPlan;
import io.ulam.function.RunPlan;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.SolverModel;
import io.ulam.model.Workbook;
import io.ulam.random.Design;
import io.ulam.refusal.Heap;
import io.ulam.simulate.Designs;
import io.ulam.simulate.Outputs;
import io.ulam.simulate.Request;
import io.ulam.simulate.StoredTrials;
import io.ulam.sip.Origin;
import io.ulam.sip.Sip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A workbook or a model file, which is compiled anew for each run. */
public record FormulaSource(Model model, Optional<String> sheet, Request request)
    implements Source {
  /** A problem, and the compiler that stated it. */
  public record Compilation(Compiler compiler, Problem problem) {}

  /** A seed of 0 is drawn here, so that every run has the same trials. */
  public FormulaSource {
    if (request.settings().or(model.simulation()).seed().orElse(1) == 0) {
      request = request.withSeed(Design.newSeed());
    }
  }

  @Override
  public Problem problem(OptimizationPlan plan, List<String> assignments) {
    return compile(plan, assignments).problem();
  }

  public Compiler compiler(OptimizationPlan plan) {
    return new Compiler(model, run(plan), request.shelf());
  }

  /** Compiles what the optimization needs, or refuses with all its faults. */
  public Compilation compile(OptimizationPlan plan, List<String> assignments) {
    return Heap.guard(model.source(), () -> compileForItsTrials(plan, assignments));
  }

  private Compilation compileForItsTrials(OptimizationPlan plan, List<String> assignments) {
    RunPlan run = run(plan);
    Compilation first = state(run, assignments);
    List<String> warnings = new ArrayList<>(first.problem.warnings());
    if (!first.problem.isUncertain()) {
      return first;
    }
    Optional<Sip> shortest =
        StoredTrials.shortest(first.problem.graph(), first.problem.roots())
            .filter(sip -> sip.trials() < run.trials());
    if (shortest.isEmpty()) {
      return withTrials(first, run.trials(), warnings);
    }
    StoredTrials.excess(model, request, shortest.get()).ifPresent(warnings::add);
    // Formulas may know the number of trials, so they are compiled again.
    long trials = shortest.get().trials();
    return withTrials(
        state(new RunPlan(trials, 1, run.simulations(), false, plan), assignments),
        trials,
        warnings);
  }

  private RunPlan run(OptimizationPlan plan) {
    return RunPlan.of(request.settings().or(model.simulation()), 1, false).with(plan);
  }

  private Compilation state(RunPlan run, List<String> assignments) {
    Compiler compiler = new Compiler(model, run, request.shelf());
    return new Compilation(
        compiler,
        model instanceof Workbook workbook
            ? new WorkbookProblem(compiler, workbook, SolverModel.read(workbook, sheet))
                .state(assignments)
            : new FileProblem(compiler, (ModelFile) model).state(assignments));
  }

  private Compilation withTrials(Compilation stated, long trials, List<String> warnings) {
    Compiler compiler = stated.compiler;
    int[] roots = stated.problem.roots();
    Design design = Designs.of(compiler, request, trials, roots, warnings);
    StoredTrials.cutShort(compiler.graph(), roots, trials).ifPresent(warnings::add);
    warnings.addAll(Origin.conflicts(StoredTrials.lineages(compiler, design)));
    Uncertainty uncertainty =
        new Uncertainty(
            design,
            Optional.empty(),
            compiler.marks().decisionDependent(),
            compiler.marks()::spreadOf,
            () -> outputs(compiler, trials));
    return new Compilation(compiler, stated.problem.under(uncertainty, warnings));
  }

  /** Those of a simulation, but for any that has fewer trials stored. */
  private List<Uncertainty.Output> outputs(Compiler compiler, long trials) {
    return Outputs.elements(compiler, request.watches()).stream()
        .map(element -> new Uncertainty.Output(element.key(), element.value().asObservation().id()))
        .filter(
            output ->
                StoredTrials.shortest(compiler.graph(), new int[] {output.node()})
                    .filter(sip -> sip.trials() < trials)
                    .isEmpty())
        .toList();
  }
}
