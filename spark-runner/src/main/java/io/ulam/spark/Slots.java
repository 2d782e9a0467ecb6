package io.ulam.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Counts the tasks that can run at once. Executors register some time after the context starts, so
 * the count is of what was asked for or what has come, whichever is more.
 */
final class Slots {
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
    if (growOnDemand(conf)) {
      // Such a cluster grows only for tasks that wait, so there must be tasks for all of it.
      executors = Math.max(executors, conf.getInt("spark.dynamicAllocation.maxExecutors", 0));
    }
    long cores = (long) executors * conf.getInt("spark.executor.cores", 1);
    return (int) Math.min(1 << 16, conf.getLong("spark.cores.max", cores));
  }

  /** Whether the settings say how many cores the application is to get. */
  boolean areAskedFor() {
    return coresAskedFor() > 0;
  }

  static boolean growOnDemand(SparkConf conf) {
    return conf.getBoolean("spark.dynamicAllocation.enabled", false);
  }
}
