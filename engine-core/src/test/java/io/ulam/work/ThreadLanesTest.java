package io.ulam.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.work.Lanes.Done;
import io.ulam.work.Lanes.Failed;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThreadLanesTest {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  private final ThreadWorkers workers = new ThreadWorkers(2, OptionalInt.empty());
  private final Lanes<String, String> lanes = workers.lanes("a test", workers.share("shared"));

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  @Test
  void resultsComeAsTheirTasksEnd() {
    CountDownLatch release = new CountDownLatch(1);
    lanes.start(0, shared -> interruptedWhileAwaiting(release) ? "interrupted" : "slow");
    for (int round = 0; round < 3; round++) {
      lanes.start(1, shared -> shared);
      assertThat(lanes.next(FOREVER)).contains(new Done<>(1, "shared"));
    }
    assertThat(lanes.next(0.01)).isEmpty();
    assertThatThrownBy(() -> lanes.start(0, shared -> shared))
        .hasMessage("Lane 0 already has a task");
    release.countDown();
    assertThat(lanes.next(FOREVER)).contains(new Done<>(0, "slow"));
    assertThat(workers.tasksRun()).isEqualTo(4);
  }

  @Test
  void aFailureEndsOnlyItsOwnTask() {
    CountDownLatch release = new CountDownLatch(1);
    Refusal refusal = new Refusal("a task", "it is wrong", "Mend it");
    Error error = new OutOfMemoryError("a test");
    lanes.start(0, shared -> interruptedWhileAwaiting(release) ? "interrupted" : "slow");
    lanes.start(
        1,
        shared -> {
          throw refusal;
        });
    assertThat(lanes.next(FOREVER)).contains(new Failed<>(1, refusal));
    lanes.start(
        1,
        shared -> {
          throw error;
        });
    assertThat(lanes.next(FOREVER)).contains(new Failed<>(1, error));
    release.countDown();
    assertThat(lanes.next(FOREVER)).contains(new Done<>(0, "slow"));
    assertThat(workers.tasksRun()).isEqualTo(1);
  }

  @Test
  void closeInterruptsRunningTasksAwaitsThemAndBeginsNoOther() throws InterruptedException {
    CountDownLatch began = new CountDownLatch(2);
    AtomicInteger interrupted = new AtomicInteger();
    for (int lane = 0; lane < 3; lane++) {
      lanes.start(
          lane,
          shared -> {
            began.countDown();
            interruptedWhileAwaiting(new CountDownLatch(1));
            return "interrupted " + interrupted.incrementAndGet();
          });
    }
    began.await();
    lanes.close();
    assertThat(interrupted).hasValue(2);
    try (Lanes<String, Boolean> later = workers.lanes("a test", workers.share("shared"))) {
      later.start(0, shared -> Thread.interrupted());
      assertThat(later.next(FOREVER)).contains(new Done<>(0, false));
    }
  }

  @Test
  void cancelWakesTheDriverAndStopsLaterLanes() {
    lanes.start(
        0,
        shared -> {
          workers.cancel();
          return shared;
        });
    assertThatThrownBy(() -> lanes.next(FOREVER)).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> workers.lanes("a test", workers.share("shared")))
        .isInstanceOf(CancellationException.class);
  }

  private static boolean interruptedWhileAwaiting(CountDownLatch latch) {
    try {
      latch.await();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
