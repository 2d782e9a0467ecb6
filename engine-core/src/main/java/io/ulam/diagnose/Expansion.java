package io.ulam.diagnose;

import java.util.Arrays;

/**
 * A function of the decisions as a constant, plus a multiple of each decision, plus the rest.
 *
 * @param decisions their indexes, each once
 * @param coefficients one for each of those, never 0
 * @param nonlinear the nodes of the terms that are not linear; none for a linear function
 */
public record Expansion(double constant, int[] decisions, double[] coefficients, int[] nonlinear) {
  /** Whether no number in it has overflowed. */
  public boolean isFinite() {
    return Double.isFinite(constant) && Arrays.stream(coefficients).allMatch(Double::isFinite);
  }

  public boolean isConstant() {
    return decisions.length == 0 && nonlinear.length == 0;
  }

  /** The size of its largest multiple of a decision, at a point. */
  public double largestTerm(double[] point) {
    double largest = 0;
    for (int k = 0; k < decisions.length; k++) {
      largest = Math.max(largest, Math.abs(coefficients[k] * point[decisions[k]]));
    }
    return largest;
  }
}
