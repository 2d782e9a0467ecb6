package io.ulam.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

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
  private static final int CANCEL_AGAIN_MILLIS = 20;

  private sealed interface Event {}

  private record Finished(int task, byte[] result) implements Event {}

  private record Failed(Throwable failure) implements Event {}

  private final JavaSparkContext spark;
  private final String title;
  private final RunTask runTask;
  private final List<? extends Serializable> tasks;
  private final IntSupplier slots;
  private final String group = "ulam-" + UUID.randomUUID();
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Map<Integer, byte[]> early = new HashMap<>();
  private final List<Thread> waves = new ArrayList<>();
  private int submitted;
  private int lastWaveStart;
  private int largestResult;

  OrderedJob(
      JavaSparkContext spark,
      String title,
      RunTask runTask,
      List<? extends Serializable> tasks,
      IntSupplier slots) {
    this.spark = spark;
    this.title = title;
    this.runTask = runTask;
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
        stopWaves();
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
      Event event = events.take();
      if (event instanceof Finished finished) {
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
    int first = submitted;
    submitted += nextWaveSize();
    lastWaveStart = first;
    List<byte[]> encoded = tasks.subList(first, submitted).stream().map(Wire::encode).toList();
    // Spark's call that does not block takes a Scala Seq, whose type differs between Scalas.
    Thread wave = new Thread(() -> runWave(first, encoded), "ulam-spark-wave");
    wave.setDaemon(true);
    waves.removeIf(earlier -> !earlier.isAlive());
    waves.add(wave);
    wave.start();
  }

  private void runWave(int first, List<byte[]> encoded) {
    try {
      String range =
          " (tasks %d to %d of %d)".formatted(first + 1, first + encoded.size(), tasks.size());
      spark.setJobGroup(group, encoded.size() == tasks.size() ? title : title + range, true);
      spark.setCallSite(title);
      spark
          .sc()
          .<byte[], byte[]>runJob(
              spark.parallelize(encoded, encoded.size()).rdd(),
              runTask,
              new AbstractFunction2<Object, byte[], BoxedUnit>() {
                @Override
                public BoxedUnit apply(Object partition, byte[] result) {
                  events.add(new Finished(first + (Integer) partition, result));
                  return BoxedUnit.UNIT;
                }
              },
              ClassTag$.MODULE$.apply(byte[].class));
    } catch (Throwable failure) {
      events.add(new Failed(failure));
    }
  }

  /** Cancels until each wave has ended, since one that Spark has not yet seen escapes a cancel. */
  private void stopWaves() throws InterruptedException {
    for (Thread wave : waves) {
      while (wave.isAlive() && !spark.sc().isStopped()) {
        spark.cancelJobGroup(group);
        wave.join(CANCEL_AGAIN_MILLIS);
      }
    }
  }
}
