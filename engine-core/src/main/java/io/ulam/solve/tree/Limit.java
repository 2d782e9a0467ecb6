package io.ulam.solve.tree;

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

  /** Those that lead from a box to one within it. */
  public static List<Limit> between(
      double[] lowers, double[] uppers, double[] innerLowers, double[] innerUppers) {
    List<Limit> limits = new ArrayList<>();
    for (int variable = 0; variable < lowers.length; variable++) {
      if (innerLowers[variable] > lowers[variable]) {
        limits.add(atLeast(variable, innerLowers[variable]));
      }
      if (innerUppers[variable] < uppers[variable]) {
        limits.add(atMost(variable, innerUppers[variable]));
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
