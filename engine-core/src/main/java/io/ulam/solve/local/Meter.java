package io.ulam.solve.local;

import java.util.function.BooleanSupplier;

/** Counts work in a way that is the same on every machine, and ends it when time is up. */
final class Meter {
  /** What any step costs beyond its arithmetic. */
  private static final long OVERHEAD = 100;

  private static final long WORK_BETWEEN_LOOKS = 20_000;

  /** Thrown at the time limit, or on Ctrl-C. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final BooleanSupplier isOver;
  private long work;
  private boolean stopped;
  private long limit = Long.MAX_VALUE;
  private long nextLook = WORK_BETWEEN_LOOKS;

  Meter(BooleanSupplier isOver) {
    this.isOver = isOver;
  }

  /** In operations of a tape, or what takes about as long. */
  long work() {
    return work;
  }

  /** Ends the work after so much more, as if time were up. */
  void allow(long more) {
    stopped = false;
    limit = more == Long.MAX_VALUE ? more : work + more;
  }

  void spend(long more) {
    work += more + OVERHEAD;
    if (work > limit) {
      stop();
    }
    if (work >= nextLook) {
      nextLook = work + WORK_BETWEEN_LOOKS;
      look();
    }
  }

  boolean isOver() {
    return isOver.getAsBoolean();
  }

  void look() {
    if (isOver()) {
      stop();
    }
  }

  private void stop() {
    stopped = true;
    throw new OutOfTime();
  }

  /** Whether it has ended some work since it last {@link #allow allowed} more. */
  boolean hasStopped() {
    return stopped;
  }
}
