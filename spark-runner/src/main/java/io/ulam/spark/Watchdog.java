package io.ulam.spark;

import io.ulam.refusal.Refusal;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Ends a run whose cluster has had no executor for too long, since Spark would wait for ever and in
 * silence. Where waiting in a queue is usual (YARN, Kubernetes, dynamic allocation, a caller's own
 * session), it does so only if it is told how long.
 */
final class Watchdog {
  private static final String WAIT_SETTING = "spark.ulam.executorWait";
  private static final int POLL_MILLIS = 50;

  /** A master launches all executors together, so they register within moments of each other. */
  private static final int SETTLING_MILLIS = 1500;

  private final JavaSparkContext spark;
  private final Master master;
  private final boolean watching;
  private final long seconds;
  private final Outage outage = new Outage(System.nanoTime());

  Watchdog(JavaSparkContext spark, Master master, boolean borrowed) {
    SparkConf conf = spark.getConf();
    boolean promised = !borrowed && (master.isStandalone() || master.localCluster().isPresent());
    this.spark = spark;
    this.master = master;
    this.watching =
        !master.isInProcess()
            && (conf.contains(WAIT_SETTING) || (promised && !Slots.growOnDemand(conf)));
    this.seconds = conf.getTimeAsSeconds(WAIT_SETTING, "300s");
  }

  /**
   * Waits for a standalone cluster's executors, as Spark itself does on YARN and Kubernetes.
   *
   * @param countKnown whether the settings say how many cores will come
   */
  void awaitExecutors(boolean countKnown) {
    if (!(master.isStandalone() || master.localCluster().isPresent())
        || Slots.growOnDemand(spark.getConf())) {
      return;
    }
    long start = System.nanoTime();
    while (executors() == 0) {
      if (spark.sc().isStopped() || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds)) {
        throw noExecutor("the cluster started no executor");
      }
      pause(POLL_MILLIS);
    }
    int seen = 0;
    while (master.isStandalone() && !countKnown && executors() > seen) {
      seen = executors();
      pause(SETTLING_MILLIS);
    }
  }

  /** For whoever waits for a task to call, once a second or more. Only such waiting counts. */
  void check() {
    if (watching
        && outage.look(System.nanoTime(), () -> executors() > 0)
            > TimeUnit.SECONDS.toNanos(seconds)) {
      throw noExecutor("the cluster has had no executor for %d s".formatted(seconds));
    }
  }

  /** A result shows that an executor was there, though nobody looked. */
  void noteResult() {
    outage.end();
  }

  private Refusal noExecutor(String cause) {
    return master.refusal(
        cause,
        "Check that it has workers with free cores and memory, and read their logs;"
            + " to wait over %d s, set %s".formatted(seconds, WAIT_SETTING));
  }

  private int executors() {
    // The driver is listed too.
    return spark.sc().isStopped()
        ? 0
        : Math.max(0, spark.sc().statusTracker().getExecutorInfos().length - 1);
  }

  private static void pause(int millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while waiting for executors");
    }
  }
}
