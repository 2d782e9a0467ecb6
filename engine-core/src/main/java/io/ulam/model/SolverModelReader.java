package io.ulam.model;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Trees;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.value.ExcelError;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds one sheet's {@link SolverModel} from its names, and collects what is wrong with them. */
final class SolverModelReader {
  private static final int MOST_DECISIONS = 5_000_000;
  private static final int MOST_CONSTRAINTS = 1_000_000;
  private static final String REENTER = "Enter it again in Solver's dialog, and save the workbook";
  private static final String DETERMINISTIC =
      "Make it an ordinary one, with a statistic such as PsiMean or PsiPercentile in its cell";

  private final Workbook workbook;
  private final int sheet;
  private final NameTable table;
  private final SolverNames names;
  private final Set<SolverModel.Place> decisions = new LinkedHashSet<>();
  private final List<Fault> faults = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  SolverModelReader(Workbook workbook, int sheet) {
    this.workbook = workbook;
    this.sheet = sheet;
    this.table = new NameTable(workbook.sheets(), workbook.names());
    this.names = new SolverNames(table.scope(sheet));
  }

  SolverModel read() {
    names.blocks().forEach(this::readBlock);
    Optional<SolverModel.Place> objective = names.formula("opt").flatMap(this::objective);
    Sense sense = objective.isPresent() ? sense() : Sense.MAXIMIZE;
    double target = sense == Sense.TARGET ? names.number("val", 0) : 0;
    if (Double.isNaN(target)) {
      fault("the target value", "it is not a number", REENTER);
    }
    List<SolverModel.Condition> constraints = constraints();
    boolean nonNegative = nonNegative();
    // Analytic Solver writes solver_int too, with another meaning.
    boolean allInteger = names.has("lo_eng") && flag("int");
    boolean relaxed = flag("rlx");
    if (relaxed && (allInteger || constraints.stream().anyMatch(SolverModelReader::isInteger))) {
      warn("'Ignore Integer Constraints' is on in Solver's options, so they are ignored.");
    }
    if (!names.unknown().isEmpty()) {
      warn(
          "these saved options are not understood, and are ignored: %s."
              .formatted(String.join(", ", names.unknown())));
    }
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
    return new SolverModel(
        sheet,
        List.copyOf(decisions),
        objective,
        sense,
        target,
        constraints,
        nonNegative,
        relaxed,
        allInteger,
        names.saved(),
        List.copyOf(warnings));
  }

  private static boolean isInteger(SolverModel.Condition constraint) {
    return Set.of(Relation.INTEGER, Relation.BINARY, Relation.ALL_DIFFERENT)
        .contains(constraint.relation());
  }

  private void readBlock(String block) {
    String what = "Solver's variable cells (solver_adj" + block + ")";
    decisions.addAll(cells(names.formula("adj" + block).orElseThrow(), what));
    requireZero("vst" + block, what, "recourse decisions", "Make them normal variables");
    warnIfOff(what, "rxv" + block, "vir" + block);
  }

  private Optional<SolverModel.Place> objective(Expr formula) {
    String what = "Solver's objective";
    requireZero("obc", what, "a measure of risk", DETERMINISTIC);
    List<SolverModel.Place> cells = cells(formula, what);
    if (cells.size() > 1) {
      fault(what, "it is %d cells, not one".formatted(cells.size()), REENTER);
    }
    return cells.stream().findFirst();
  }

  private Sense sense() {
    double code = names.number("typ", 0);
    if (code == 0) {
      warn(
          "the model does not say which way its objective goes, so it is maximized, as in Solver.");
    } else if (code != 1 && code != 2 && code != 3) {
      fault("Solver's objective", "solver_typ is not 1 (max), 2 (min) or 3 (value)", REENTER);
    }
    return code == 2 ? Sense.MINIMIZE : code == 3 ? Sense.TARGET : Sense.MAXIMIZE;
  }

  /** Solver leaves the names of deleted constraints behind, so only those it counts are read. */
  private List<SolverModel.Condition> constraints() {
    double count = names.number("num", 0);
    if (!(count >= 0 && count <= MOST_CONSTRAINTS && count == Math.rint(count))) {
      fault("Solver's constraints", "solver_num is not a count of them", REENTER);
      return List.of();
    }
    if (!names.has("num") && names.has("lhs1")) {
      fault(
          "Solver's constraints",
          "parts of them are saved, but not their count (solver_num)",
          "Enter them again in Solver's dialog, and save the workbook");
    }
    List<SolverModel.Condition> constraints = new ArrayList<>();
    for (int number = 1; number <= count; number++) {
      if (!names.has("lhs" + number)) {
        fault("Solver's constraint " + number, "its left side is missing", REENTER);
        break;
      }
      constraint(number).ifPresent(constraints::add);
    }
    return List.copyOf(constraints);
  }

  private Optional<SolverModel.Condition> constraint(int number) {
    String what = "Solver's constraint " + number;
    requireZero("chc" + number, what, "a chance constraint", DETERMINISTIC);
    requireZero("reco" + number, what, "a recourse constraint", DETERMINISTIC);
    warnIfOff(what, "rxc" + number, "cir" + number);
    Expr left = names.formula("lhs" + number).orElseThrow();
    double code = names.number("rel" + number, 1);
    if (!(code >= 1 && code <= Relation.values().length && code == Math.rint(code))) {
      fault(what, "its relation, solver_rel" + number + ", is not one that Ulam knows", REENTER);
      return Optional.empty();
    }
    if (!names.has("rel" + number)) {
      warn(what + " has no saved relation, so it is taken as <=, as in OpenSolver.");
    }
    Relation relation = Relation.values()[(int) code - 1];
    return relation.compares()
        ? comparison(number, what, left, relation)
        : Optional.of(restriction(number, what, left, relation));
  }

