package io.ulam.work;

import java.io.Serializable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells a task to stop. Threads see Ctrl-C at once; on another machine the task is killed instead.
 */
public final class Cancellation implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient @Nullable BooleanSupplier asked;

  public Cancellation(BooleanSupplier asked) {
    this.asked = asked;
  }

  /**
   * Whether that was asked for, the thread is interrupted, or so many seconds have passed from now.
   */
  public BooleanSupplier orAfter(double seconds) {
    long began = System.nanoTime();
    return () ->
        (System.nanoTime() - began) / 1e9 > seconds
            || (asked != null && asked.getAsBoolean())
            || Thread.currentThread().isInterrupted();
  }
}
