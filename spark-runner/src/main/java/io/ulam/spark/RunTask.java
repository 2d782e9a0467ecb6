package io.ulam.spark;

import io.ulam.kernel.Backend;
import io.ulam.refusal.Refusal;
import io.ulam.work.Task;
import java.io.Serializable;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction2;

/**
 * What an executor does with a partition, which holds one task. It is a named class because Spark
 * would spend milliseconds of every job inspecting a lambda.
 */
final class RunTask extends AbstractFunction2<TaskContext, Iterator<byte[]>, byte[]>
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** Keyed by the executor's one copy of a broadcast's bytes, so an entry goes when they do. */
  private static final Map<byte[], Serializable> DECODED = new WeakHashMap<>();

  private final Broadcast<byte[]> shared;
  private final LongAccumulator tasksWithoutVectors;

  RunTask(Broadcast<byte[]> shared, LongAccumulator tasksWithoutVectors) {
    this.tasksWithoutVectors = tasksWithoutVectors;
    this.shared = shared;
  }

  /** Travels as a result, since a retry would only be refused again. */
  record Refused(Refusal refusal) implements Serializable {}

  @Override
  public byte[] apply(TaskContext context, Iterator<byte[]> partition) {
    if (!Backend.hasVectorModule()) {
      tasksWithoutVectors.add(1L);
    }
    try {
      return Wire.encode(taskIn(partition).run(sharedValue()));
    } catch (Refusal refusal) {
      return Wire.encode(new Refused(refusal));
    }
  }

  @SuppressWarnings("unchecked") // The driver paired the task with its shared value.
  static Task<Serializable, ?> taskIn(Iterator<byte[]> partition) {
    return (Task<Serializable, ?>) Wire.decode(partition.next());
  }

  /** This executor's one copy. */
  Serializable sharedValue() {
    return decodedOnce(shared.value());
  }

  static synchronized Serializable decodedOnce(byte[] bytes) {
    return DECODED.computeIfAbsent(bytes, Wire::decode);
  }
}