  private Optional<SolverModel.Condition> comparison(
      int number, String what, Expr left, Relation relation) {
    Expr right = names.formula("rhs" + number).orElse(null);
    if (right == null) {
      fault(what, "its right side is missing", REENTER);
      return Optional.empty();
    }
    if (isBroken(left, what) || isBroken(right, what)) {
      return Optional.empty();
    }
    long leftSize = size(table.areas(left, sheet));
    long rightSize = size(table.areas(right, sheet));
    if (leftSize > 0 && rightSize > 1 && leftSize != rightSize) {
      fault(
          what,
          "it compares %d cells with %d".formatted(leftSize, rightSize),
          "Give its right side one cell, or as many as its left");
    }
    Expr meant =
        right instanceof Expr.Name name
            ? table.find(name, sheet).map(DefinedName::formula).orElse(right)
            : right;
    boolean mayBound = rightSize > 0 || NameTable.number(meant).isPresent();
    return Optional.of(
        new SolverModel.Condition(number, left, relation, right, List.of(), mayBound));
  }

  /** The right side of these is a word such as "integer", saved in many ways, and is not read. */
  private SolverModel.Condition restriction(int number, String what, Expr left, Relation relation) {
    List<SolverModel.Place> cells = cells(left, what);
    cells.stream()
        .filter(cell -> !decisions.isEmpty() && !decisions.contains(cell))
        .findFirst()
        .ifPresent(
            cell ->
                fault(
                    what,
                    "'%s' applies to variable cells only, and %s is not one"
                        .formatted(relation.symbol(), Area.address(cell.row(), cell.column())),
                    "Add the cell to the variable cells, or take it out of the constraint"));
    if (relation.compareTo(Relation.ALL_DIFFERENT) > 0) {
      warn(
          "%s is taken as '%s'; the meaning of its saved code is inferred."
              .formatted(what, relation.symbol()));
    }
    return new SolverModel.Condition(number, left, relation, new Expr.Omitted(), cells, false);
  }

  private boolean nonNegative() {
    if (names.has("neg")) {
      return flag("neg");
    }
    // On is OpenSolver's default, and off was Excel's up to 2007, which saved no version.
    if (!names.fromOpenSolver() && names.has("ver")) {
      warn("the model does not say whether variables are non-negative, so they may be negative.");
    }
    return names.fromOpenSolver();
  }

  /** On is 1. Off is 2 from Excel, and often 0 from others. */
  private boolean flag(String key) {
    double value = names.number(key, 0);
    if (value != 0 && value != 1 && value != 2) {
      fault("Solver's options", "solver_" + key + " is neither on nor off", REENTER);
    }
    return value == 1;
  }

  /** The cells of a range, where a merged cell counts once, by its top left. */
  private List<SolverModel.Place> cells(Expr range, String what) {
    List<SheetArea> areas = table.areas(range, sheet);
    if (isBroken(range, what)) {
      return List.of();
    } else if (areas.isEmpty()) {
      fault(what, "it is not a plain range of cells", REENTER);
    } else if (size(areas) > MOST_DECISIONS) {
      fault(
          what, "it has more than %d cells".formatted(MOST_DECISIONS), "Select only those in use");
      return List.of();
    }
    Set<SolverModel.Place> cells = new LinkedHashSet<>();
    areas.forEach(area -> addCells(area.sheet(), area.area(), cells));
    return List.copyOf(cells);
  }

  private void addCells(int onSheet, Area area, Set<SolverModel.Place> cells) {
    List<Area> merged =
        workbook.sheets().get(onSheet).merged().stream()
            .filter(m -> m.top() <= area.bottom() && area.top() <= m.bottom())
            .filter(m -> m.left() <= area.right() && area.left() <= m.right())
            .toList();
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        SolverModel.Place cell = new SolverModel.Place(onSheet, row, column);
        for (Area whole : merged) {
          if (whole.contains(row, column)) {
            cell = new SolverModel.Place(onSheet, whole.top(), whole.left());
          }
        }
        cells.add(cell);
      }
    }
  }

  private static long size(List<SheetArea> areas) {
    return areas.stream().mapToLong(area -> area.area().size()).sum();
  }

  private boolean isBroken(Expr formula, String what) {
    boolean broken = Trees.anyMatch(formula, new Expr.Literal(ExcelError.REF)::equals);
    if (broken) {
      fault(what, "it refers to cells that were deleted (#REF!)", REENTER);
    }
    return broken;
  }

  /** Only the code 0 is documented, and any other would make this a different problem. */
  private void requireZero(String key, String what, String meaning, String cure) {
    if (names.number(key, 0) != 0) {
      fault(
          what,
          "solver_%s marks %s, with a code that Ulam cannot read".formatted(key, meaning),
          cure);
    }
  }

  private void warnIfOff(String what, String... keys) {
    for (String key : keys) {
      if (names.number(key, 1) != 1) {
        warn(
            "%s may be switched off in Analytic Solver (solver_%s), but is used here."
                .formatted(what, key));
      }
    }
  }

  private void fault(String what, String cause, String cure) {
    faults.add(new Fault(where() + ": " + what, cause, cure));
  }

  private void warn(String warning) {
    warnings.add(where() + ": " + warning);
  }

  private String where() {
    return workbook.source() + ": " + workbook.sheets().get(sheet).name();
  }
}
