package io.ulam.spark;

import io.ulam.spark.Placement.Executor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkContext;
import org.apache.spark.rdd.RDD;
import org.apache.spark.status.AppStatusStore;
import org.apache.spark.status.api.v1.ExecutorSummary;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.collection.immutable.Nil$;
import scala.reflect.ClassTag$;

/**
 * Lists Spark's executors, and asks for a task to run on one. Both calls have a Scala {@code Seq}
 * in their signatures, whose type differs between Scalas, so they are made by reflection.
 */
final class Locality {
  private static final Method EXECUTOR_LIST = method(AppStatusStore.class, "executorList", 1);
  private static final Method MAKE_RDD = method(SparkContext.class, "makeRDD", 2);

  private final SparkContext spark;
  private final double coresPerTask;

  Locality(SparkContext spark) {
    this.spark = spark;
    this.coresPerTask = spark.getConf().getDouble("spark.task.cpus", 1);
  }

  /** The executors that take tasks, by id. There are none where tasks run in the driver. */
  Map<String, Executor> executors() {
    Map<String, Executor> byId = new LinkedHashMap<>();
    if (spark.isLocal() || spark.isStopped()) {
      return byId;
    }
    Object active = call(EXECUTOR_LIST, spark.statusStore(), true);
    for (Iterator<?> all = ((scala.collection.Iterable<?>) active).iterator(); all.hasNext(); ) {
      ExecutorSummary executor = (ExecutorSummary) all.next();
      int slots = (int) (executor.totalCores() / coresPerTask);
      if (slots > 0 && !executor.isExcluded()) {
        String host = executor.hostPort().replaceFirst(":\\d+$", "");
        byId.put(executor.id(), new Executor(executor.id(), host, slots));
      }
    }
    return byId;
  }

  /** One partition that holds the task. */
  @SuppressWarnings("unchecked") // It holds what it was given.
  RDD<byte[]> partitionOf(byte[] task, Optional<Executor> preferred) {
    Object locations = preferred.map(executor -> listOf(location(executor))).orElse(Nil$.MODULE$);
    Object partitions = listOf(new Tuple2<>(task, locations));
    return (RDD<byte[]>) call(MAKE_RDD, spark, partitions, ClassTag$.MODULE$.apply(byte[].class));
  }

  /** Spark's {@code TaskLocation} ends the host at its first underscore, and matches by the id. */
  private static String location(Executor executor) {
    return "executor_" + executor.host().replace('_', '-') + "_" + executor.id();
  }

  private static Object listOf(Object only) {
    return Nil$.MODULE$.$colon$colon(only);
  }

  private static Method method(Class<?> owner, String name, int parameters) {
    return Arrays.stream(owner.getMethods())
        .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("This version of Spark has no " + name));
  }

  private static Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException | IllegalAccessException e) {
      throw new IllegalStateException("Spark failed at " + method.getName(), e);
    }
  }
}
