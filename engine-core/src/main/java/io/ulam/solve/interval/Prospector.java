package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Looks for good points, by trying one in each box and by local searches, and keeps the best. */
final class Prospector {
  /** The breach that a point may have, which is a tenth of what the driver's check allows. */
  private static final double TOLERANCE = 1e-7;

  /** Of the gap, what pruning uses. */
  private static final double SHARE_OF_GAP = 0.9;

  /** The part of a gap that the driver's cutoffs leave unused. */
  private static final double UNUSED_GAP = 1e-6;

  /**
   * Local searches get one part of the work for so many that bounding gets; more while no point is
   * known.
   */
  private static final int PARTS_FOR_BOUNDING = 8;

  /** A local search's units of work that take as long as one operation on intervals. */
  private static final int LOCAL_WORK_PER_UNIT = 10;

  private static final int WORK_OF_STARTING = 2000;

  private final IntervalBounding bounding;
  private final IntervalProgram program;
  private final LocalSearch search;
  private double ceiling = Double.POSITIVE_INFINITY;
  private double @Nullable [] found;
  private long work;

  Prospector(IntervalBounding bounding, BooleanSupplier isOver) {
    this.bounding = bounding;
    this.program = bounding.program();
    this.search = new LocalSearch(bounding.local(), isOver);
  }

  /** Only points below this are wanted. It is under the best one by most of the gap. */
  double ceiling() {
    return ceiling;
  }

  /** Takes the driver's cutoff. */
  void cutOff(double cutoff) {
    lower(cutoff, Math.min(bounding.gap(), UNUSED_GAP));
  }

  private void lower(double value, double gap) {
    if (Double.isFinite(value)) {
      ceiling = Math.min(ceiling, value - SHARE_OF_GAP * gap * Math.max(1, Math.abs(value)));
    }
  }

  /** The best point since this was last asked, if there is one. */
  double @Nullable [] takeFound() {
    double[] point = found;
    found = null;
    return point;
  }

  /** Takes a point that is known to meet the constraints. */
  void accept(double[] point) {
    double objective = program.formulas().at(point).objective();
    if (objective < ceiling) {
      found = point;
      lower(objective, Math.min(bounding.gap(), 1));
    }
  }

  /**
   * Tries the point of a box that is nearest to one, and searches from there if it is the best yet
   * or a search is due.
   */
  void explore(double[] near, Interval[] box, long boundingWork) {
    Box ends = Boxes.ends(box);
    Box decided = program.discreteness().decidedAt(ends.nearest(near), ends);
    if (decided.isEmpty()) {
      return;
    }
    double[] point = decided.nearest(near);
    boolean better = isBetter(point);
    if (better || work * (Double.isFinite(ceiling) ? PARTS_FOR_BOUNDING : 1) <= boundingWork) {
      searchFrom(point);
    }
    if (better) {
      accept(point);
    }
  }

  private boolean isBetter(double[] point) {
    Valuation values = new Valuation(program.circuit(), Boxes.at(point));
    Interval[] limits = program.limitsUnder(ceiling);
    for (int function = 0; function < limits.length; function++) {
      if (values.ofFunction(function).intersection(limits[function]).isEmpty()) {
        return false;
      }
    }
    Formulas.Reading reading = program.formulas().at(point);
    return reading.objective() < ceiling && reading.breach() <= TOLERANCE;
  }

  /** With the discrete choices held, and the rest free to leave the box. */
  void searchFrom(double[] start) {
    Box whole = bounding.local().box();
    Box box = program.discreteness().decidedAt(whole.nearest(start), whole);
    if (!box.isEmpty() && !Arrays.equals(box.lower(), box.upper())) {
      LocalResult result = search.from(start, box, List.of(bounding.tactic()));
      work += WORK_OF_STARTING + result.work() / LOCAL_WORK_PER_UNIT;
      if (result.isFeasible()) {
        accept(result.point());
      }
    }
  }

  /**
   * Whether a box of one point is dealt with: the formulas reject it, or it has been taken if it is
   * better.
   */
  boolean settles(double[] point) {
    Formulas.Reading reading = program.formulas().at(point);
    if (reading.breach() <= TOLERANCE) {
      accept(point);
      return true;
    }
    // Without jumps, enclosures doubt a breach only where the formulas lose their digits.
    return Double.isNaN(reading.objective()) || program.circuit().jumps();
  }

  long work() {
    return work;
  }
}
