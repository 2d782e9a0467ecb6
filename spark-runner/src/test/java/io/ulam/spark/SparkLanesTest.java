package io.ulam.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.work.Lanes;
import io.ulam.work.Lanes.Done;
import io.ulam.work.Lanes.Failed;
import io.ulam.work.Workers;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Lanes on executors in other JVMs are in {@link SparkWorkersTest}, which has a cluster. */
@Timeout(120)
class SparkLanesTest {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  // With a local master, tasks run in this JVM and can reach these.
  private static final Semaphore RELEASE = new Semaphore(0);
  private static final Semaphore BEGAN = new Semaphore(0);
  private static final Semaphore INTERRUPTED = new Semaphore(0);

  private final Workers workers =
      SparkWorkers.start(Optional.of("local[2]"), OptionalInt.empty(), "a test");
  private final Lanes<String, String> lanes = workers.lanes("a test", workers.share("shared"));

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  @Test
  void tasksEndInAnyOrderAndFailAlone() {
    lanes.start(
        0,
        shared -> {
          RELEASE.acquireUninterruptibly();
          return "slow";
        });
    lanes.start(1, shared -> shared);
    assertThat(lanes.next(FOREVER)).contains(new Done<>(1, "shared"));
    assertThat(lanes.next(0.05)).isEmpty();

    lanes.start(
        1,
        shared -> {
          throw new Refusal("a task", "it is wrong", "Mend it");
        });
    assertThat(failureOf(1)).isInstanceOf(Refusal.class).hasMessageContaining("it is wrong");
    lanes.start(
        1,
        shared -> {
          throw new OutOfMemoryError("a test");
        });
    assertThat(failureOf(1)).isInstanceOf(OutOfMemoryError.class);
    lanes.start(
        1,
        shared -> {
          throw new Unsendable();
        });
    assertThat(failureOf(1)).hasMessageContaining("Unsendable");

    RELEASE.release();
    assertThat(lanes.next(FOREVER)).contains(new Done<>(0, "slow"));
    assertThat(workers.tasksRun()).isEqualTo(2);
  }

  @Test
  void aLostJobACloseAndACancelEachInterruptTheTask() throws InterruptedException {
    startEndless(lanes);
    SparkContext.getOrCreate().cancelAllJobs();
    assertThat(failureOf(0)).hasMessageContaining("cancel");
    INTERRUPTED.acquire();

    startEndless(lanes);
    lanes.close();
    INTERRUPTED.acquire();

    Lanes<String, String> later = workers.lanes("a test", workers.share("shared"));
    startEndless(later);
    workers.cancel();
    assertThatThrownBy(() -> later.next(FOREVER)).isInstanceOf(CancellationException.class);
    INTERRUPTED.acquire();
  }

  @Test
  void aStoppedSparkCancelsLanesThatHaveNoTask() {
    SparkContext.getOrCreate().stop();
    assertThatThrownBy(() -> lanes.next(FOREVER)).isInstanceOf(CancellationException.class);
  }

  private Throwable failureOf(int lane) {
    Failed<String> failed = (Failed<String>) lanes.next(FOREVER).orElseThrow();
    assertThat(failed.lane()).isEqualTo(lane);
    return failed.failure();
  }

  private static void startEndless(Lanes<String, String> lanes) throws InterruptedException {
    lanes.start(
        0,
        shared -> {
          BEGAN.release();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            INTERRUPTED.release();
          }
          return shared;
        });
    BEGAN.acquire();
  }

  private static final class Unsendable extends RuntimeException {
    private static final long serialVersionUID = 1;

    @SuppressWarnings({"serial", "unused"}) // It is here to stop serialization.
    private final Object handle = new Object();
  }
}
