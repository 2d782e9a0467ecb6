package io.ulam.solve.tree;

import io.ulam.work.Task;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A task: some work on one descent.
 *
 * @param number of the descent's slices, from 0
 * @param start for the first
 * @param secondsLeft of the whole search
 * @param released descents of this lane that the driver has no more use for
 */
record Slice(
    long id,
    int number,
    @Nullable Start start,
    double cutoff,
    Order order,
    double secondsLeft,
    long[] released)
    implements Task<Workbench, Slice.Report> {

  /**
   * A descent can say what it has left only where it pauses, so it may pass the time limit by this
   * much.
   */
  static final double GRACE_SECONDS = 0.25;

  /** What a descent begins with. */
  record Start(Bounding.Tuning tuning, Subtree subtree, double @Nullable [] incumbent)
      implements Serializable {}

  /**
   * What the driver wants.
   *
   * @param parts how many to give up afterwards
   * @param remainder whether to say what is then left
   */
  record Order(double seconds, int enoughLeaves, int parts, boolean remainder)
      implements Serializable {
    static final Order LAST = new Order(0, 0, 0, true);

    static Order toWork(double seconds) {
      return new Order(seconds, Integer.MAX_VALUE, 0, false);
    }

    Order withRemainder() {
      return new Order(seconds, enoughLeaves, parts, true);
    }
  }

  /** What came of it. The findings are null if the descent was not on this worker. */
  record Report(
      Descent.@Nullable Findings findings,
      List<Subtree> handedOver,
      @Nullable Subtree remainder,
      double seconds)
      implements Serializable {}

  @Override
  public Report run(Workbench bench) {
    return run(bench, Thread.currentThread()::isInterrupted);
  }

  Report run(Workbench bench, BooleanSupplier cancelled) {
    long began = System.nanoTime();
    DoubleSupplier seconds = () -> (double) (System.nanoTime() - began) / 1e9;
    Arrays.stream(released).forEach(bench::release);
    Optional<Descent> found =
        start == null
            ? bench.take(id, number)
            : Optional.of(
                bench
                    .bounding()
                    .begin(
                        start.tuning, start.subtree, cutoff, Optional.ofNullable(start.incumbent)));
    if (found.isEmpty()) {
      return new Report(null, List.of(), null, 0);
    }

    Descent descent = found.get();

    boolean kept = false;
    try {
      Descent.Findings findings =
          descent.advance(
              cutoff,
              new Descent.Budget(
                  Math.min(order.seconds, secondsLeft),
                  order.enoughLeaves,
                  secondsLeft + GRACE_SECONDS,
                  cancelled));
      if (findings.state() != Descent.State.PAUSED || cancelled.getAsBoolean()) {
        return new Report(findings, List.of(), null, seconds.getAsDouble());
      }
      List<Subtree> parts = order.parts > 0 ? descent.handOver(order.parts) : List.of();
      Subtree remainder =
          order.remainder || !parts.isEmpty() ? descent.remainder().orElse(null) : null;
      bench.leave(id, number + 1, descent);
      kept = true;
      return new Report(findings, parts, remainder, seconds.getAsDouble());
    } finally {
      if (!kept) {
        descent.close();
      }
    }
  }
}
