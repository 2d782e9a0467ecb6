package io.ulam.spark;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs a list of tasks on Spark, and hands over each result as soon as those before it are in.
 *
 * <p>Spark sends results as fast as it makes them, so a long list goes as waves, each a Spark job
 * sized for its results to fit the driver's memory. The next wave is queued before the last has
 * ended, so that no executor idles between them.
 */
final class OrderedJob {
  /** While the size of a result is unknown. */
  private static final int FIRST_WAVE_PER_SLOT = 4;

  private static final int LARGEST_WAVE_PER_SLOT = 256;
  private static final long WAVE_BYTES = Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);

  /** What a result is taken to weigh until one is in: that of a task that returns trials. */
  private static final long UNKNOWN_RESULT_BYTES = 8 << 20;

  /** The metrics that Spark adds to each result. */
  private static final long SPARKS_OWN_BYTES = 4 << 10;

  private sealed interface Event {}

  private record Finished(int task, byte[] result) implements Event {}

  private record Failed(Throwable failure) implements Event {}

  private final JavaSparkContext spark;
  private final String title;
  private final JobGroup waves;
  private final List<? extends Serializable> tasks;
  private final IntSupplier slots;
  private final Watchdog watchdog;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Map<Integer, byte[]> early = new HashMap<>();
  private int submitted;
  private int lastWaveStart;
  private int largestResult;

  OrderedJob(
      JavaSparkContext spark,
      String title,
      RunTask runTask,
      List<? extends Serializable> tasks,
      IntSupplier slots,
      Watchdog watchdog) {
    this.watchdog = watchdog;
    this.spark = spark;
    this.title = title;
    this.waves = new JobGroup(spark, title, runTask);
    this.tasks = tasks;
    this.slots = slots;
  }

  /** Thrown for a failed wave, around what Spark threw. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(Throwable cause) {
      super(cause);
    }
  }

  void run(Consumer<byte[]> results) throws Failure, InterruptedException {
    boolean done = false;
    try {
      for (int due = 0; due < tasks.size(); due++) {
        if (submitted == 0 || (due > lastWaveStart && submitted < tasks.size())) {
          submitWave();
        }
        results.accept(await(due));
      }
      done = true;
    } finally {
      if (!done) {
        waves.stop();
      }
    }
  }

  /** Makes {@link #run} end soon. Any thread may call it. */
  void cancel() {
    events.add(new Failed(new CancellationException()));
  }

  private byte[] await(int due) throws Failure, InterruptedException {
    byte[] result;
    while ((result = early.remove(due)) == null) {
      Event event = events.poll(1, TimeUnit.SECONDS);
      if (event == null) {
        watchdog.check();
      } else if (event instanceof Finished finished) {
        watchdog.noteResult();
        early.put(finished.task(), finished.result());
        largestResult = Math.max(largestResult, finished.result().length);
      } else {
        throw new Failure(((Failed) event).failure());
      }
    }
    return result;
  }

  private int nextWaveSize() {
    long atOnce = slots.getAsInt();
    long size =
        largestResult == 0
            ? FIRST_WAVE_PER_SLOT * atOnce
            : Math.min(LARGEST_WAVE_PER_SLOT * atOnce, WAVE_BYTES / largestResult);
    return (int) Math.min(tasks.size() - submitted, Math.max(2 * atOnce, size));
  }

  private void submitWave() {
    lastWaveStart = submitted;
    int end = submitted + nextWaveSize();
    while (submitted < end) {
      submitJob((int) Math.min(end - submitted, mostTasksAJob()));
    }
  }

  /** A caller's own session may limit the sum of a job's results, as Spark does by default. */
  private long mostTasksAJob() {
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    long each = largestResult == 0 ? UNKNOWN_RESULT_BYTES : largestResult + SPARKS_OWN_BYTES;
    return limit == 0 ? Long.MAX_VALUE : Math.max(1, limit / (2 * each));
  }

  private void submitJob(int count) {
    int first = submitted;
    submitted += count;
    List<byte[]> encoded = tasks.subList(first, submitted).stream().map(Wire::encode).toList();
    String range = " (tasks %d to %d of %d)".formatted(first + 1, submitted, tasks.size());
    waves.submit(
        encoded.size() == tasks.size() ? title : title + range,
        () -> spark.parallelize(encoded, encoded.size()).rdd(),
        (result, partition) -> events.add(new Finished(first + partition, result)),
        failure -> events.add(new Failed(failure)));
  }
}
