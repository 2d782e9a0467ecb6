package io.ulam.compile;

import io.ulam.formula.Expr;
import io.ulam.formula.FormulaParser;
import io.ulam.formula.FormulaSyntaxException;
import io.ulam.model.Formula;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.Sheet;
import io.ulam.model.Workbook;
import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Term;
import io.ulam.symbolic.Terms;
import io.ulam.value.Coercion;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces inputs as {@code --set NAME=VALUE} asks. */
public final class Assignments {
  private static final Pattern PARAMETER = Pattern.compile("(.+)#(\\d{1,9})");

  /**
   * One cell or name that an assignment changes.
   *
   * @param parameter which of its {@link TypedParameters}, from 0; absent for its whole value
   * @param text what it is to be, as typed
   */
  public record Target(Site site, OptionalInt parameter, String text) {}

  private Assignments() {}

  /** What some assignments change, in their order. They must have been applied without refusal. */
  public static List<Target> targets(Model model, List<String> assignments) {
    Compiler compiler = new Compiler(model);
    List<Target> targets = new ArrayList<>();
    for (String assignment : assignments) {
      int sign = equalsSign(model, assignment);
      Matcher name = PARAMETER.matcher(assignment.substring(0, sign).strip());
      OptionalInt parameter =
          name.matches()
              ? OptionalInt.of(Integer.parseInt(name.group(2)) - 1)
              : OptionalInt.empty();
      String text = assignment.substring(sign + 1).strip();
      apply(compiler, assignment).forEach(site -> targets.add(new Target(site, parameter, text)));
    }
    return targets;
  }

  /** Applies them in order, before anything is compiled, and gives warnings. */
  public static List<String> apply(Compiler compiler, List<String> assignments) {
    return apply(compiler, assignments, Set.of());
  }

  /** The same, where some cells are known to be inputs even if they are empty. */
  public static List<String> apply(Compiler compiler, List<String> assignments, Set<Site> inputs) {
    List<String> warnings = new ArrayList<>();
    for (String assignment : assignments) {
      List<Site> set = apply(compiler, assignment);
      if (compiler.sites().areEmptyCells(set) && !inputs.containsAll(set)) {
        warnings.add(
            "--set %s fills a cell that was empty. Check that it is the input you mean."
                .formatted(assignment));
      }
    }
    if (compiler.model() instanceof ModelFile && !assignments.isEmpty()) {
      rehearse(compiler.model(), assignments);
    }
    return warnings;
  }

  /** A name's shape is known only once it is compiled, and the run itself may never read it. */
  private static void rehearse(Model model, List<String> assignments) {
    Compiler rehearsal = new Compiler(model);
    List<Site> targets = new ArrayList<>();
    assignments.forEach(assignment -> targets.addAll(apply(rehearsal, assignment)));
    targets.forEach(rehearsal::compile);
  }

  /** Gives the sites that it replaced. */
  private static List<Site> apply(Compiler compiler, String assignment) {
    String option = "--set " + assignment;
    int sign = equalsSign(compiler.model(), assignment);
    if (sign <= 0 || assignment.substring(sign + 1).isBlank()) {
      throw new Refusal(option, "this is not NAME=VALUE", "Write it as price=12 or Sheet1!B4=12");
    }
    Matcher parameter = PARAMETER.matcher(assignment.substring(0, sign).strip());
    if (parameter.matches()) {
      return setParameter(
          compiler,
          parameter.group(1),
          Integer.parseInt(parameter.group(2)),
          assignment.substring(sign + 1).strip(),
          option);
    }
    Sites.Selection target = compiler.sites().find(assignment.substring(0, sign), option);
    Given given = Given.parse(assignment.substring(sign + 1).strip(), option);
    if (compiler.model() instanceof ModelFile) {
      Site site = target.sites().get(0);
      compiler.replace(
          site,
          old ->
              given.replacing(
                  compiler.terms(),
                  old instanceof Matrix matrix ? matrix : compiler.standIn(),
                  target.indexes()));
      return target.sites();
    }
    given.requireCount(target.sites().size());
    for (int k = 0; k < target.sites().size(); k++) {
      Site site = target.sites().get(k);
      Value value = given.value(k);
      Value saved = compiler.sites().saved(site);
      given.checkKind(value, saved instanceof Value.Numeric || saved instanceof Value.Logical);
      compiler.replace(site, unused -> compiler.terms().of(value));
    }
    return target.sites();
  }

