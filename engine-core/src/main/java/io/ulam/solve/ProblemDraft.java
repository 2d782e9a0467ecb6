package io.ulam.solve;

import io.ulam.compile.Compiled;
import io.ulam.compile.Compiler;
import io.ulam.compile.Finding;
import io.ulam.compile.Site;
import io.ulam.graph.Decision;
import io.ulam.graph.Op;
import io.ulam.model.Model;
import io.ulam.model.Relation;
import io.ulam.model.SolverModel;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Scalar;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a {@link Problem} while they are compiled, and the faults found in them. */
final class ProblemDraft {
  final Compiler compiler;
  final List<Problem.Unknown> unknowns = new ArrayList<>();
  final List<Problem.Block> blocks = new ArrayList<>();
  final List<Problem.Special> specials = new ArrayList<>();
  final List<String> warnings;

  private final List<Problem.Requirement> requirements = new ArrayList<>();
  private final List<Compiled> formulas = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private int rows;

  ProblemDraft(Model model) {
    this.compiler = new Compiler(model);
    this.warnings = new ArrayList<>(model.warnings());
  }

  Scalar decision(int index, boolean recourse) {
    return Scalar.number(compiler.terms().input(Op.DECISION, new Decision(index, recourse)));
  }

  /** A formula's values; absent if it has faults, which {@link #finish} then lists. */
  Optional<Matrix> values(Compiled formula) {
    formulas.add(formula);
    return formula.isSound() && formula.hasValue()
        ? Optional.of(formula.value())
        : Optional.empty();
  }

  /** The node of a value that has to be a number. A blank is 0. */
  int number(Scalar value, String where, String what) {
    if (value.isAlwaysText() && !value.payload().isConstantError()) {
      fault(where, what + " is text", "Give it a number or a formula that computes one");
    }
    return value.asObservation().id();
  }

  /** The number that {@code --set} gave to a decision or a bound. */
  double given(Scalar value, String where) {
    if (value.isConstant() && value.value() instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    fault(where, "--set gives it a value that is not a number", "Set it to a number");
    return 0;
  }

  /** The next constraint's place among the rows. */
  Problem.Block nextRows(String key, Optional<Site> site, int height, int width) {
    return new Problem.Block(key, site, height, width, rows);
  }

  void require(
      Problem.Block block, String where, List<Scalar> left, Relation relation, List<Scalar> right) {
    requirements.add(
        new Problem.Requirement(
            block,
            where,
            side(left, where, "its left side"),
            relation,
            side(right, where, "its right side")));
    rows += block.size();
  }

  private int[] side(List<Scalar> values, String where, String what) {
    int[] nodes = new int[values.size()];
    Arrays.setAll(nodes, k -> number(values.get(k), where, what));
    return nodes;
  }

  void fault(String where, String cause, String cure) {
    faults.add(new Fault(where, cause, cure));
  }

  Problem finish(String title, Optional<Problem.Goal> goal, Optional<SolverModel.Saved> saved) {
    List<Fault> all =
        Stream.concat(compiler.findings(formulas).stream().map(Finding::fault), faults.stream())
            .distinct()
            .toList();
    if (!all.isEmpty()) {
      throw new Refusal(all);
    }
    return new Problem(
        title,
        compiler,
        List.copyOf(unknowns),
        List.copyOf(blocks),
        goal,
        List.copyOf(requirements),
        List.copyOf(specials),
        saved,
        List.copyOf(warnings));
  }
}
