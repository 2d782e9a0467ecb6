package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.interval.Power;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * Some terms of a sum that are whole powers of one node. Horner's scheme shows that the highest
 * power wins far out, where the terms one by one give infinity less infinity.
 *
 * @param coefficients from that of the first power up
 * @param positions of the terms in their sum
 */
record Polynomial(int base, Interval[] coefficients, BitSet positions) implements Serializable {
  private static final int HIGHEST_DEGREE = 64;

  /** Those with two terms or more. */
  static List<Polynomial> among(int[] terms, Interval[] weights, List<Operation> nodes) {
    Map<Integer, BitSet> byBase = new TreeMap<>();
    for (int k = 0; k < terms.length; k++) {
      byBase.computeIfAbsent(Monomial.of(terms[k], nodes).base(), unused -> new BitSet()).set(k);
    }
    List<Polynomial> found = new ArrayList<>();
    byBase.forEach(
        (base, positions) -> {
          IntUnaryOperator degree = k -> Monomial.of(terms[k], nodes).degree();
          if (positions.cardinality() > 1) {
            Interval[] coefficients =
                new Interval[positions.stream().map(degree).max().orElseThrow()];
            Arrays.fill(coefficients, Operation.ZERO);
            positions.stream().forEach(k -> coefficients[degree.applyAsInt(k) - 1] = weights[k]);
            found.add(new Polynomial(base, coefficients, positions));
          }
        });
    return List.copyOf(found);
  }

  Interval value(Valuation at) {
    Interval sum = Operation.ZERO;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum.plus(coefficients[k]).times(at.of(base));
    }
    return sum;
  }

  /** A node as a whole power of another, or as the first power of itself. */
  record Monomial(int base, int degree) {
    static Monomial of(int node, List<Operation> nodes) {
      return nodes.get(node) instanceof Curved curved
              && curved.curve() instanceof Power power
              && power.isWhole()
              && power.exponent() >= 2
              && power.exponent() <= HIGHEST_DEGREE
          ? new Monomial(curved.operands()[0], (int) power.exponent())
          : new Monomial(node, 1);
    }
  }
}
