package io.ulam.problem;

import io.ulam.compile.Assignments;
import io.ulam.compile.Compiler;
import io.ulam.compile.Site;
import io.ulam.formula.Expr;
import io.ulam.formula.Trees;
import io.ulam.function.Entry;
import io.ulam.function.Functions;
import io.ulam.graph.Dependence;
import io.ulam.interval.Interval;
import io.ulam.model.Chance;
import io.ulam.model.DeclaredChance;
import io.ulam.model.NameTable;
import io.ulam.model.Relation;
import io.ulam.model.SheetArea;
import io.ulam.model.SolverModel;
import io.ulam.model.Workbook;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Scalar;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** States a sheet's Solver model as a {@link Problem}, by Solver's rules. */
final class WorkbookProblem {

  private final SolverModel model;
  private final ProblemDraft draft;
  private final Compiler compiler;
  private final NameTable names;
  private final String title;
  private final Map<String, Integer> usesOfKey = new HashMap<>();
  private final Set<Site> recourse;
  private final Set<Site> boundedBelow = new HashSet<>();
  private final Set<Site> integers = new HashSet<>();
  private final Set<Site> binaries = new HashSet<>();

  private final Map<Site, Integer> indexes = new HashMap<>();

  /**
   * Solver states bounds as constraints, which a semicontinuous cell need not meet when it is 0.
   */
  private final Map<Site, Interval> semicontinuous = new HashMap<>();

  /** For each all-different cell, how many are in its group. */
  private final Map<Site, Integer> groupSizes = new HashMap<>();

  WorkbookProblem(Compiler compiler, Workbook workbook, SolverModel model) {
    this.model = model;
    this.draft = new ProblemDraft(compiler);
    this.compiler = compiler;
    this.recourse = Set.copyOf(sites(model.recourse()));
    this.names = new NameTable(workbook.sheets(), workbook.names());
    this.title = workbook.source() + ": " + workbook.sheets().get(model.sheet()).name();
  }

  Problem state(List<String> assignments) {
    draft.warnings.addAll(model.warnings());
    List<Site> cells = sites(model.decisions());
    // A fixed cell stays a decision in the graph, because what counts as a bound depends on that.
    // Its value is read from a second compiler.
    Compiler assigned = new Compiler(compiler.model());
    Assignments.apply(assigned, assignments);
    draft.warnings.addAll(Assignments.apply(compiler, assignments, Set.copyOf(cells)));
    refuseChangedSettings();
    for (int index = 0; index < cells.size(); index++) {
      Scalar decision = draft.decision(index, recourse.contains(cells.get(index)));
      compiler.replace(cells.get(index), unused -> decision);
      indexes.put(cells.get(index), index);
    }
    model.constraints().stream()
        .filter(each -> each.relation() == Relation.SEMICONTINUOUS)
        .forEach(
            each ->
                sites(each.decisions()).forEach(cell -> semicontinuous.put(cell, Interval.ALL)));
    model.constraints().forEach(this::addCondition);
    cells.forEach(cell -> addUnknown(cell, assigned));
    return draft.finish(title, model.objective().flatMap(this::goal), Optional.of(model.saved()));
  }

  private void refuseChangedSettings() {
    for (Site cell : sites(model.settings())) {
      if (compiler.isReplaced(cell)) {
        draft.fault(
            compiler.sites().where(cell),
            "a declaration takes the model's form from this cell, so --set cannot change it",
            "Change it in the workbook");
      }
    }
  }

  private void addCondition(SolverModel.Condition condition) {
    String where = condition.where();
    List<Site> cells = sites(condition.decisions());
    switch (condition.relation()) {
      case AT_MOST, EQUAL, AT_LEAST -> addComparison(condition, where);
      case INTEGER -> integers.addAll(cells);
      case BINARY -> binaries.addAll(cells);
      case ALL_DIFFERENT -> {
        cells.forEach(cell -> groupSizes.merge(cell, cells.size(), Math::min));
        if (!model.relaxed()) {
          integers.addAll(cells);
          draft.permutations.add(
              new Problem.Permutation(where, cells.stream().map(indexes::get).toList()));
        }
      }
      case CONE, ROTATED_CONE ->
          draft.requireCone(
              nextRow(compiler.sites().key(cells.get(0)), Optional.of(cells.get(0))),
              where,
              cells.stream().map(cell -> compiler.compile(cell).value().at(0, 0)).toList(),
              condition.relation() == Relation.ROTATED_CONE);
      case SEMICONTINUOUS -> {}
    }
  }

  /** A cell that is in several constraints has a number after its key in all but the first. */
  private Block nextRow(String key, Optional<Site> cell) {
    int use = usesOfKey.merge(key, 1, Integer::sum);
    return draft.nextRows(use == 1 ? key : key + "#" + use, cell, 1, 1);
  }

