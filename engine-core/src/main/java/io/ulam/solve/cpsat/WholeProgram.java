package io.ulam.solve.cpsat;

import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.SparseRows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A program restated in whole numbers, with the same columns and the same feasible points. Its cost
 * is to be minimized. Unless a domain is empty, no sum passes {@link WholeSum#LARGEST}.
 */
record WholeProgram(LinearProgram original, WholeSum cost, List<WholeRow> rows, Domains domains) {
  /** A fixed number, so that tighter bounds can only lead to narrower domains. */
  private static final int ROUNDS_OF_PROPAGATION = 8;

  /** How far adding up an objective in doubles may move it, as a share. */
  private static final double SUMMING_ERROR = 1e-14;

  /** Empty if there is no exact restatement. */
  static Optional<WholeProgram> of(LinearProgram program) {
    int sign = program.sense().sign();
    Optional<WholeSum> cost =
        WholeSum.of(
            IntStream.range(0, program.columns()).toArray(),
            Arrays.stream(program.costs()).map(each -> sign * each).toArray());
    if (cost.isEmpty()) {
      return Optional.empty();
    }
    boolean[] whole = program.integer().clone();
    List<WholeRow> rows = new ArrayList<>();
    for (int row = 0; row < program.rows(); row++) {
      double lower = program.rowLower()[row];
      double upper = program.rowUpper()[row];
      if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
        continue;
      }
      Optional<WholeSum> sum = sumOf(program.matrix(), row);
      if (sum.isEmpty()) {
        return Optional.empty();
      }
      rows.add(WholeRow.of(sum.get(), lower, upper));
      if (lower == upper) {
        markImpliedInteger(sum.get(), upper, whole);
      }
    }
    if (!IntStream.range(0, whole.length).allMatch(column -> whole[column])) {
      return Optional.empty();
    }
    return new WholeProgram(program, cost.get(), rows, new Domains(program)).narrowedToFit();
  }

  private static Optional<WholeSum> sumOf(SparseRows matrix, int row) {
    int from = matrix.starts()[row];
    int to = matrix.starts()[row + 1];
    return WholeSum.of(
        Arrays.copyOfRange(matrix.columns(), from, to),
        Arrays.copyOfRange(matrix.values(), from, to));
  }

  /** A column is whole if an equation makes it a whole number plus whole multiples of integers. */
  private static void markImpliedInteger(WholeSum sum, double equalTo, boolean[] whole) {
    int[] others = IntStream.range(0, sum.size()).filter(k -> !whole[sum.columns()[k]]).toArray();
    double scaled = equalTo * sum.scale();
    if (others.length == 1
        && Math.abs(sum.coefficients()[others[0]]) == 1
        && Math.abs(scaled - Math.rint(scaled)) <= WholeSum.ROUNDING * Math.abs(scaled)) {
      whole[sum.columns()[others[0]]] = true;
    }
  }

  private Optional<WholeProgram> narrowedToFit() {
    for (int round = 0; !fits(); round++) {
      if (round == ROUNDS_OF_PROPAGATION) {
        return Optional.empty();
      }
      rows.forEach(domains::propagate);
    }
    return Optional.of(this);
  }

  private boolean fits() {
    return domains.anyIsEmpty()
        || (domains.areSmall()
            && domains.keepSmall(cost)
            && rows.stream().allMatch(row -> domains.keepSmall(row.sum())));
  }

  /** Whether some column or row has no whole value between its limits. */
  boolean hasCrossedLimits() {
    return domains.anyIsEmpty() || rows.stream().anyMatch(row -> row.lower() > row.upper());
  }

  /** The original's objective at a cost. */
  double objective(long wholeCost) {
    return original.offset() + original.sense().sign() * (wholeCost / cost.scale());
  }

  /** The highest cost that is better than an objective by more than rounding error. */
  long costBetterThan(double objective) {
    double scaled = original.sense().sign() * (objective - original.offset()) * cost.scale();
    double size = (Math.abs(objective) + Math.abs(original.offset())) * cost.scale();
    double error = Math.min(0.25, SUMMING_ERROR * Math.max(1, size));
    return clamped(Math.ceil(scaled - error) - 1);
  }

  /** A whole or infinite limit, moved in to just beyond the reach of any sum. */
  static long clamped(double limit) {
    return (long) Math.max(-WholeSum.LARGEST - 1, Math.min(WholeSum.LARGEST + 1, limit));
  }
}
