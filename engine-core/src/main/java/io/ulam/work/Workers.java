package io.ulam.work;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** Runs tasks somewhere. An algorithm is written once against this, and gives the same bits. */
public interface Workers extends AutoCloseable {
  /** {@code threads} or {@code spark}. */
  String backend();

  /** How many tasks can run at once. */
  int slots();

  /** The number of tasks that the user wants each job spread over, if they said. */
  OptionalInt partitions();

  /** Sends a read-only value to each worker once, for any number of tasks to use. */
  <S extends Serializable> Shared<S> share(S value);

  /**
   * Runs the tasks and hands over their results in task order, on the calling thread, each as soon
   * as those before it are in. A task that throws a {@link io.ulam.refusal.Refusal} ends the job
   * with that refusal.
   *
   * @param title what the job is, for Spark's UI
   * @throws java.util.concurrent.CancellationException after {@link #cancel}
   */
  <S extends Serializable, R extends Serializable> void run(
      String title,
      Shared<S> shared,
      List<? extends Task<S, R>> tasks,
      Consumer<? super R> results);

  /**
   * Opens lanes, for work whose next task depends on the results so far.
   *
   * @param title what the work is, for Spark's UI
   * @throws java.util.concurrent.CancellationException after {@link #cancel}
   */
  <S extends Serializable, R extends Serializable> Lanes<S, R> lanes(
      String title, Shared<S> shared);

  /** Tasks run so far, not counting retries. */
  long tasksRun();

  /** Stops the running job and any later one. Any thread may call it. */
  void cancel();

  @Override
  void close();
}
