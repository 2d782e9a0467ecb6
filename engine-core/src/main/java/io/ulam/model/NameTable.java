package io.ulam.model;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A workbook's defined names, looked up as Excel does, and the cells that they plainly mean. */
public final class NameTable {
  /** How many parts a reference may have, counted through names, which may refer in a circle. */
  private static final int MOST_STEPS = 100_000;

  private final Map<String, Integer> sheets = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Integer, Map<String, DefinedName>> scopes = new HashMap<>();

  public NameTable(List<Sheet> sheets, List<DefinedName> names) {
    for (int i = 0; i < sheets.size(); i++) {
      this.sheets.putIfAbsent(sheets.get(i).name(), i);
    }
    for (DefinedName name : names) {
      scopes
          .computeIfAbsent(name.sheet(), sheet -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
          .putIfAbsent(name.name(), name);
    }
  }

  /** The names of one sheet, or of {@link DefinedName#WHOLE_WORKBOOK}, in any letter case. */
  public Map<String, DefinedName> scope(int sheet) {
    return Collections.unmodifiableMap(scopes.getOrDefault(sheet, Map.of()));
  }

  /** What a name means on a sheet: the sheet's own name, or else the workbook's. */
  public Optional<DefinedName> find(Expr.Name name, int sheet) {
    return sheetOf(name.sheet(), sheet)
        .map(owner -> scope(owner).get(name.name()))
        .or(() -> Optional.ofNullable(scope(DefinedName.WHOLE_WORKBOOK).get(name.name())));
  }

  /**
   * The areas of a reference, a union of them or a name for one, in order and as seen from A1 of a
   * sheet. Empty for anything that has to be computed, or that is broken.
   */
  public List<SheetArea> areas(Expr expr, int sheet) {
    List<SheetArea> areas = new ArrayList<>();
    Deque<Expr> waiting = new ArrayDeque<>(List.of(expr));
    for (int step = 0; !waiting.isEmpty(); step++) {
      Expr part = waiting.pop();
      if (step == MOST_STEPS) {
        return List.of();
      } else if (part instanceof Expr.Binary union && union.operator() == Operator.UNION) {
        waiting.push(union.right());
        waiting.push(union.left());
      } else if (part instanceof Expr.Bracketed bracketed) {
        waiting.push(bracketed.inner());
      } else if (part instanceof Expr.Name name && find(name, sheet).isPresent()) {
        waiting.push(find(name, sheet).orElseThrow().formula());
      } else {
        Optional<SheetArea> area = area(part, sheet);
        if (area.isEmpty()) {
          return List.of();
        }
        areas.add(area.get());
      }
    }
    return List.copyOf(areas);
  }

  /** The value of a constant as a name holds it, such as 2, -1E+30, 5%, TRUE or "text". */
  public static Optional<Value> constant(Expr expr) {
    if (expr instanceof Expr.Negation negation) {
      return number(negation.operand()).map(number -> Value.of(-number));
    } else if (expr instanceof Expr.Percent percent) {
      return number(percent.operand()).map(number -> Value.of(number / 100));
    }
    return expr instanceof Expr.Literal literal ? Optional.of(literal.value()) : Optional.empty();
  }

  /** The number that a setting holds. TRUE counts as 1 and FALSE as 0. */
  public static Optional<Double> number(Expr expr) {
    Value value = constant(expr).orElse(Value.BLANK);
    if (value instanceof Value.Logical logical) {
      return Optional.of(logical.truth() ? 1.0 : 0.0);
    }
    return value instanceof Value.Numeric numeric
        ? Optional.of(numeric.number())
        : Optional.empty();
  }

  private Optional<SheetArea> area(Expr expr, int sheet) {
    if (!(expr instanceof Expr.Reference reference) || reference.lastSheet() != null) {
      return Optional.empty();
    }
    Area area = Area.of(reference);
    return sheetOf(reference.sheet(), sheet).filter(s -> s >= 0).map(s -> new SheetArea(s, area));
  }

  private Optional<Integer> sheetOf(@Nullable String name, int own) {
    return name == null ? Optional.of(own) : Optional.ofNullable(sheets.get(name));
  }
}
