package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The linear enclosures of every operation over one box, as a linear program (Smith and Pantelides,
 * Comput. Chem. Eng. 23, 1999). It bounds the objective, and each decision in turn.
 */
final class LinearRelaxation {
  private static final int ROUNDS_OF_TANGENTS = 2;

  /** A tangent is added where a curve is missed by this share of its range. */
  private static final double MISSED = 1e-4;

  /**
   * A decision that some solution has within this share of an end is not worth a solve for that
   * end.
   */
  private static final double NEAR_END = 0.02;

  /** Past this much work no further solve begins, so that no one box takes long. */
  private static final long MOST_WORK = 1_000_000;

  private final Circuit circuit;
  private final Columns columns;
  private final Ranges ranges;
  private final SafeProgram program;

  /** For each row, the node that it encloses. */
  private final int[] owners;

  LinearRelaxation(Columns columns, Ranges ranges, Interval[] limits) {
    this.circuit = ranges.values().circuit();
    this.columns = columns;
    this.ranges = ranges;
    Interval[] sides = new Interval[columns.size()];
    // A branch that is not taken may have no values, and is in no row.
    Arrays.setAll(
        sides,
        column ->
            ranges.of(columns.node(column)).isEmpty()
                ? Operation.ZERO
                : ranges.of(columns.node(column)));
    this.owners =
        new int[limits.length + (4 + ROUNDS_OF_TANGENTS) * (columns.size() - circuit.variables())];
    this.program = new SafeProgram(sides, owners.length);
    for (int function = 0; function < limits.length; function++) {
      cutsOf(-1).add(new int[] {circuit.roots()[function]}, new double[] {1}, limits[function]);
    }
    for (int node = circuit.variables(); node < circuit.size(); node++) {
      if (ranges.isNeeded(node)) {
        circuit.nodes()[node].relax(node, ranges.values(), cutsOf(node));
      }
    }
  }

  private Cuts cutsOf(int owner) {
    return (nodes, weights, limits) -> {
      int before = program.rows();
      if (Arrays.stream(nodes).allMatch(ranges::isNeeded)) {
        columns.state(nodes, weights, limits, program);
      }
      Arrays.fill(owners, before, program.rows(), owner);
    };
  }

  /** Of the objective; infinite upwards if no point is left. */
  double bound() {
    int root = circuit.roots()[IntervalProgram.OBJECTIVE];
    double least = program.least(columns.terms(root));
    for (int round = 0;
        round < ROUNDS_OF_TANGENTS && Double.isFinite(least) && work() < MOST_WORK && addTangents();
        round++) {
      least = Math.max(least, program.least(columns.terms(root)));
    }
    return Double.isFinite(least) ? Interval.of(least).plus(columns.constant(root)).low() : least;
  }

  private boolean addTangents() {
    int before = program.rows();
    for (int column = circuit.variables(); column < columns.size(); column++) {
      int node = columns.node(column);
      if (ranges.isNeeded(node) && circuit.nodes()[node] instanceof Curved curved) {
        double x = valueOf(curved.operands()[0]);
        double miss = Math.abs(curved.curve().of(Interval.of(x)).centre() - program.value(column));
        if (Double.isFinite(x) && miss > MISSED * ranges.of(node).width()) {
          curved.relaxAt(node, x, ranges.values(), cutsOf(node));
        }
      }
    }
    return program.rows() > before;
  }

  private double valueOf(int node) {
    SafeProgram.Terms terms = columns.terms(node);
    double sum = columns.constant(node).centre();
    for (int k = 0; k < terms.columns().length; k++) {
      sum += terms.weights()[k].centre() * program.value(terms.columns()[k]);
    }
    return sum;
  }

  /** The decisions at the last solve. */
  double[] point() {
    return IntStream.range(0, circuit.variables()).mapToDouble(program::value).toArray();
  }

  /**
   * For each node, what the bound loses by it: how far the last solve is from the operation's own
   * value, times the multipliers that rest on its enclosure.
   */
  double[] losses() {
    double[] losses = new double[circuit.size()];
    for (int row = 0; row < program.rows(); row++) {
      if (owners[row] >= 0) {
        losses[owners[row]] += Math.abs(program.multiplier(row));
      }
    }
    Valuation solved = new Valuation(circuit, Boxes.at(point()));
    for (int node = circuit.variables(); node < circuit.size(); node++) {
      solved.set(node, Interval.of(valueOf(node)));
    }
    for (int column = circuit.variables(); column < columns.size(); column++) {
      int node = columns.node(column);
      Interval own = circuit.nodes()[node].value(solved);
      double miss =
          own.isEmpty() ? ranges.of(node).width() : Math.abs(own.centre() - program.value(column));
      losses[node] = ranges.isNeeded(node) ? (losses[node] + program.pressure(column)) * miss : 0;
    }
    return losses;
  }

  /** Minimizes and maximizes each of some decisions. */
  boolean narrow(Interval[] box, BitSet wanted) {
    BitSet ends = new BitSet();
    wanted.stream().filter(j -> !box[j].isPoint()).forEach(j -> ends.set(2 * j, 2 * j + 2));
    for (int end = nextEnd(ends, box); end >= 0 && work() < MOST_WORK; end = nextEnd(ends, box)) {
      ends.clear(end);
      int j = end / 2;
      boolean upper = end % 2 == 1;
      double least =
          program.least(
              new SafeProgram.Terms(new int[] {j}, new Interval[] {Interval.of(upper ? -1 : 1)}));
      box[j] = box[j].intersection(upper ? Interval.atMost(-least) : Interval.atLeast(least));
      if (box[j].isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Strikes out the ends that the last solve came near, and gives the first that is left. */
  private int nextEnd(BitSet ends, Interval[] box) {
    for (int end = ends.nextSetBit(0); end >= 0; end = ends.nextSetBit(end + 1)) {
      Interval side = box[end / 2];
      double room = Math.abs(program.value(end / 2) - (end % 2 == 1 ? side.high() : side.low()));
      if (side.isBounded() && room <= NEAR_END * side.width()) {
        ends.clear(end);
      }
    }
    return ends.nextSetBit(0);
  }

  long work() {
    return program.work() + 10L * program.rows();
  }
}
