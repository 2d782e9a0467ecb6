package io.ulam.spark;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Counts the tasks that can run at once. Executors register some time after the context starts, so
 * the count is of what was asked for or what has come, whichever is more.
 */
final class Slots {
  static final String WAIT_SETTING = "spark.ulam.executorWait";

  private static final int POLL_MILLIS = 50;

  /** A master launches all executors together, so they register within moments of each other. */
  private static final int SETTLING_MILLIS = 1500;

  private final JavaSparkContext spark;
  private final Master master;
  private final SparkConf conf;

  Slots(JavaSparkContext spark, Master master) {
    this.spark = spark;
    this.master = master;
    this.conf = spark.getConf();
  }

  int count() {
    int cores =
        master
            .localCluster()
            .map(local -> local.executors() * local.coresEach())
            .orElseGet(() -> Math.max(spark.defaultParallelism(), coresAskedFor()));
    return Math.max(1, (int) (cores / conf.getDouble("spark.task.cpus", 1)));
  }

  private int coresAskedFor() {
    if (master.isLocal()) {
      return 0;
    }
    int executors = conf.getInt("spark.executor.instances", 0);
    if (growsOnDemand()) {
      // Such a cluster grows only for tasks that wait, so there must be tasks for all of it.
      executors = Math.max(executors, conf.getInt("spark.dynamicAllocation.maxExecutors", 0));
    }
    long cores = (long) executors * conf.getInt("spark.executor.cores", 1);
    return (int) Math.min(1 << 16, conf.getLong("spark.cores.max", cores));
  }

  private boolean growsOnDemand() {
    return conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }

  /**
   * Waits for a standalone cluster's executors, as Spark itself does on YARN and Kubernetes. A job
   * on a cluster that has none to give would hang in silence.
   */
  void awaitExecutors() {
    if (!(master.isStandalone() || master.localCluster().isPresent()) || growsOnDemand()) {
      return;
    }
    long seconds = conf.getTimeAsSeconds(WAIT_SETTING, "300s");
    long start = System.nanoTime();
    while (executors() == 0) {
      if (spark.sc().isStopped() || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(seconds)) {
        throw master.refusal(
            "the cluster started no executor",
            "Check that it has workers with free cores and memory, and read their logs;"
                + " to wait over %d s, set %s".formatted(seconds, WAIT_SETTING));
      }
      pause(POLL_MILLIS);
    }
    int seen = 0;
    while (master.isStandalone() && coresAskedFor() == 0 && executors() > seen) {
      seen = executors();
      pause(SETTLING_MILLIS);
    }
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
