package io.ulam.spark;

import io.ulam.work.Task;
import java.io.Serializable;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/**
 * What an executor does with a lane's task. Whatever the task throws travels as a result: for an
 * {@link Error}, Spark would end the executor and the other lanes' tasks with it.
 */
final class RunLaneTask extends AbstractFunction2<TaskContext, Iterator<byte[]>, byte[]>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private final RunTask runTask;

  RunLaneTask(RunTask runTask) {
    this.runTask = runTask;
  }

  /** Where a task ran, and what it returned or else threw. */
  record Report(String executor, Serializable outcome, boolean threw) implements Serializable {}

  @Override
  public byte[] apply(TaskContext context, Iterator<byte[]> partition) {
    // A failure to fetch the shared value may pass, so that one is Spark's to retry.
    Serializable shared = runTask.sharedValue();
    Task<Serializable, ?> task = RunTask.taskIn(partition);
    String executor = SparkEnv.get().executorId();
    try {
      return Wire.encode(new Report(executor, task.run(shared), false));
    } catch (Throwable failure) {
      return encodeFailure(executor, failure);
    }
  }

  private static byte[] encodeFailure(String executor, Throwable failure) {
    try {
      return Wire.encode(new Report(executor, failure, true));
    } catch (IllegalArgumentException notSerializable) {
      Throwable standIn = new IllegalStateException(failure.toString());
      standIn.setStackTrace(failure.getStackTrace());
      return Wire.encode(new Report(executor, standIn, true));
    }
  }
}
