package io.ulam.spark;

/** Tells whether spark-submit started this JVM, without loading any class of Spark's. */
public final class SparkSubmission {
  private SparkSubmission() {}

  /** A driver that a cluster starts lacks the first property, but is given the second. */
  public static boolean detected() {
    return System.getProperty("SPARK_SUBMIT") != null
        || System.getProperty("spark.submit.deployMode") != null;
  }
}