  private void addComparison(SolverModel.Condition condition, String where) {
    List<Scalar> left = side(condition.left(), condition, where);
    List<Scalar> right = side(condition.right(), condition, where);
    if (left.isEmpty() || right.isEmpty()) {
      return;
    }
    if (right.size() != 1 && right.size() != left.size()) {
      draft.fault(
          where,
          "it compares %d cells with %d".formatted(left.size(), right.size()),
          "Give its right side one cell, or as many as its left");
      return;
    }
    List<Site> cells = cellsOf(condition.left(), condition.sheet());
    Optional<Chance> chance = condition.chance().flatMap(this::measured);
    for (int k = 0; k < left.size(); k++) {
      Scalar limit = right.get(right.size() == 1 ? 0 : k);
      Optional<Site> cell = cells.isEmpty() ? Optional.empty() : Optional.of(cells.get(k));
      String key =
          cell.isPresent()
              ? compiler.sites().key(cell.get())
              : "constraint %d[%d]".formatted(condition.number(), k + 1);
      boolean isBound =
          condition.mayBound()
              && condition.relation() != Relation.EQUAL
              && !limit.dependsOn(Dependence.DECISIONS)
              && !limit.dependsOn(Dependence.RECOURSE);
      if (isBound
          && limit.isConstant()
          && limit.value() instanceof Value.Numeric number
          && cell.filter(semicontinuous::containsKey).isPresent()) {
        semicontinuous.merge(
            cell.get(),
            condition.relation() == Relation.AT_LEAST
                ? Interval.atLeast(number.number())
                : Interval.atMost(number.number()),
            Interval::intersection);
      } else {
        draft.require(
            nextRow(key, cell),
            where + ", at " + key,
            List.of(left.get(k)),
            condition.relation(),
            List.of(limit),
            chance);
      }
      if (isBound && condition.relation() == Relation.AT_LEAST) {
        cell.ifPresent(boundedBelow::add);
      }
    }
  }

  private List<Scalar> side(Expr formula, SolverModel.Condition of, String where) {
    if (Trees.anyMatch(formula, WorkbookProblem::isDistribution)) {
      // A draw is known by its cell, so two that have none could not be told apart.
      draft.fault(where, "a distribution is written into it", "Give that a cell of its own");
    }
    return draft
        .values(formula, of.sheet(), "constraint " + of.number(), where)
        .map(Matrix::elements)
        .orElse(List.of());
  }

  private static boolean isDistribution(Expr part) {
    Entry function = part instanceof Expr.Call call ? Functions.find(call.name()) : null;
    return function != null && function.role() == Entry.Role.DISTRIBUTION;
  }

  /** Absent if the level or budget has a fault. */
  private Optional<Chance> measured(DeclaredChance declared) {
    Optional<Matrix> measure =
        draft.values(
            compiler.compile(declared.measure(), declared.sheet(), "objective", declared.where()));
    try {
      return measure.map(
          value ->
              declared.at(
                  value.size() == 1
                          && value.at(0, 0).isConstant()
                          && value.at(0, 0).value() instanceof Value.Numeric numeric
                      ? numeric.number()
                      : Double.NaN));
    } catch (Refusal refusal) {
      refusal.faults().forEach(fault -> draft.fault(fault.where(), fault.cause(), fault.cure()));
      return Optional.empty();
    }
  }

  /** The cells of a plain reference, in the order of its values; none for one that is computed. */
  private List<Site> cellsOf(Expr reference, int sheet) {
    List<Site> cells = new ArrayList<>();
    for (SheetArea each : names.areas(reference, sheet)) {
      for (int row = each.area().top(); row <= each.area().bottom(); row++) {
        for (int column = each.area().left(); column <= each.area().right(); column++) {
          cells.add(new Site(each.sheet(), row, column));
        }
      }
    }
    return cells;
  }

  private void addUnknown(Site cell, Compiler assigned) {
    boolean binary = binaries.contains(cell);
    double lower =
        binary || (model.nonNegative() && !boundedBelow.contains(cell))
            ? 0
            : Double.NEGATIVE_INFINITY;
    double upper = binary ? 1 : Double.POSITIVE_INFINITY;
    Integer groupSize = groupSizes.get(cell);
    if (groupSize != null) {
      lower = 1;
      upper = Math.min(upper, groupSize);
    }
    boolean integer = !model.relaxed() && (binary || model.allInteger() || integers.contains(cell));
    OptionalDouble fixed =
        assigned.isReplaced(cell)
            ? OptionalDouble.of(
                draft.given(assigned.compile(cell).value().at(0, 0), compiler.sites().where(cell)))
            : OptionalDouble.empty();
    String key = compiler.sites().key(cell);
    draft.variables.add(new Block(key, Optional.of(cell), 1, 1, draft.unknowns.size()));
    Interval whenOn = semicontinuous.getOrDefault(cell, Interval.ALL);
    draft.unknowns.add(
        new Unknown(
            key,
            Math.max(lower, whenOn.low()),
            Math.min(upper, whenOn.high()),
            integer,
            semicontinuous.containsKey(cell),
            fixed,
            ProblemDraft.starts(assigned.compile(cell), 1)[0],
            recourse.contains(cell)));
  }

  private Optional<Problem.Goal> goal(SolverModel.Place place) {
    Site cell = site(place);
    String where = compiler.sites().where(cell);
    return draft
        .values(compiler.compile(cell))
        .map(
            value ->
                new Problem.Goal(
                    compiler.sites().key(cell),
                    Optional.of(cell),
                    where,
                    model.sense(),
                    model.target(),
                    draft.number(value.at(0, 0), where, "the objective").id(),
                    model.risk().flatMap(this::measured)));
  }

  private static List<Site> sites(Collection<SolverModel.Place> places) {
    return places.stream().map(WorkbookProblem::site).toList();
  }

  private static Site site(SolverModel.Place place) {
    return new Site(place.sheet(), place.row(), place.column());
  }
}
