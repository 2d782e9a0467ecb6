package io.ulam.spark;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import scala.Function2;
import scala.collection.Iterator;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/** Spark jobs that run in the background, do the same to each partition, and stop together. */
final class JobGroup {
  private static final int CANCEL_AGAIN_MILLIS = 20;

  private final JavaSparkContext spark;
  private final String title;
  private final Function2<TaskContext, Iterator<byte[]>, byte[]> work;
  private final String id = "ulam-" + UUID.randomUUID();
  private final Set<Thread> jobs = ConcurrentHashMap.newKeySet();

  JobGroup(
      JavaSparkContext spark, String title, Function2<TaskContext, Iterator<byte[]>, byte[]> work) {
    this.spark = spark;
    this.title = title;
    this.work = work;
  }

  /**
   * Starts a job. The callbacks run on other threads, and must be quick.
   *
   * @param results takes each result with the number of its partition
   */
  void submit(
      String description,
      Supplier<RDD<byte[]>> tasks,
      ObjIntConsumer<byte[]> results,
      Consumer<Throwable> failure) {
    // Spark's call that does not block takes a Scala Seq, whose type differs between Scalas.
    Thread job =
        new Thread(
            () -> {
              try {
                run(description, tasks, results);
              } catch (Throwable thrown) {
                failure.accept(thrown);
              } finally {
                jobs.remove(Thread.currentThread());
              }
            },
            "ulam-spark-job");
    job.setDaemon(true);
    jobs.add(job);
    job.start();
  }

  private void run(
      String description, Supplier<RDD<byte[]>> tasks, ObjIntConsumer<byte[]> results) {
    spark.setJobGroup(id, description, true);
    spark.setCallSite(title);
    spark
        .sc()
        .<byte[], byte[]>runJob(
            tasks.get(),
            work,
            new AbstractFunction2<Object, byte[], BoxedUnit>() {
              @Override
              public BoxedUnit apply(Object partition, byte[] result) {
                results.accept(result, (Integer) partition);
                return BoxedUnit.UNIT;
              }
            },
            ClassTag$.MODULE$.apply(byte[].class));
  }

  /** Cancels until each job has ended, since one that Spark has not yet seen escapes a cancel. */
  void stop() throws InterruptedException {
    for (Thread job : jobs) {
      while (job.isAlive() && !spark.sc().isStopped()) {
        try {
          spark.cancelJobGroup(id);
        } catch (IllegalStateException stoppedMeanwhile) {
          return;
        }
        job.join(CANCEL_AGAIN_MILLIS);
      }
    }
  }
}
