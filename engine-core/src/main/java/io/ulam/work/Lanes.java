package io.ulam.work;

import java.io.Serializable;
import java.util.Optional;

/**
 * Runs tasks as they are thought of, and hands over their results as they come. A lane runs one
 * task at a time, and where it can on the machine that ran its last, so a task may find what the
 * last one left in the shared value. It must not count on that. One thread uses a {@code Lanes}.
 */
public interface Lanes<S extends Serializable, R extends Serializable> extends AutoCloseable {
  /** How a lane's task ended. */
  sealed interface Ended<R> {
    int lane();
  }

  /** It gave a result. */
  record Done<R>(int lane, R result) implements Ended<R> {}

  /** It threw, or its machine was lost, at each try that the platform gave it. */
  record Failed<R>(int lane, Throwable failure) implements Ended<R> {}

  /** Starts a task on a lane that has none. Lanes count from 0, and any past the slots wait. */
  void start(int lane, Task<S, R> task);

  /**
   * The next task to end, if one does within some seconds.
   *
   * @throws java.util.concurrent.CancellationException after {@link Workers#cancel}
   */
  Optional<Ended<R>> next(double seconds);

  /** Interrupts the tasks that still run, and drops their results. */
  @Override
  void close();
}
