package io.ulam.spark;

import io.ulam.spark.Placement.Executor;
import io.ulam.spark.RunLaneTask.Report;
import io.ulam.work.Lanes;
import io.ulam.work.Task;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs each task of a lane as a Spark job of one partition, where {@link Placement} chooses. */
final class SparkLanes<S extends Serializable, R extends Serializable> implements Lanes<S, R> {
  /** Spark does not tell lanes that have no job when it stops. */
  private static final long CHECK_AGAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private sealed interface Event {
    int lane();
  }

  private record Reported(int lane, byte[] report) implements Event {}

  private record JobFailed(int lane, Throwable failure) implements Event {}

  private final String title;
  private final JobGroup jobs;
  private final Locality locality;
  private final Placement placement;
  private final AtomicLong tasksRun;
  private final BooleanSupplier cancelled;
  private final Watchdog watchdog;
  private final Set<Integer> busy = new HashSet<>();
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private boolean closed;

  SparkLanes(
      JavaSparkContext spark,
      String title,
      RunTask runTask,
      AtomicLong tasksRun,
      BooleanSupplier cancelled,
      Watchdog watchdog) {
    this.watchdog = watchdog;
    this.title = title;
    this.jobs = new JobGroup(spark, title, new RunLaneTask(runTask));
    this.locality = new Locality(spark.sc());
    this.placement = new Placement(locality::executors);
    this.tasksRun = tasksRun;
    this.cancelled = () -> cancelled.getAsBoolean() || spark.sc().isStopped();
  }

  @Override
  public void start(int lane, Task<S, R> task) {
    byte[] encoded = Wire.encode(task);
    if (!busy.add(lane)) {
      throw new IllegalStateException("Lane " + lane + " already has a task");
    }
    if (isOver()) {
      return;
    }
    Optional<Executor> preferred = placement.choose(lane);
    jobs.submit(
        title + " (lane " + lane + ")",
        () -> locality.partitionOf(encoded, preferred),
        (report, partition) -> events.add(new Reported(lane, report)),
        failure -> events.add(new JobFailed(lane, failure)));
  }

  @Override
  public Optional<Ended<R>> next(double seconds) {
    long start = System.nanoTime();
    long patience = (long) (Math.max(0, seconds) * 1e9);
    long left = patience;
    do {
      Event event;
      try {
        event = events.poll(Math.min(left, CHECK_AGAIN_NANOS), TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("The run was interrupted");
      }
      if (isOver()) {
        close();
        throw new CancellationException("The run was cancelled, or Spark ended the application");
      }
      if (event != null) {
        busy.remove(event.lane());
        return Optional.of(endOf(event));
      }
      if (!busy.isEmpty()) {
        watchdog.check();
      }
      left = patience - (System.nanoTime() - start);
    } while (left > 0);
    return Optional.empty();
  }

  private Ended<R> endOf(Event event) {
    int lane = event.lane();
    if (event instanceof JobFailed failed) {
      return new Failed<>(lane, failed.failure());
    }
    watchdog.noteResult();
    Report report = (Report) Wire.decode(((Reported) event).report());
    placement.ranOn(lane, report.executor());
    if (report.threw()) {
      return new Failed<>(lane, (Throwable) report.outcome());
    }
    @SuppressWarnings("unchecked") // It is what a task of these lanes returned.
    R result = (R) report.outcome();
    tasksRun.incrementAndGet();
    return new Done<>(lane, result);
  }

  private boolean isOver() {
    return closed || cancelled.getAsBoolean();
  }

  @Override
  public void close() {
    closed = true;
    // An interrupted caller must not leave jobs behind either.
    boolean interrupted = Thread.interrupted();
    try {
      jobs.stop();
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
