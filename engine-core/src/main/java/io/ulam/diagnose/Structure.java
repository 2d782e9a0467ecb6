package io.ulam.diagnose;

import io.ulam.graph.Decision;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.value.ExcelError;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;

/**
 * The degree of each node that some roots need, found in one pass from the inputs up.
 *
 * <p>It describes a node wherever that is no error: {@code 0*SQRT(x)} is the constant 0, and {@link
 * #mayFail}. Overflow is not counted as a way to fail.
 */
public final class Structure {
  private final Graph graph;
  private final Degree[] degrees;
  private final double[] constants;
  private final int[] twins;
  private final int[] causes;
  private final BitSet fallible = new BitSet();

  /**
   * Examines roots that depend on no uncertainty.
   *
   * @param fixed the value of each decision, by its index, if it is not free
   */
  public Structure(Graph graph, int[] roots, IntFunction<OptionalDouble> fixed) {
    BitSet needed = graph.neededBy(roots);
    this.graph = graph;
    this.degrees = new Degree[needed.length()];
    this.constants = new double[needed.length()];
    this.twins = new int[needed.length()];
    this.causes = new int[needed.length()];
    for (int node = needed.nextSetBit(0); node >= 0; node = needed.nextSetBit(node + 1)) {
      twins[node] = node;
      causes[node] = node;
      if (graph.isConstant(node)) {
        setConstant(node, graph.constant(node));
      } else if (graph.op(node) == Op.DECISION) {
        OptionalDouble value = fixed.apply(graph.detail(node, Decision.class).index());
        degrees[node] = value.isPresent() ? Degree.CONSTANT : Degree.LINEAR;
        constants[node] = value.orElse(0);
      } else {
        examine(node, graph.operands(node));
      }
    }
  }

  public Degree degree(int node) {
    return degrees[node];
  }

  /** The node at which this one's degree, or the error that it always is, first arose. */
  public int cause(int node) {
    return causes[node];
  }

  /** Whether some choice of the decisions could make it an error. */
  public boolean mayFail(int node) {
    return fallible.get(node);
  }

  /** The error that it is whatever the decisions, if any. */
  public Optional<ExcelError> error(int node) {
    return alwaysFails(node) ? Optional.of(ExcelError.decode(constants[node])) : Optional.empty();
  }

  Graph graph() {
    return graph;
  }

  int size() {
    return degrees.length;
  }

  boolean isConstant(int node) {
    return degrees[node] == Degree.CONSTANT;
  }

  double constant(int node) {
    return constants[node];
  }

  /** The earlier node whose value this one merely passes on, or else itself. */
  int twin(int node) {
    return twins[node];
  }

  private void examine(int node, int[] operands) {
    Op op = graph.op(node);
    if (op == Op.SELECT || op == Op.CHOOSE) {
      examineChoice(node, operands);
    } else if (op == Op.IS_ERROR && alwaysFails(operands[0])) {
      setConstant(node, 1);
    } else if (op == Op.IS_ERROR || op == Op.ERROR_CODE || op == Op.CALL) {
      examineErrorReader(node, operands);
    } else {
      examineArithmetic(node, operands);
    }
  }

  private void examineChoice(int node, int[] operands) {
    int test = operands[0];
    boolean select = graph.op(node) == Op.SELECT;
    if (alwaysFails(test)) {
      passOn(node, test);
    } else if (select && isConstant(test)) {
      passOn(node, operands[constants[test] != 0 ? 1 : 2]);
    } else if (select && areEqual(operands[1], operands[2])) {
      passOn(node, operands[1]);
      fallible.set(node, mayFail(operands[1]) || mayFail(operands[2]));
    } else if (isConstant(test) && constants[test] >= 1 && constants[test] < operands.length) {
      passOn(node, operands[(int) constants[test]]);
    } else if (isConstant(test)) {
      setConstant(node, ExcelError.REF.encode());
    } else {
      setVarying(node, Degree.NONSMOOTH, operands);
      fallible.set(node, !select || anyMayFail(operands));
    }
    fallible.set(node, mayFail(node) || mayFail(test));
  }

