package io.ulam.solve.local;

import io.ulam.solve.local.LocalResult.Ending;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Searches from one start after another, for one thread. A result depends on its start, box and
 * tactics alone, unless time runs out.
 */
public final class LocalSearch {
  private static final int MOST_ESCAPES = 40;

  /** How far, in extents, searches start from a point that may be a saddle or is stuck. */
  private static final double[] ESCAPES = {0.03, 0.03, 0.5, 0.5};

  private final NonlinearProgram program;
  private final Meter meter;
  private final Descender descender;

  /** The searches end soon after it says that time is over. */
  public LocalSearch(NonlinearProgram program, BooleanSupplier isOver) {
    this.program = program;
    this.meter = new Meter(isOver);
    this.descender = new Descender(program, meter);
  }

  /** Whether the last search was cut short. */
  public boolean ranOutOfTime() {
    return meter.hasStopped();
  }

  /** Tries each tactic in turn, until one ends at an optimum or with a proof. */
  public LocalResult from(double[] start, Box box, List<Tactic> tactics) {
    long before = meter.work();
    meter.allow(Long.MAX_VALUE);
    double[] inside = box.nearest(start);
    LocalResult best = withEscapes(inside, box, tactics.get(0));
    for (Tactic tactic : tactics.subList(1, tactics.size())) {
      if (meter.hasStopped()
          || !(best.ending() == Ending.FEASIBLE || best.ending() == Ending.NOT_FEASIBLE)) {
        break;
      }
      best = best.or(withEscapes(best.isFeasible() ? best.point() : inside, box, tactic));
    }
    return best.withWork(meter.work() - before);
  }

  /**
   * One descent, of about so much work at most. It ends at the best point that it passed, and
   * claims little.
   */
  public LocalResult briefly(double[] start, Box box, Tactic tactic, long work) {
    long before = meter.work();
    meter.allow(work);
    LocalResult result = descender.descend(box.nearest(start), box, tactic).result();
    meter.allow(Long.MAX_VALUE);
    return result.withWork(meter.work() - before);
  }

  /**
   * A point that is not shown to be a minimum is left, by any long shot and then in opposite
   * directions.
   */
  private LocalResult withEscapes(double[] start, Box box, Tactic tactic) {
    Descender.End best = descender.descend(start, box, tactic);
    int number = 0;
    for (int escape = -1;
        escape < escapesFrom(best.result()) && number < MOST_ESCAPES && !meter.hasStopped();
        escape++) {
      Optional<double[]> from =
          escape < 0
              ? best.lead()
              : Optional.of(
                  Neighbours.scattered(
                      best.result().point(), box, ESCAPES[escape], number + escape));
      if (from.isPresent()) {
        Descender.End other = descender.descend(from.get(), box, tactic);
        if (other.refutes(best)) {
          best = other;
          escape = -2;
          number += ESCAPES.length;
        } else if (best.result().or(other.result()).equals(other.result())) {
          best = other;
        }
      }
    }
    LocalResult result = best.result();
    boolean unconfirmed =
        (meter.hasStopped() || number >= MOST_ESCAPES)
            && result.ending() == Ending.OPTIMUM
            && (best.lead().isPresent() || escapesFrom(result) > 0);
    return unconfirmed
        ? LocalResult.without(
            Ending.FEASIBLE, result.method(), result.point(), result.objective(), result.breach())
        : result;
  }

  /** A barrier pushes a start that is near back to where it came from. */
  private int escapesFrom(LocalResult result) {
    return switch (result.ending()) {
      case OPTIMUM ->
          program.isConvex() || program.hasConstantObjective()
              ? 0
              : result.method() == Method.INTERIOR ? ESCAPES.length : 2;
      case FEASIBLE -> 2;
      case NOT_FEASIBLE -> ESCAPES.length;
      default -> 0;
    };
  }

  /** Seeks a feasible point near a start, with no regard for the objective. */
  public LocalResult restore(double[] start, Box box) {
    return descender.restore(start, box);
  }

  /** Whether every point that is tried near a start gives an error. */
  public boolean isUndefinedNear(double[] start) {
    return descender.isUndefinedNear(start);
  }
}
