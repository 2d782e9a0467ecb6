package io.ulam.spark;

import io.ulam.refusal.Refusal;
import io.ulam.work.Lanes;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;

/** Runs each task as one partition of a Spark job. Spark brings the scheduling and the retries. */
public final class SparkWorkers implements Workers {
  private final JavaSparkContext spark;
  private final boolean borrowed;
  private final Master master;
  private final Slots slots;
  private final Watchdog watchdog;
  private final LongAccumulator tasksWithoutVectors;
  private final OptionalInt partitions;
  private final Set<OrderedJob> running = ConcurrentHashMap.newKeySet();
  private final AtomicLong tasksRun = new AtomicLong();
  private volatile boolean cancelled;

  private SparkWorkers(
      JavaSparkContext spark, Master master, boolean borrowed, OptionalInt partitions) {
    this.spark = spark;
    this.master = master;
    this.borrowed = borrowed;
    this.slots = new Slots(spark, master);
    this.watchdog = new Watchdog(spark, master, borrowed);
    this.partitions = partitions;
    this.tasksWithoutVectors = spark.sc().longAccumulator();
  }

  /**
   * Starts Spark, of which a JVM can hold one at a time.
   *
   * @param master if empty, the one given to spark-submit, or else {@code local[*]}
   * @param name the application's in Spark's UI, unless the user gave it one
   * @throws Refusal if the master is malformed, cannot be reached or gives no executor
   */
  public static SparkWorkers start(Optional<String> master, OptionalInt partitions, String name) {
    Master chosen = Master.chosen(master);
    chosen.check();
    JavaSparkContext spark = connect(chosen, name);
    try {
      SparkWorkers workers = new SparkWorkers(spark, chosen, false, partitions);
      workers.watchdog.awaitExecutors(workers.slots.areAskedFor());
      return workers;
    } catch (RuntimeException e) {
      spark.stop();
      throw e;
    }
  }

  /** On a context that someone else started, which keeps its settings and is left running. */
  public static SparkWorkers borrow(JavaSparkContext spark) {
    return new SparkWorkers(spark, new Master(spark.master()), true, OptionalInt.empty());
  }

  private static JavaSparkContext connect(Master master, String name) {
    try {
      return new JavaSparkContext(SparkSettings.of(master, name));
    } catch (Exception e) { // Scala throws checked exceptions undeclared.
      Refusal refusal =
          master.refusal(
              "Spark did not start (" + firstLine(e) + ")",
              "Check the master's address and version, and Spark's settings");
      refusal.initCause(e);
      throw refusal;
    }
  }

  @Override
  public String backend() {
    return "spark";
  }

  /** On a cluster this can grow, as more executors register. */
  @Override
  public int slots() {
    return slots.count();
  }

  @Override
  public OptionalInt partitions() {
    return partitions;
  }

  @Override
  public <S extends Serializable> Shared<S> share(S value) {
    checkNotCancelled();
    return new Broadcasted<>(value, spark.broadcast(Wire.encode(value)));
  }

  @Override
  public <S extends Serializable, R extends Serializable> void run(
      String title,
      Shared<S> shared,
      List<? extends Task<S, R>> tasks,
      Consumer<? super R> results) {
    RunTask runTask = new RunTask(((Broadcasted<S>) shared).bytes, tasksWithoutVectors);
    OrderedJob job = new OrderedJob(spark, title, runTask, tasks, slots::count, watchdog);
    running.add(job);
    try {
      checkNotCancelled();
      job.run(bytes -> this.<R>deliver(bytes, results));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted");
    } catch (OrderedJob.Failure e) {
      checkNotCancelled();
      Throwable failure = e.getCause() == null ? e : e.getCause();
      if (failure instanceof OutOfMemoryError onDriver) {
        throw onDriver;
      }
      throw new IllegalStateException(
          "Spark failed at '%s': %s".formatted(title, firstLine(failure)), failure);
    } finally {
      running.remove(job);
    }
  }

  private <R> void deliver(byte[] bytes, Consumer<? super R> results) {
    checkNotCancelled();
    Serializable outcome = Wire.decode(bytes);
    if (outcome instanceof RunTask.Refused refused) {
      throw new Refusal(refused.refusal().faults());
    }
    @SuppressWarnings("unchecked") // It is what a task of this job returned.
    R result = (R) outcome;
    tasksRun.incrementAndGet();
    results.accept(result);
  }

  @Override
  public <S extends Serializable, R extends Serializable> Lanes<S, R> lanes(
      String title, Shared<S> shared) {
    checkNotCancelled();
    RunTask runTask = new RunTask(((Broadcasted<S>) shared).bytes, tasksWithoutVectors);
    return new SparkLanes<>(spark, title, runTask, tasksRun, this::isCancelled, watchdog);
  }

  private boolean isCancelled() {
    // On SIGINT or SIGTERM Spark stops itself, and fails whatever was running.
    return cancelled || ShutdownHookManager.get().isShutdownInProgress();
  }

  private void checkNotCancelled() {
    if (isCancelled()) {
      throw new CancellationException("The run was cancelled");
    }
  }

  private static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }

  /** Whether some task has run on an executor of its own that lacks the Vector API. */
  public boolean executorsLackVectors() {
    return !master.isInProcess() && tasksWithoutVectors.sum() > 0;
  }

  @Override
  public long tasksRun() {
    return tasksRun.get();
  }

  @Override
  public void cancel() {
    cancelled = true;
    running.forEach(OrderedJob::cancel);
  }

  @Override
  public void close() {
    cancel();
    if (!borrowed) {
      spark.stop();
    }
  }

  private final class Broadcasted<S extends Serializable> implements Shared<S> {
    private final S value;
    private final Broadcast<byte[]> bytes;

    Broadcasted(S value, Broadcast<byte[]> bytes) {
      this.value = value;
      this.bytes = bytes;
    }

    @Override
    public S value() {
      return value;
    }

    /** The driver's copy goes when this is collected: a cancelled task may yet ask for it. */
    @Override
    public void close() {
      if (!spark.sc().isStopped()) {
        bytes.unpersist(false);
      }
    }
  }
}
