package io.ulam.spark;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * How long a run has waited for its tasks with no executor, since one was last known to be there.
 */
final class Outage {
  private static final long BETWEEN_LOOKS = TimeUnit.SECONDS.toNanos(1);

  private long lastLook;
  private long nanos;

  Outage(long now) {
    this.lastLook = now;
  }

  /**
   * Its length in nanoseconds. Spark is asked once a second at most, and time in which nobody
   * looked does not count, as the driver was then busy and not waiting.
   */
  synchronized long look(long now, BooleanSupplier hasExecutor) {
    if (now - lastLook >= BETWEEN_LOOKS) {
      nanos = hasExecutor.getAsBoolean() ? 0 : nanos + Math.min(now - lastLook, 2 * BETWEEN_LOOKS);
      lastLook = now;
    }
    return nanos;
  }

  synchronized void end() {
    nanos = 0;
  }
}
