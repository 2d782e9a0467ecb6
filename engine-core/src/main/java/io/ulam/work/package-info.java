/**
 * The one seam between algorithms and the machines that run them. Start at {@link
 * io.ulam.work.Workers}. Threads implement it here, and Spark in {@code spark-runner}.
 */
package io.ulam.work;
