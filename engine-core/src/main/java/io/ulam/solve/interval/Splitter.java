package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Chooses where a box is cut in two. */
final class Splitter {
  /** A side is not split below this share of its size, or of {@link #LEAST_SIZE}. */
  private static final double NARROWEST = 1e-14;

  private static final double LEAST_SIZE = 1e-6;
  private static final double INTEGRAL = 1e-6;

  /** At every so many levels the widest side is cut, so that all of them shrink. */
  private static final int TURN_OF_WIDEST = 5;

  private final IntervalProgram program;
  private final Circuit circuit;
  private final BitSet nonlinear;

  /** The widths that sides are measured against. */
  private final double[] units;

  Splitter(IntervalProgram program) {
    this.program = program;
    this.circuit = program.circuit();
    this.nonlinear = circuit.nonlinearVariables();
    Interval[] box = program.box();
    boolean left =
        new Ranges(circuit, box).narrow(box, program.limitsUnder(Double.POSITIVE_INFINITY));
    this.units = Arrays.stream(left ? box : program.box()).mapToDouble(Interval::width).toArray();
  }

  /** Two boxes that hold every allowed point of one; none if it is too small or too far out. */
  List<Interval[]> split(Pruner.Remains remains, int depth) {
    Interval[] box = remains.box();
    OptionalInt chosen = best(box, j -> fraction(j, remains.point()[j], box[j]));
    if (chosen.isPresent() && depth % TURN_OF_WIDEST != TURN_OF_WIDEST - 1) {
      int j = chosen.getAsInt();
      return halves(box, j, remains.point()[j]);
    }
    boolean blind = depth % TURN_OF_WIDEST == TURN_OF_WIDEST - 1;
    double[] blame = blind ? new double[box.length] : blame(remains);
    return Stream.<IntToDoubleFunction>of(
            j -> box[j].isBounded() || !nonlinear.get(j) ? 0 : 1 / (1 + box[j].abs().low()),
            j -> blame[j],
            j -> nonlinear.get(j) || !program.isContinuous(j) ? relativeWidth(j, box[j]) : 0,
            j -> relativeWidth(j, box[j]))
        .flatMapToInt(score -> best(box, score).stream())
        .mapToObj(j -> halves(box, j, Boxes.cut(box[j])))
        .findFirst()
        .orElse(List.of());
  }

  private double relativeWidth(int variable, Interval side) {
    return side.isBounded()
        ? side.width() / Math.min(units[variable], 10 * Math.max(1, side.magnitude()))
        : 1;
  }

  /** How far a value within the side is from any that the decision can take. */
  private double fraction(int variable, double value, Interval side) {
    Interval gap = program.discreteness().gaps().get(variable);
    double distance =
        program.discreteness().integers().get(variable) ? Math.abs(value - Math.rint(value)) : 0;
    if (gap != null && gap.contains(value)) {
      distance = Math.max(distance, Math.min(value - gap.low(), gap.high() - value) / gap.width());
    }
    return distance > INTEGRAL && side.contains(value) ? distance : 0;
  }

  /** The side with the highest score above 0, of those that can be split. */
  private OptionalInt best(Interval[] box, IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    for (int j = 0; j < box.length; j++) {
      if (score.applyAsDouble(j) > highest && Boxes.isSplittable(box[j], NARROWEST, LEAST_SIZE)) {
        best = j;
        highest = score.applyAsDouble(j);
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /**
   * Hands each node's loss down to the decisions, in proportion to how much each operand moves it.
   */
  private double[] blame(Pruner.Remains remains) {
    Valuation ranges = remains.ranges();
    double[] blame = Arrays.copyOf(remains.losses(), circuit.size());
    if (remains.losses().length == 0) {
      Arrays.stream(circuit.roots()).forEach(root -> blame[root] = 1);
    }
    for (int node = circuit.size() - 1; node >= circuit.variables(); node--) {
      int[] operands = circuit.nodes()[node].operands();
      if (blame[node] > 0) {
        double[] smears = new double[operands.length];
        double total = 0;
        for (int k = 0; k < operands.length; k++) {
          smears[k] =
              capped(ranges.partial(node, k).magnitude()) * capped(ranges.of(operands[k]).width());
          total += smears[k];
        }
        for (int k = 0; k < operands.length && total > 0; k++) {
          blame[operands[k]] += capped(blame[node]) * smears[k] / total;
        }
      }
    }
    return blame;
  }

  private static double capped(double size) {
    return Math.max(0, Math.min(size, Boxes.FARTHEST));
  }

  private List<Interval[]> halves(Interval[] box, int variable, double cut) {
    boolean whole = program.discreteness().integers().get(variable);
    double below = whole ? Math.floor(cut) : cut;
    double above = whole ? below + 1 : cut;
    return List.of(
        Boxes.with(box, variable, box[variable].intersection(Interval.atMost(below))),
        Boxes.with(box, variable, box[variable].intersection(Interval.atLeast(above))));
  }
}
