package io.ulam.compile;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.model.Formula;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** What takes the place of a model's own values and formulas: {@code --set}, and decisions. */
final class Overrides {
  private final Sites sites;
  private final Map<Site, UnaryOperator<Term>> replacements = new HashMap<>();
  private final Map<Site, Formula> rewritten = new HashMap<>();
  private final TreeSet<Site> filledBlanks = new TreeSet<>();

  Overrides(Sites sites) {
    this.sites = sites;
  }

  /** The site that stands for all the cells of an array formula. */
  static Site anchorOf(Site site, Formula formula) {
    Area array = formula.array();
    return array == null ? site : new Site(site.sheet(), array.top(), array.left());
  }

  void replace(Site site, UnaryOperator<Term> change) {
    fillIfBlank(site);
    replacements.merge(
        site, change, (earlier, later) -> value -> later.apply(earlier.apply(value)));
  }

  boolean isReplaced(Site site) {
    return replacements.containsKey(site);
  }

  /** What a site holds in place of its own value, which is that value unless it is replaced. */
  Term value(Site site, Term own) {
    return replacements.getOrDefault(site, UnaryOperator.identity()).apply(own);
  }

  /**
   * Whether a value owes nothing to the formula that it replaced, whose faults then do not matter.
   */
  static boolean isGiven(Matrix value, Term replaced) {
    Set<Scalar> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    if (replaced instanceof Matrix old) {
      kept.addAll(old.elements());
    }
    return value.elements().stream().allMatch(each -> each.isConstant() && !kept.contains(each));
  }

  /** Changes the formula at a site, or of the array that it is in. Nothing may be compiled yet. */
  void rewrite(Site site, UnaryOperator<Expr> change) {
    Formula saved = Objects.requireNonNull(sites.formula(site));
    Site anchor = anchorOf(site, saved);
    Formula last = formula(anchor, saved);
    rewritten.put(
        anchor,
        new Formula(
            change.apply(last.expr()),
            last.rowShift(),
            last.columnShift(),
            last.array(),
            last.text(),
            last.inBraces()));
  }

  /** The formula to compile at an anchor. */
  Formula formula(Site anchor, Formula saved) {
    return rewritten.getOrDefault(anchor, saved);
  }

  void fillIfBlank(Site site) {
    if (sites instanceof WorkbookSites cells && cells.cell(site) == null) {
      filledBlanks.add(site);
    }
  }

  /**
   * The cells of an area that were empty and have been given a value, which a range must not miss.
   */
  List<Site> filledBlanks(int sheet, Area area) {
    return filledBlanks.isEmpty()
        ? List.of()
        : filledBlanks
            .subSet(
                new Site(sheet, area.top(), area.left()),
                true,
                new Site(sheet, area.bottom(), area.right()),
                true)
            .stream()
            .filter(site -> area.contains(site.row(), site.column()))
            .toList();
  }
}
