package io.ulam.optimize;

import io.ulam.compile.Assignments;
import io.ulam.compile.Compiled;
import io.ulam.compile.Compiler;
import io.ulam.compile.Computed;
import io.ulam.compile.Site;
import io.ulam.compile.Sites;
import io.ulam.formula.Expr;
import io.ulam.formula.Trees;
import io.ulam.function.OptimizationPlan;
import io.ulam.problem.Block;
import io.ulam.problem.FormulaSource;
import io.ulam.problem.Problem;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Term;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Computes the formulas that use PsiOptValue, once the optimizations that they ask about are
 * solved.
 */
final class OptimalValues implements OptimizationPlan.Optima {
  private final FormulaSource model;
  private final List<String> assignments;
  private final int count;
  private final List<Optimizations.Outcome> solved;
  private final Map<Integer, Compiler> atAnswers = new HashMap<>();

  OptimalValues(
      FormulaSource model,
      List<String> assignments,
      int count,
      List<Optimizations.Outcome> solved) {
    this.model = model;
    this.assignments = assignments;
    this.count = count;
    this.solved = solved;
  }

  /** The same outcomes, with their cells. */
  List<Optimizations.Outcome> outcomes() {
    Sites sites = Sites.of(model.model());
    List<Site> asking =
        sites.formulas().stream()
            .filter(
                site ->
                    Trees.anyMatch(
                        Objects.requireNonNull(sites.formula(site)).expr(),
                        part ->
                            part instanceof Expr.Call call
                                && call.name().equalsIgnoreCase("PsiOptValue")))
            .toList();
    return asking.isEmpty()
        ? solved
        : IntStream.range(0, solved.size())
            .mapToObj(
                k ->
                    new Optimizations.Outcome(
                        solved.get(k).inputs(),
                        solved.get(k).solution(),
                        solved.get(k).evidence(),
                        cells(k + 1, asking)))
            .toList();
  }

  private List<Computed> cells(int number, List<Site> asking) {
    Compiler compiler = atAnswer(new OptimizationPlan(number, count, Optional.of(this)));
    return asking.stream()
        .map(compiler::compile)
        .map(
            formula ->
                Computed.nodes(formula).allMatch(compiler.graph()::isConstant)
                    ? Computed.of(formula, compiler.sites(), compiler.graph()::constant)
                    : new Computed(compiler.sites().key(formula.site()), formula.site(), null))
        .toList();
  }

  @Override
  public Value valueOf(int number, Expr argument, Term compiled) {
    if (number > solved.size() || solved.get(number - 1).solution().answer().isEmpty()) {
      return ExcelError.NA;
    }
    Compiler there =
        atAnswers.computeIfAbsent(
            number, unused -> atAnswer(new OptimizationPlan(number, count, Optional.empty())));
    return constantOf(
        compiled instanceof Range cell
            ? there.compile(new Site(cell.sheet(), cell.area().top(), cell.area().left()))
            : there.compile(argument, 0, "PsiOptValue", "PsiOptValue"));
  }

  /** #N/A for what varies, or could not be computed. */
  static Value constantOf(Compiled formula) {
    return formula.isSound() && formula.hasValue() && formula.value().at(0, 0).isConstant()
        ? formula.value().at(0, 0).value()
        : ExcelError.NA;
  }

  private Compiler atAnswer(OptimizationPlan plan) {
    Optimizations.Outcome outcome = solved.get(plan.number() - 1);
    Problem problem = outcome.solution().problem();
    List<String> all = new ArrayList<>(assignments);
    for (Block block : problem.variables()) {
      // Recourse has a value in each trial, and what is computed from its mean would be none of
      // them.
      boolean varies =
          outcome.evidence().isPresent() && problem.unknowns().get(block.first()).recourse();
      outcome
          .solution()
          .answer()
          .ifPresent(
              answer ->
                  all.add(
                      block.key()
                          + "="
                          + (varies
                              ? ExcelError.NA.text()
                              : Arrays.stream(
                                      answer.values(), block.first(), block.first() + block.size())
                                  .mapToObj(Double::toString)
                                  .collect(Collectors.joining(",", "[", "]")))));
    }
    Compiler compiler = model.compiler(plan);
    Assignments.apply(compiler, all);
    return compiler;
  }
}
