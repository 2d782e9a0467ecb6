/**
 * {@link io.ulam.work.Workers} on Spark. Start at {@link io.ulam.spark.SparkWorkers}.
 *
 * <p>No other package uses Spark. This one uses only calls that link on both Spark 4 (Scala 2.13)
 * and Spark 3.5 (Scala 2.12), so none that takes a Scala collection. All that Spark carries is
 * {@code byte[]}, so no class of Ulam's needs registering with Kryo.
 */
package io.ulam.spark;
