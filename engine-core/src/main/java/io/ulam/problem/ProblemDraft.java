package io.ulam.problem;

import io.ulam.compile.Compiled;
import io.ulam.compile.Compiler;
import io.ulam.compile.Finding;
import io.ulam.compile.Site;
import io.ulam.formula.Expr;
import io.ulam.graph.Decision;
import io.ulam.graph.Op;
import io.ulam.model.Chance;
import io.ulam.model.Relation;
import io.ulam.model.SolverModel;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Scalar;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The parts of a {@link Problem} while they are compiled, and the faults found in them. */
final class ProblemDraft {
  final Compiler compiler;
  final List<Unknown> unknowns = new ArrayList<>();
  final List<Block> variables = new ArrayList<>();
  final List<Problem.Permutation> permutations = new ArrayList<>();

  final List<String> warnings;
  private final List<Row> rows = new ArrayList<>();
  private final List<Block> constraints = new ArrayList<>();
  private final List<Compiled> formulas = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();

  /** The key of each constraint or objective that is a formula of its own, by its place. */
  private final Map<String, String> looseKeys = new HashMap<>();

  private record ModelPlaces(Compiler compiler, Map<String, String> looseKeys) implements Places {
    @Override
    public String name(int origin) {
      return looseKeys.getOrDefault(where(origin), compiler.origins().name(origin));
    }

    @Override
    public String where(int origin) {
      return compiler.origins().where(origin);
    }

    @Override
    public Optional<String> label(Site site) {
      return compiler.sites().label(site);
    }
  }

  ProblemDraft(Compiler compiler) {
    this.compiler = compiler;
    this.warnings = new ArrayList<>(compiler.model().warnings());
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

  /** The same for a formula that stands in no cell and has no name. */
  Optional<Matrix> values(Expr formula, int sheet, String key, String where) {
    looseKeys.put(where, key);
    return values(compiler.compile(formula, sheet, key, where));
  }

  /** The node of a value that has to be a number. A blank is 0. */
  Node number(Scalar value, String where, String what) {
    if (value.isAlwaysText() && !value.payload().isConstantError()) {
      fault(where, what + " is text", "Give it a number or a formula that computes one");
    }
    return value.asObservation();
  }

  /** The number that {@code --set} gave to a decision or a bound. */
  double given(Scalar value, String where) {
    if (value.isConstant() && value.value() instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    fault(where, "--set gives it a value that is not a number", "Set it to a number");
    return 0;
  }

  /** The numbers that some decisions hold before the solve. One that holds none starts at 0. */
  static double[] starts(Compiled saved, int count) {
    if (!saved.isSound() || !saved.hasValue() || saved.value().size() < count) {
      return new double[count];
    }
    return saved.value().elements().stream()
        .mapToDouble(
            each ->
                each.isConstant() && each.value() instanceof Value.Numeric numeric
                    ? numeric.number()
                    : 0)
        .toArray();
  }

  /** The next constraint's place among the rows. */
  Block nextRows(String key, Optional<Site> site, int height, int width) {
    return new Block(key, site, height, width, rows.size());
  }

  void require(
      Block block,
      String where,
      List<Scalar> left,
      Relation relation,
      List<Scalar> right,
      Optional<Chance> chance) {
    constraints.add(block);
    for (int k = 0; k < block.size(); k++) {
      rows.add(
          new Row(
              block.key(k),
              where,
              number(left.get(k), where, "its left side").id(),
              relation,
              number(right.get(k), where, "its right side").id(),
              Double.POSITIVE_INFINITY,
              List.of(),
              chance));
    }
  }

  void requireCone(Block block, String where, List<Scalar> members, boolean rotated) {
    if (members.size() < (rotated ? 2 : 1)) {
      fault(where, "a rotated cone has at least two members", "Give it u, v and then the rest");
      return;
    }
    // The norm's nodes take their origin from this.
    Compiled own = compiler.compile(new Expr.Literal(Value.of(0)), 0, block.key(), where);
    looseKeys.put(where, block.key());
    compiler.terms().constant(0).builder().origin(own.origin());
    constraints.add(block);
    rows.add(
        Row.ofCone(
            block.key(),
            where,
            members.stream().map(each -> number(each, where, "a member")).toList(),
            rotated));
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
    warnings.addAll(compiler.notes().warnings());
    return new Problem(
        title,
        compiler.terms().constant(0).builder(),
        new ModelPlaces(compiler, looseKeys),
        List.copyOf(unknowns),
        List.copyOf(variables),
        goal,
        List.copyOf(rows),
        List.copyOf(constraints),
        List.copyOf(permutations),
        Uncertainty.NONE,
        saved,
        List.copyOf(warnings));
  }
}
