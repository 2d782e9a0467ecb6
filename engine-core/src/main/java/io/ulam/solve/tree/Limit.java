package io.ulam.solve.tree;

import io.ulam.solve.linear.LinearProgram;
import java.util.ArrayList;
import java.util.List;

/** One bound on one variable. */
public record Limit(int variable, boolean upper, double value) {
  public static Limit atMost(int variable, double value) {
    return new Limit(variable, true, value);
  }

  public static Limit atLeast(int variable, double value) {
    return new Limit(variable, false, value);
  }

  /** A program with its columns held to some limits too. */
  public static LinearProgram applied(List<Limit> limits, LinearProgram program) {
    double[] lowers = program.columnLower().clone();
    double[] uppers = program.columnUpper().clone();
    limits.forEach(limit -> limit.narrow(lowers, uppers));
    return program.within(lowers, uppers);
  }

  /** Those that lead from a program to the same one with tighter bounds. */
  public static List<Limit> between(LinearProgram outer, LinearProgram inner) {
    List<Limit> limits = new ArrayList<>();
    for (int column = 0; column < outer.columns(); column++) {
      if (inner.columnLower()[column] > outer.columnLower()[column]) {
        limits.add(atLeast(column, inner.columnLower()[column]));
      }
      if (inner.columnUpper()[column] < outer.columnUpper()[column]) {
        limits.add(atMost(column, inner.columnUpper()[column]));
      }
    }
    return limits;
  }

  /** Narrows a box to this. */
  public void narrow(double[] lowers, double[] uppers) {
    if (upper) {
      uppers[variable] = Math.min(uppers[variable], value);
    } else {
      lowers[variable] = Math.max(lowers[variable], value);
    }
  }
}
