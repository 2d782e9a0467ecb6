package io.ulam.solve.scip;

import static io.ulam.solve.scip.ScipLibrary.check;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.tree.Limit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How a program's columns stand to the variables that SCIP's presolve has left. Limits cross
 * between the two.
 */
final class ActiveVariables {
  private static final double WHOLE = 1e-6;

  /** A column is {@code factor * variable + constant}, and fixed if the variable is 0. */
  private record Link(int column, long variable, double factor, double constant) {}

  /** Bounds on one of SCIP's variables. */
  record Range(double lower, double upper) {}

  private final LinearProgram program;
  private final long[] transformed;
  private final Link[] byColumn;
  private final Map<Long, Link> byVariable = new HashMap<>();

  /** They hold until SCIP presolves again, which it does only at its root. */
  ActiveVariables(ScipProblem scip) {
    program = scip.program().linear();
    transformed = new long[program.columns()];
    byColumn = new Link[program.columns()];
    for (int column = 0; column < program.columns(); column++) {
      long[] variable = {0};
      double[] factor = {1};
      double[] constant = {0};
      check(ScipLibrary.SCIPgetTransformedVar(scip.handle(), scip.variable(column), variable));
      transformed[column] = variable[0];
      check(ScipLibrary.SCIPgetProbvarSum(scip.handle(), variable, factor, constant));
      byColumn[column] = new Link(column, factor[0] == 0 ? 0 : variable[0], factor[0], constant[0]);
      byVariable.merge(
          byColumn[column].variable,
          byColumn[column],
          (first, second) -> program.integer()[first.column] ? first : second);
    }
  }

  /**
   * A bound on one of SCIP's variables as one on a column, unless SCIP made the variable itself.
   */
  Optional<Limit> limit(long variable, boolean upper, double value) {
    return Optional.ofNullable(byVariable.get(variable))
        .map(
            link -> {
              double own = link.factor * value + link.constant;
              boolean whole =
                  program.integer()[link.column] && Math.abs(own - Math.rint(own)) < WHOLE;
              return new Limit(link.column, upper == link.factor > 0, whole ? Math.rint(own) : own);
            });
  }

  /**
   * What presolve, probing and the root's reduced costs have gained on the program's bounds. A
   * continuous column's counts only if it is fixed at an end, since other values carry rounding
   * error.
   */
  List<Limit> gained() {
    double[] lowers = program.columnLower();
    double[] uppers = program.columnUpper();
    List<Limit> gained = new ArrayList<>();
    for (int column = 0; column < program.columns(); column++) {
      double lower = ScipLibrary.SCIPvarGetLbGlobal(transformed[column]);
      double upper = ScipLibrary.SCIPvarGetUbGlobal(transformed[column]);
      boolean integer = program.integer()[column];
      if (lower > lowers[column]
          && Math.abs(lower) < ScipProblem.INFINITY
          && (integer || lower == uppers[column])) {
        gained.add(Limit.atLeast(column, integer ? Math.ceil(lower - WHOLE) : lower));
      }
      if (upper < uppers[column]
          && Math.abs(upper) < ScipProblem.INFINITY
          && (integer || upper == lowers[column])) {
        gained.add(Limit.atMost(column, integer ? Math.floor(upper + WHOLE) : upper));
      }
    }
    return gained;
  }

  /**
   * Some limits as bounds on SCIP's variables, within those at its root; nothing if they cannot
   * hold there.
   */
  Optional<Map<Long, Range>> ranges(List<Limit> limits) {
    Map<Long, Range> ranges = new LinkedHashMap<>();
    for (Limit limit : limits) {
      Link link = byColumn[limit.variable()];
      double slack = WHOLE * Math.max(1, Math.abs(limit.value()));
      if (link.variable == 0) {
        if ((limit.upper() ? 1 : -1) * (link.constant - limit.value()) > slack) {
          return Optional.empty();
        }
        continue;
      }
      Range old = ranges.computeIfAbsent(link.variable, ActiveVariables::atRoot);
      double value = (limit.value() - link.constant) / link.factor;
      boolean upper = limit.upper() == link.factor > 0;
      if ((upper ? old.lower - value : value - old.upper) * Math.abs(link.factor) > slack) {
        return Optional.empty();
      }
      double kept = Math.max(old.lower, Math.min(old.upper, value));
      ranges.put(link.variable, upper ? new Range(old.lower, kept) : new Range(kept, old.upper));
    }
    return Optional.of(ranges);
  }

  static Range atRoot(long variable) {
    return new Range(
        ScipLibrary.SCIPvarGetLbLocal(variable), ScipLibrary.SCIPvarGetUbLocal(variable));
  }
}
