package io.ulam.cli;

import io.ulam.kernel.Backend;
import io.ulam.refusal.Refusal;
import io.ulam.solve.tree.Pacing;
import io.ulam.spark.SparkSubmission;
import io.ulam.spark.SparkWorkers;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Where the user asked a command to run. With none of these, it is all cores, or spark-submit's
 * cluster.
 */
record Placement(@Nullable Integer threads, @Nullable String master, @Nullable Integer partitions) {
  Placement {
    if (threads != null && (master != null || partitions != null)) {
      throw new Refusal(
          "--threads",
          "it asks for an embedded run, and --master or --partitions for Spark",
          "Give one or the other; local[N] is Spark on N threads");
    }
  }

  boolean isOnSpark() {
    return master != null || partitions != null || (threads == null && SparkSubmission.detected());
  }

  void checkMaster() {
    if (isOnSpark()) {
      SparkSubmission.checkMaster(Optional.ofNullable(master));
    }
  }

  /** How to turn on the Vector API, if these workers have gone without it. */
  Optional<String> vectorAdvice(Workers workers) {
    String module = "--add-modules=jdk.incubator.vector";
    if (isOnSpark() && ((SparkWorkers) workers).executorsLackVectors()) {
      return Optional.of(
          "Executors ran trials without vector instructions. For the same result sooner, give them a JDK that has the module, and add --conf spark.executor.extraJavaOptions="
              + module
              + ".");
    }
    boolean here = !isOnSpark() || SparkSubmission.isInProcess(Optional.ofNullable(master));
    return here && !Backend.hasVectorModule()
        ? Optional.of(
            "The trials ran without vector instructions. For the same result sooner, start Java with %s%s."
                .formatted(SparkSubmission.detected() ? "--driver-java-options " : "", module))
        : Optional.empty();
  }

  /** The name is for Spark's UI. */
  Workers start(String name) {
    return isOnSpark()
        ? SparkWorkers.start(
            Optional.ofNullable(master),
            partitions == null ? OptionalInt.empty() : OptionalInt.of(partitions),
            name)
        : new ThreadWorkers(threadCount(), OptionalInt.empty());
  }

  /** For a tree search. Whoever asks for partitions wants tasks, however small the job. */
  Pacing pacing() {
    if (isOnSpark()) {
      return partitions == null ? Pacing.SPARK : Pacing.SPARK.withoutHeadStart();
    }
    return Pacing.ofThreads(threadCount());
  }

  private int threadCount() {
    return Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
  }
}
