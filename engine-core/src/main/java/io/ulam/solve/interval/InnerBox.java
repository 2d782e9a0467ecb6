package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearProgram;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A box in which every point meets a system of inequalities, grown from a point deep inside. */
public final class InnerBox {
  /** Margins from 2 to the minus this, up to 2 to this, are tried for the first point. */
  private static final int ORDERS = 30;

  /** A side's first step, and its least, as shares of its size or of 1. */
  private static final double FIRST_STEP = 1e-6;

  private static final double LEAST_STEP = 1e-13;
  private static final int MOST_ROUNDS = 400;

  /** A slab is proved in up to this many pieces. */
  private static final int MOST_PIECES = 64;

  private final IntervalProgram program;
  private final Interval[] limits;
  private final BooleanSupplier isOver;

  private InnerBox(IntervalProgram program, BooleanSupplier isOver) {
    this.program = program;
    this.limits = program.limits();
    this.isOver = isOver;
  }

  /**
   * Absent if no point near the feasible one is proved to be inside, as where the region has no
   * volume.
   */
  public static Optional<Interval[]> around(
      double[] feasible, IntervalBounding bounding, BooleanSupplier isOver) {
    InnerBox inner = new InnerBox(bounding.program(), isOver);
    return inner.deepest(feasible, bounding).map(inner::grown);
  }

  /** Bisects on the margin by which a local search can meet every row. */
  private Optional<double[]> deepest(double[] feasible, IntervalBounding bounding) {
    Optional<double[]> deepest = Optional.of(feasible).filter(point -> holdsOn(Boxes.at(point)));
    for (int low = -ORDERS, high = ORDERS; low <= high && !isOver.getAsBoolean(); ) {
      int order = Math.floorDiv(low + high, 2);
      Optional<double[]> point =
          withMargin(Math.scalb(1.0, order), deepest.orElse(feasible), bounding)
              .filter(found -> holdsOn(Boxes.at(found)));
      if (point.isPresent()) {
        deepest = point;
        low = order + 1;
      } else {
        high = order - 1;
      }
    }
    return deepest;
  }

  private Optional<double[]> withMargin(double margin, double[] start, IntervalBounding bounding) {
    NonlinearProgram local = bounding.local();
    Box rows = drawnIn(local.limits(), margin);
    Box box = drawnIn(local.box(), Math.min(margin, FIRST_STEP));
    LocalResult result =
        new LocalSearch(
                new NonlinearProgram(local.functions(), box, rows, NonlinearProgram.Shape.GENERAL),
                isOver)
            .from(start, box, List.of(bounding.tactic()));
    return result.isFeasible() ? Optional.of(result.point()) : Optional.empty();
  }

  private static Box drawnIn(Box box, double margin) {
    double[] lower = box.lower().clone();
    double[] upper = box.upper().clone();
    for (int j = 0; j < lower.length; j++) {
      double step = Math.min(margin, (upper[j] - lower[j]) / 4);
      lower[j] += step;
      upper[j] -= step;
    }
    return new Box(lower, upper);
  }

  /**
   * Every side moves out in turn, by a step that doubles until it first fails and is halved
   * whenever it does.
   */
  private Interval[] grown(double[] seed) {
    Interval[] box = Boxes.at(seed);
    double[] steps = new double[2 * box.length];
    Arrays.fill(steps, FIRST_STEP);
    BitSet failed = new BitSet();
    for (int round = 0; round < MOST_ROUNDS && !isOver.getAsBoolean(); round++) {
      for (int side = 0; side < steps.length; side++) {
        int j = side / 2;
        double end = side % 2 == 0 ? box[j].low() : box[j].high();
        Interval room =
            program
                .bounds(j)
                .intersection(new Interval(-Boxes.FARTHEST, Boxes.FARTHEST))
                .hull(box[j]);
        double further = room.nearest(side % 2 == 0 ? end - steps[side] : end + steps[side]);
        if (further == end || steps[side] < LEAST_STEP * Math.max(FIRST_STEP, Math.abs(end))) {
          steps[side] *= failed.get(side) ? 1 : 2;
          continue;
        }
        Interval slab = Interval.of(end).hull(Interval.of(further));
        if (holdsOn(Boxes.with(box, j, slab))) {
          box[j] = box[j].hull(slab);
          steps[side] *= failed.get(side) ? 1 : 2;
        } else {
          failed.set(side);
          steps[side] /= 2;
        }
      }
    }
    return box;
  }

  private boolean holdsOn(Interval[] slab) {
    Deque<Interval[]> pieces = new ArrayDeque<>();
    pieces.add(slab);
    for (int tried = 0; tried < MOST_PIECES && !pieces.isEmpty(); tried++) {
      Interval[] piece = pieces.remove();
      Slopes slopes = new Slopes(program.circuit(), piece);
      OptionalInt row =
          IntStream.range(1, limits.length).filter(each -> !holds(slopes, each)).findFirst();
      if (row.isPresent()) {
        if (!slopes.atCentre().ofFunction(row.getAsInt()).isWithin(limits[row.getAsInt()])) {
          return false;
        }
        int j = widest(piece, slopes.gradient(row.getAsInt()));
        pieces.add(Boxes.with(piece, j, new Interval(piece[j].low(), piece[j].centre())));
        pieces.add(Boxes.with(piece, j, new Interval(piece[j].centre(), piece[j].high())));
      }
    }
    return pieces.isEmpty();
  }

  private boolean holds(Slopes slopes, int row) {
    return slopes.values().is(row, Regularity.DEFINED)
        && (slopes.values().ofFunction(row).isWithin(limits[row])
            || MeanValue.enclosure(slopes, row).isWithin(limits[row]));
  }

  private static int widest(Interval[] piece, Interval[] gradient) {
    return IntStream.range(0, piece.length)
        .boxed()
        .max(
            Comparator.comparingDouble(
                j -> Math.min(gradient[j].magnitude(), Boxes.FARTHEST) * piece[j].width()))
        .orElseThrow();
  }
}
