package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.BitSet;
import java.util.Optional;

/**
 * The bounding step for one box: each part in turn, and again while the box shrinks. For one
 * thread.
 */
final class Pruner {
  private static final int MOST_ROUNDS = 4;

  /** Another round follows if no more than this share of some side is left. */
  private static final double PROGRESS = 0.6;

  /**
   * What is left of a box.
   *
   * @param point where the relaxation is least, or else the centre
   * @param losses for each node, what the bound loses by it; none if no relaxation was solved
   */
  record Remains(Interval[] box, double bound, double[] point, double[] losses, Valuation ranges) {}

  private final IntervalProgram program;
  private final Circuit circuit;
  private final Optional<Columns> columns;
  private final BitSet nonlinear;
  private final int weight;
  private long work;

  Pruner(IntervalProgram program) {
    this.program = program;
    this.circuit = program.circuit();
    this.columns = Columns.of(circuit);
    this.nonlinear = circuit.nonlinearVariables();
    this.weight = circuit.weight();
  }

  /** Absent if the box need not be searched for a point under the ceiling. */
  Optional<Remains> prune(Interval[] given, double ceiling) {
    Interval[] box = given.clone();
    Interval[] limits = program.limitsUnder(ceiling);
    double bound = Double.NEGATIVE_INFINITY;
    for (int round = 1; ; round++) {
      Ranges ranges = new Ranges(circuit, box);
      boolean left = ranges.narrow(box, limits) && program.tighten(box);
      work += (long) weight * ranges.passes();
      Interval[] before = box.clone();
      if (!left || !narrowBySlopes(box, limits)) {
        return Optional.empty();
      }
      bound = Math.max(bound, ranges.values().ofFunction(IntervalProgram.OBJECTIVE).low());
      Remains remains = new Remains(box, bound, Boxes.centre(box), new double[0], ranges.values());
      boolean again = round < MOST_ROUNDS && Boxes.hasShrunk(before, box, PROGRESS);
      Optional<Remains> relaxed = again ? Optional.of(remains) : relax(remains, ranges, limits);
      if (relaxed.isEmpty() || round == MOST_ROUNDS || !Boxes.hasShrunk(before, box, PROGRESS)) {
        return relaxed;
      }
      bound = relaxed.get().bound;
    }
  }

  private boolean narrowBySlopes(Interval[] box, Interval[] limits) {
    Slopes slopes = new Slopes(circuit, box);
    work += 4L * weight + (long) limits.length * box.length;
    if (!Stationarity.narrow(program, slopes, box)) {
      return false;
    }
    for (int function = 0; function < limits.length; function++) {
      if (!MeanValue.narrow(slopes, function, limits[function], box)) {
        return false;
      }
    }
    if (!program.tighten(box)) {
      return false;
    }
    Monotonicity.narrow(program, slopes, box);
    return true;
  }

  private Optional<Remains> relax(Remains remains, Ranges ranges, Interval[] limits) {
    Interval[] box = remains.box;
    if (columns.isEmpty()) {
      double least = MeanValue.enclosure(new Slopes(circuit, box), IntervalProgram.OBJECTIVE).low();
      return Optional.of(
          new Remains(
              box, Math.max(remains.bound, least), remains.point, remains.losses, remains.ranges));
    }
    LinearRelaxation relaxation = new LinearRelaxation(columns.get(), ranges, limits);
    double bound = Math.max(remains.bound, relaxation.bound());
    Optional<Remains> left = Optional.empty();
    if (bound < limits[IntervalProgram.OBJECTIVE].high()) {
      Remains relaxed =
          new Remains(box, bound, relaxation.point(), relaxation.losses(), remains.ranges);
      left =
          relaxation.narrow(box, nonlinear) && program.tighten(box) ? Optional.of(relaxed) : left;
    }
    work += relaxation.work() + 2L * weight;
    return left;
  }

  /** Counted in operations on intervals, so it is the same on every machine. */
  long work() {
    return work;
  }
}
