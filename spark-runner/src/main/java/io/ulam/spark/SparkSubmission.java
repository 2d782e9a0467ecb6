package io.ulam.spark;

import java.util.Optional;

/** Tells how this JVM was started and where it is to run, without loading any class of Spark's. */
public final class SparkSubmission {
  private SparkSubmission() {}

  /** A driver that a cluster starts lacks the first property, but is given the second. */
  public static boolean detected() {
    return System.getProperty("SPARK_SUBMIT") != null
        || System.getProperty("spark.submit.deployMode") != null;
  }

  /** Whether this driver was started by a cluster, on one of its own machines. */
  public static boolean isInCluster() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  /** Refuses a master that is malformed or cannot be reached, as starting Spark on it would. */
  public static void checkMaster(Optional<String> named) {
    Master.chosen(named).check();
  }

  /** Whether tasks would run in this JVM. */
  public static boolean isInProcess(Optional<String> master) {
    return Master.chosen(master).isInProcess();
  }
}
