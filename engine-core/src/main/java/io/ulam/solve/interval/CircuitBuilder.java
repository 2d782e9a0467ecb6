package io.ulam.solve.interval;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.graph.Staircase;
import io.ulam.graph.Table;
import io.ulam.interval.Curve;
import io.ulam.interval.Interval;
import io.ulam.interval.NamedCurve;
import io.ulam.interval.Power;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Turns a graph into a circuit. Like terms are gathered and constant factors drawn out, in interval
 * arithmetic, as that tightens enclosures. A graph that jumps is left as it is written: there a
 * rounding error may change a value by a whole step, so enclosures must hold the rounded values
 * too.
 */
final class CircuitBuilder {
  /** A longer sum becomes a node, so that a chain of additions is not copied over and over. */
  private static final int MOST_TERMS = 200;

  /** A number that ends in this many zero bits is taken to be exact. */
  private static final int EXACT_ZEROS = 12;

  private static final Interval MINUS_ONE = Interval.of(-1);

  private final Graph graph;
  private final int variables;
  private final boolean jumps;
  private final LinearForm[] forms;
  private final List<Operation> nodes = new ArrayList<>();
  private final Map<List<Object>, Integer> known = new HashMap<>();

  /** Each operation of the graph must be one that it {@link #takes}. */
  CircuitBuilder(Graph graph, int variables) {
    this.graph = graph;
    this.variables = variables;
    this.jumps = IntStream.range(0, graph.size()).anyMatch(node -> jumps(graph.op(node)));
    this.forms = new LinearForm[graph.size()];
    IntStream.range(0, variables).forEach(index -> nodes.add(new Variable(index)));
    for (int node = 0; node < graph.size(); node++) {
      forms[node] = settled(translate(node));
    }
  }

  static boolean takes(Op op) {
    return op == Op.DECISION
        || !(op.isInput() || op == Op.CALL || op == Op.QUANTILE || op == Op.REDRAW);
  }

  private static boolean jumps(Op op) {
    return switch (op) {
      case MODULO,
          FLOOR,
          INT,
          ROUND,
          ROUND_UP,
          ROUND_DOWN,
          LESS,
          LESS_OR_EQUAL,
          EQUAL,
          IDENTICAL,
          SELECT,
          CHOOSE,
          IS_ERROR,
          ERROR_CODE,
          PICK,
          SEARCH,
          STAIRCASE ->
          true;
      default -> false;
    };
  }

  /** The circuit's node for a node of the graph, times 1 or -1. */
  int signed(int node, int sign) {
    return nodeOf(forms[node].times(Interval.of(sign)));
  }

  int difference(int left, int right) {
    return nodeOf(forms[left].plus(forms[right].times(MINUS_ONE)));
  }

  Circuit build(int[] roots) {
    return Circuit.of(nodes, variables, roots, jumps);
  }

  /**
   * A decimal such as 0.1 is no double, so it stands for all that lies within two doubles of it.
   */
  private static Interval datum(double value) {
    boolean exact =
        !Double.isFinite(value)
            || value == Math.rint(value)
            || Long.numberOfTrailingZeros(Double.doubleToLongBits(value)) >= EXACT_ZEROS;
    return exact
        ? Interval.of(value)
        : new Interval(value - 2 * Math.ulp(value), value + 2 * Math.ulp(value));
  }

