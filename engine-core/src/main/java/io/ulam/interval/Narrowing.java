package io.ulam.interval;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.graph.Table;
import io.ulam.value.FifteenDigits;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a box to what some requirements on nodes allow, by hull consistency: intervals go up the
 * graph, and then each node's range is handed down to its operands. See Benhamou, Goualard,
 * Granvilliers and Puget, "Revising hull and box consistency" (1999).
 */
public final class Narrowing {
  private static final int MOST_ROUNDS = 20;

  /** A round must take this share off some decision's range for another to follow. */
  private static final double PROGRESS = 0.01;

  private final Graph graph;
  private final Interval[] box;
  private final IntPredicate isInteger;
  private Enclosures enclosures;

  /** Null for a node that may not count, as in a branch that is not always taken. */
  private @Nullable Interval[] ranges = new Interval[0];

  private boolean contradicted;
  private boolean progressed = true;

  /** A node's value must be no error, and lie in the range. */
  public record Requirement(int node, Interval range) {}

  /** The box has an interval for each decision's index, and is not changed. */
  public Narrowing(
      Graph graph, Interval[] box, IntPredicate isInteger, List<Requirement> requirements) {
    this.graph = graph;
    this.box = box.clone();
    this.isInteger = isInteger;
    this.enclosures = enclose();
    for (int round = 0; round < MOST_ROUNDS && progressed && !contradicted; round++) {
      progressed = false;
      ranges = new Interval[graph.size()];
      requirements.forEach(each -> narrow(each.node, each.range));
      for (int node = ranges.length - 1; node >= 0; node--) {
        Interval range = ranges[node];
        if (range != null) {
          handDown(node, range);
        }
      }
      enclosures = enclose();
    }
  }

  /** Whether it is shown that no point meets the requirements. */
  public boolean isContradicted() {
    return contradicted;
  }

  public Interval ofDecision(int index) {
    return box[index];
  }

  /** Holds the node's value at every point that meets the requirements. */
  public Interval of(int node) {
    Interval all = enclosures.of(node);
    Interval asked = node < ranges.length ? ranges[node] : null;
    return asked == null || asked.intersection(all).isEmpty() ? all : asked.intersection(all);
  }

  private Enclosures enclose() {
    Interval[] now = box.clone();
    return new Enclosures(graph, index -> now[index], isInteger);
  }

  private void narrow(int node, Interval range) {
    Interval narrower = of(node).intersection(range);
    contradicted |= narrower.isEmpty();
    if (!narrower.isEmpty()) {
      ranges[node] = narrower;
    }
  }

  private void handDown(int node, Interval range) {
    Op op = graph.op(node);
    if (op == Op.DECISION) {
      narrowDecision(graph.detail(node, Decision.class).index(), range);
    } else if (op == Op.WEIGHTED_SUM) {
      narrowTerms(node, range);
    } else if (op.isArithmetic()) {
      int a = graph.operand(node, 0);
      int b = graph.operand(node, graph.arity(node) - 1);
      narrow(
          a,
          op == Op.MULTIPLY && a == b
              ? ofSize(range.sqrt(), of(a))
              : first(op, range, of(a), of(b)));
      narrow(b, a == b ? Interval.ALL : second(op, range, of(a)));
    }
  }

  private void narrowDecision(int index, Interval range) {
    Interval old = box[index];
    Interval narrower = isInteger.test(index) ? old.intersection(range.wholeNumbers()) : range;
    if (narrower.isEmpty()) {
      contradicted = true;
      return;
    }
    progressed |=
        old.isBounded()
            ? narrower.high() - narrower.low() < (1 - PROGRESS) * (old.high() - old.low())
            : Double.isFinite(narrower.low()) != Double.isFinite(old.low())
                || Double.isFinite(narrower.high()) != Double.isFinite(old.high());
    box[index] = narrower;
  }

  /** Each term is the sum less all those before it and all those after. */
  private void narrowTerms(int node, Interval range) {
    Table weights = graph.detail(node, Table.class);
    int[] terms = graph.operands(node);
    Interval[] after = new Interval[terms.length + 1];
    after[terms.length] = Interval.of(0);
    for (int k = terms.length - 1; k >= 0; k--) {
      after[k] = after[k + 1].plus(of(terms[k]).times(weights.entry(k)));
    }
    Interval rest = range;
    for (int k = 0; k < terms.length; k++) {
      narrow(terms[k], rest.minus(after[k + 1]).factor(Interval.of(weights.entry(k))));
      rest = rest.minus(of(terms[k]).times(weights.entry(k)));
    }
  }

  /** What the first operand can be, given the result and the second. */
  private static Interval first(Op op, Interval result, Interval a, Interval b) {
    return switch (op) {
      case ADD, LAST_ADD -> result.minus(b);
      case SUBTRACT, LAST_SUBTRACT -> result.plus(b);
      case MULTIPLY -> result.factor(b);
      case DIVIDE -> result.times(b);
      case MIN -> Interval.atLeast(result.low());
      case MAX -> Interval.atMost(result.high());
      case ABS -> ofSize(result, a);
      case SQRT -> result.squared();
      case EXP -> Curves.ln(result);
      case LN -> Curves.exp(result);
      case FLOOR, INT -> result.plus(Interval.UNIT).widened(FifteenDigits.DOUBT);
      default -> Interval.ALL;
    };
  }

  private static Interval second(Op op, Interval result, Interval a) {
    return switch (op) {
      case ADD, LAST_ADD, MULTIPLY, MIN, MAX -> first(op, result, Interval.ALL, a);
      case SUBTRACT, LAST_SUBTRACT -> a.minus(result);
      case DIVIDE -> a.factor(result);
      default -> Interval.ALL;
    };
  }

  /** The members whose size lies in a range. */
  private static Interval ofSize(Interval size, Interval members) {
    return members.intersection(size).hull(members.intersection(size.negated()));
  }
}