  private static List<Site> setParameter(
      Compiler compiler, String name, int number, String typed, String option) {
    if (!(Coercion.typed(typed) instanceof Value.Numeric value)) {
      throw new Refusal(
          option, "'%s' is not a number".formatted(typed), "Write a number with a decimal point");
    }
    List<Site> sites = compiler.sites().find(name, option).sites();
    for (Site site : sites) {
      Formula formula = compiler.sites().formula(site);
      int count = formula == null ? 0 : TypedParameters.of(formula.expr()).size();
      if (number < 1 || number > count) {
        throw new Refusal(
            option,
            "%s has %d numbers typed in its distributions"
                .formatted(compiler.sites().key(site), count),
            "Count them from 1, or set the cell or name that holds the parameter");
      }
      compiler
          .overrides()
          .rewrite(site, expr -> TypedParameters.with(expr, number - 1, value.number()));
    }
    return sites;
  }

  /** The first one that is not part of a sheet's name. */
  private static int equalsSign(Model model, String assignment) {
    List<Sheet> sheets = model instanceof Workbook workbook ? workbook.sheets() : List.of();
    int start = assignment.startsWith("'") ? Math.max(0, assignment.indexOf("'!")) : 0;
    for (Sheet sheet : sheets) {
      if (assignment.regionMatches(true, 0, sheet.name() + "!", 0, sheet.name().length() + 1)) {
        start = Math.max(start, sheet.name().length());
      }
    }
    return assignment.indexOf('=', start);
  }

  /**
   * One value or several, as typed.
   *
   * @param quoted whether text is meant, even in place of a number
   */
  private record Given(Expr.ArrayLiteral array, boolean quoted, String option) {
    static Given parse(String text, String option) {
      boolean list = text.startsWith("[") && text.endsWith("]");
      if (!list && !text.startsWith("{") && !text.startsWith("\"")) {
        return new Given(new Expr.ArrayLiteral(1, 1, List.of(Coercion.typed(text))), false, option);
      }
      String constant =
          list
              ? "{" + text.replaceAll("]\\s*,\\s*\\[", ";").replaceAll("[\\[\\]]", "") + "}"
              : text.startsWith("{") ? text : "{" + text + "}";
      try {
        if (FormulaParser.parseNamed(constant) instanceof Expr.ArrayLiteral array) {
          return new Given(array, true, option);
        }
      } catch (FormulaSyntaxException ignored) {
        // The formula's own positions would not fit the text as typed, so the refusal below serves.
      }
      throw new Refusal(
          option,
          "the value cannot be read",
          "Give a number, text in double quotes, or a list such as [1,2,3]");
    }

    Value value(int position) {
      return array.values().get(array.values().size() == 1 ? 0 : position);
    }

    void requireCount(long wanted) {
      if (array.values().size() != 1 && array.values().size() != wanted) {
        throw new Refusal(
            option,
            "%d values are given for %d".formatted(array.values().size(), wanted),
            "Give one value for all, or one for each");
      }
    }

    /** A slip such as 1O or 1,5 would otherwise become text, which SUM passes over in silence. */
    void checkKind(Value value, boolean replacesNumber) {
      if (value instanceof Value.Text text && replacesNumber && !quoted) {
        throw new Refusal(
            option,
            "'%s' is not a number".formatted(text.text()),
            "Write a number with a decimal point, or put text in double quotes");
      }
    }

    Term replacing(Terms terms, Matrix old, List<Integer> indexes) {
      if (indexes.isEmpty() && old.size() == 1 && array.values().size() > 1) {
        int rows = array.rows() == 1 ? array.columns() : array.rows();
        int columns = array.values().size() / rows;
        return Grid.of(rows, columns, (row, column) -> terms.of(value(row * columns + column)));
      }
      int only = indexes.isEmpty() ? -1 : Element.position(old, indexes, option);
      requireCount(indexes.isEmpty() ? old.size() : 1);
      if (array.rows() > 1 && array.columns() > 1 && array.rows() != old.rows()) {
        throw new Refusal(
            option,
            "%d x %d values are given for %s".formatted(array.rows(), array.columns(), old.shape()),
            "Give them row by row, in the same shape");
      }
      return Grid.of(
          old.rows(),
          old.columns(),
          (row, column) -> {
            int position = row * old.columns() + column;
            if (only >= 0 && position != only) {
              return old.at(row, column);
            }
            checkKind(value(position), !old.at(row, column).mayBeText());
            return terms.of(value(position));
          });
    }
  }
}