  private LinearForm translate(int node) {
    Op op = graph.op(node);
    if (op == Op.CONSTANT) {
      return LinearForm.of(datum(graph.constant(node)));
    }
    if (op == Op.DECISION) {
      return LinearForm.ofNode(graph.detail(node, Decision.class).index());
    }
    LinearForm a = forms[graph.operand(node, 0)];
    LinearForm b = forms[graph.operand(node, graph.arity(node) - 1)];
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.times(MINUS_ONE));
      case LAST_ADD -> last(a.plus(b));
      case LAST_SUBTRACT -> last(a.plus(b.times(MINUS_ONE)));
      case WEIGHTED_SUM -> weightedSum(node);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> quotient(a, b);
      case POWER -> power(a, graph.operand(node, 1));
      case SQRT -> curved(Power.to(0.5), nodeOf(a));
      case MODULO -> remainder(a, b);
      case MIN, MAX -> added(op, new Extreme(op == Op.MAX, operands(node)));
      case SELECT, CHOOSE -> added(op, new Choice(op == Op.CHOOSE, operands(node)));
      case PICK, SEARCH, STAIRCASE ->
          added(node, new Jump(op, Staircase.of(graph, node), operands(node)));
      default ->
          jumps(op)
              ? added(op, new Jump(op, null, operands(node)))
              : curved(NamedCurve.of(op).orElseThrow(), nodeOf(a));
    };
  }

  private int[] operands(int node) {
    return Arrays.stream(graph.operands(node)).map(operand -> nodeOf(forms[operand])).toArray();
  }

  private LinearForm settled(LinearForm form) {
    return form.terms().size() > (jumps ? 0 : MOST_TERMS) ? LinearForm.ofNode(nodeOf(form)) : form;
  }

  private LinearForm last(LinearForm sum) {
    return jumps
        ? added(
            List.of(Op.LAST_ADD, sum),
            new Sum(sum.nodes(), sum.weights(), sum.constant(), true, List.of()))
        : sum;
  }

  private LinearForm weightedSum(int node) {
    Table weights = graph.detail(node, Table.class);
    LinearForm sum = LinearForm.of(Operation.ZERO);
    for (int k = 0; k < weights.size(); k++) {
      sum =
          settled(sum.plus(settled(forms[graph.operand(node, k)].times(datum(weights.entry(k))))));
    }
    return sum;
  }

  private LinearForm product(LinearForm a, LinearForm b) {
    if (a.isConstant() || b.isConstant()) {
      return a.isConstant() ? b.times(a.constant()) : a.times(b.constant());
    }
    int first = core(a);
    int second = core(b);
    Polynomial.Monomial one = Polynomial.Monomial.of(first, nodes);
    Polynomial.Monomial other = Polynomial.Monomial.of(second, nodes);
    LinearForm product;
    if (one.base() == other.base() && !jumps) {
      product = curved(Power.to(one.degree() + other.degree()), one.base());
    } else if (first == second) {
      product = curved(Power.to(2), first);
    } else {
      product =
          added(
              Op.MULTIPLY,
              new Product(new int[] {Math.min(first, second), Math.max(first, second)}));
    }
    return product.times(factor(a).times(factor(b)));
  }

  private LinearForm quotient(LinearForm a, LinearForm b) {
    if (!jumps && b.isConstant()) {
      return a.times(Operation.ONE.over(b.constant()));
    }
    if (!jumps && a.isConstant()) {
      return curved(Power.to(-1), nodeOf(b)).times(a.constant());
    }
    return added(Op.DIVIDE, new Quotient(new int[] {core(a), nodeOf(b)})).times(factor(a));
  }

  private LinearForm power(LinearForm base, int exponent) {
    if (graph.isConstant(exponent) && Double.isFinite(graph.constant(exponent))) {
      return curved(Power.to(graph.constant(exponent)), nodeOf(base));
    }
    if (!jumps && base.isConstant() && base.constant().low() > 0) {
      return curved(
          NamedCurve.EXP, nodeOf(forms[exponent].times(NamedCurve.LN.of(base.constant()))));
    }
    return added(Op.POWER, new Raised(new int[] {nodeOf(base), nodeOf(forms[exponent])}));
  }

  private LinearForm remainder(LinearForm number, LinearForm divisor) {
    LinearForm times =
        added(Op.FLOOR, new Jump(Op.FLOOR, null, new int[] {nodeOf(quotient(number, divisor))}));
    return number.plus(product(times, divisor).times(MINUS_ONE));
  }

  /** The node that a form is a multiple of. */
  private int core(LinearForm form) {
    return form.isMultiple() ? form.terms().firstKey() : nodeOf(form);
  }

  private static Interval factor(LinearForm form) {
    return form.isMultiple() ? form.weights()[0] : Operation.ONE;
  }

  private LinearForm curved(Curve curve, int operand) {
    return added(curve, new Curved(curve, new int[] {operand}));
  }

  private int nodeOf(LinearForm form) {
    if (form.isMultiple() && factor(form).equals(Operation.ONE)) {
      return form.terms().firstKey();
    }
    int[] terms = form.nodes();
    Interval[] weights = form.weights();
    return intern(
        form,
        new Sum(
            terms,
            weights,
            form.constant(),
            false,
            jumps ? List.of() : Polynomial.among(terms, weights, nodes)));
  }

  private LinearForm added(Object kind, Operation operation) {
    return LinearForm.ofNode(intern(kind, operation));
  }

  /** Operations of equal kinds on the same operands are one node. */
  private int intern(Object kind, Operation operation) {
    return known.computeIfAbsent(
        List.of(kind, Arrays.stream(operation.operands()).boxed().toList()),
        unused -> {
          nodes.add(operation);
          return nodes.size() - 1;
        });
  }
}