  /** These can turn an error into a number, so "constant unless it fails" is not enough. */
  private void examineErrorReader(int node, int[] operands) {
    boolean call = graph.op(node) == Op.CALL;
    if (Arrays.stream(operands)
        .allMatch(each -> isConstant(each) && (alwaysFails(each) || !mayFail(each)))) {
      fold(node, operands);
    } else if (!call && !mayFail(operands[0])) {
      setConstant(node, 0);
    } else {
      setVarying(node, Degree.NONSMOOTH, operands);
      fallible.set(node, call);
    }
  }

  private void examineArithmetic(int node, int[] operands) {
    Op op = graph.op(node);
    int a = operands[0];
    int b = operands[operands.length - 1];
    if (alwaysFails(a) || alwaysFails(b)) {
      passOn(node, alwaysFails(a) ? a : b);
    } else if (isConstant(a) && isConstant(b)) {
      fold(node, operands);
    } else if (op == Op.DIVIDE && is(b, 0)) {
      setConstant(node, ExcelError.DIV0.encode());
    } else if (op == Op.POWER && is(b, 1)) {
      passOn(node, a);
    } else if ((op == Op.MULTIPLY && (is(a, 0) || is(b, 0))) || (op == Op.DIVIDE && is(a, 0))) {
      setConstant(node, 0);
    } else {
      setVarying(node, degreeOf(op, a, b), operands);
    }
    fallible.set(node, mayFail(node) || anyMayFail(operands) || !isDefinedEverywhere(op, a, b));
  }

  private Degree degreeOf(Op op, int a, int b) {
    Degree highest = degrees[a].max(degrees[b]);
    return switch (op) {
      case ADD, SUBTRACT, LAST_ADD, LAST_SUBTRACT -> highest;
      case MULTIPLY -> degrees[a].times(degrees[b]);
      case DIVIDE -> isConstant(b) ? highest : highest.max(Degree.SMOOTH);
      case POWER -> is(b, 2) ? highest.times(highest) : highest.max(Degree.SMOOTH);
      case SQRT,
          EXP,
          LN,
          LOG10,
          SIN,
          COS,
          TAN,
          ASIN,
          ACOS,
          ATAN,
          NORMAL_CUMULATIVE,
          NORMAL_QUANTILE ->
          highest.max(Degree.SMOOTH);
      default -> Degree.NONSMOOTH;
    };
  }

  private boolean isDefinedEverywhere(Op op, int a, int b) {
    return switch (op) {
      case ADD,
          SUBTRACT,
          LAST_ADD,
          LAST_SUBTRACT,
          MULTIPLY,
          MIN,
          MAX,
          ABS,
          LESS,
          LESS_OR_EQUAL,
          EQUAL,
          IDENTICAL ->
          true;
      case DIVIDE -> isConstant(b);
      case POWER -> is(b, 1) || is(b, 2) || (isConstant(a) && isConstant(b));
      default -> isConstant(a) && isConstant(b);
    };
  }

  private void fold(int node, int[] operands) {
    double[] values = Arrays.stream(operands).mapToDouble(this::constant).toArray();
    setConstant(node, graph.op(node).apply(graph.detail(node), values));
  }

  private void setConstant(int node, double value) {
    degrees[node] = Degree.CONSTANT;
    constants[node] = value;
    fallible.set(node, !Double.isFinite(value));
  }

  private void setVarying(int node, Degree degree, int[] operands) {
    degrees[node] = degree;
    for (int operand : operands) {
      if (degrees[operand] == degree) {
        causes[node] = causes[operand];
        return;
      }
    }
  }

  private void passOn(int node, int from) {
    degrees[node] = degrees[from];
    constants[node] = constants[from];
    twins[node] = twins[from];
    causes[node] = causes[from];
    fallible.set(node, mayFail(from));
  }

  private boolean areEqual(int a, int b) {
    return twins[a] == twins[b] || (isConstant(a) && is(b, constants[a]));
  }

  private boolean is(int node, double value) {
    return isConstant(node) && constants[node] == value;
  }

  private boolean alwaysFails(int node) {
    return isConstant(node) && !Double.isFinite(constants[node]);
  }

  private boolean anyMayFail(int[] nodes) {
    for (int node : nodes) {
      if (mayFail(node)) {
        return true;
      }
    }
    return false;
  }
}
