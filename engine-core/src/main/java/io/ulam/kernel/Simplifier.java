package io.ulam.kernel;

import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.graph.Subgraph;
import io.ulam.value.FifteenDigits;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Drops the checks that {@link Bounds} shows can never fire: for errors that cannot arise, for
 * parameters that are always valid, and for sums that cannot cancel. No trial's value changes.
 */
final class Simplifier {
  private final GraphBuilder builder = new GraphBuilder();
  private final Bounds bounds = new Bounds(builder.graph());

  private Simplifier() {}

  static Subgraph simplify(Subgraph model) {
    Simplifier simplifier = new Simplifier();
    Graph graph = model.graph();
    int[] copies = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      int[] operands = graph.operands(node);
      Arrays.setAll(operands, position -> copies[operands[position]]);
      copies[node] =
          graph.isConstant(node)
              ? simplifier.builder.constant(graph.constant(node))
              : simplifier.copy(graph.op(node), graph.detail(node), operands);
    }
    return new Subgraph(
        simplifier.builder.graph(),
        Arrays.stream(model.roots()).map(root -> copies[root]).toArray());
  }

  private int copy(Op op, @Nullable Serializable detail, int[] operands) {
    int simpler =
        operands.length == 0
            ? -1
            : simpler(op, operands, operands[0], operands[operands.length - 1]);
    return simpler >= 0 ? simpler : builder.detailed(op, detail, operands);
  }

  /** A cheaper node with the same value, or -1. */
  private int simpler(Op op, int[] operands, int a, int b) {
    return switch (op) {
      case IS_ERROR, ERROR_CODE -> bounds.isSafe(a) ? builder.constant(0) : -1;
      case SELECT -> isNeverZero(a) || (bounds.isSafe(a) && operands[1] == b) ? operands[1] : -1;
      case LESS, LESS_OR_EQUAL ->
          isClearlyBelow(a, b)
              ? builder.constant(1)
              : isClearlyBelow(b, a) ? builder.constant(0) : -1;
      case LAST_ADD -> cannotCancel(a, b, 1) ? builder.node(Op.ADD, a, b) : -1;
      case LAST_SUBTRACT -> cannotCancel(a, b, -1) ? builder.node(Op.SUBTRACT, a, b) : -1;
      default -> -1;
    };
  }

  private boolean isNeverZero(int node) {
    return bounds.low(node) > 0 || bounds.high(node) < 0;
  }

  private boolean isClearlyBelow(int a, int b) {
    return bounds.high(a) < bounds.low(b)
        && FifteenDigits.compare(bounds.high(a), bounds.low(b)) < 0;
  }

  /** Whether a and {@code sign} times b always have the same sign. */
  private boolean cannotCancel(int a, int b, int sign) {
    boolean secondNotNegative = sign > 0 ? bounds.low(b) >= 0 : bounds.high(b) <= 0;
    boolean secondNotPositive = sign > 0 ? bounds.high(b) <= 0 : bounds.low(b) >= 0;
    return (bounds.low(a) >= 0 && secondNotNegative) || (bounds.high(a) <= 0 && secondNotPositive);
  }
}
