package io.ulam.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ThreadWorkersTest {
  private final ThreadWorkers workers = new ThreadWorkers(2, OptionalInt.empty());

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  @Test
  void resultsComeInTaskOrderWhenTheFirstTaskEndsLast() {
    CountDownLatch othersDone = new CountDownLatch(3);
    List<Integer> results = new ArrayList<>();
    run(
        4,
        index -> {
          if (index == 0) {
            interruptedWhileAwaiting(othersDone);
          }
          othersDone.countDown();
          return index;
        },
        results::add);
    assertThat(results).containsExactly(0, 1, 2, 3);
    assertThat(workers.tasksRun()).isEqualTo(4);
  }

  @Test
  void aLongJobNeverRunsFarAheadOfItsConsumer() {
    AtomicInteger started = new AtomicInteger();
    AtomicInteger mostAhead = new AtomicInteger();
    run(
        100_000,
        index -> {
          started.incrementAndGet();
          return index;
        },
        index -> mostAhead.accumulateAndGet(started.get() - index, Math::max));
    assertThat(started).hasValue(100_000);
    assertThat(mostAhead).hasValueLessThanOrEqualTo(2 * ThreadWorkers.TASKS_AHEAD_PER_THREAD);
  }

  @Test
  void theFirstRefusalInTaskOrderEndsTheJobAndTheNextJobRuns() {
    CountDownLatch laterFailed = new CountDownLatch(1);
    IntUnaryOperator refuse =
        index -> {
          if (index == 0) {
            interruptedWhileAwaiting(laterFailed);
          }
          laterFailed.countDown();
          throw new Refusal("task " + index, "it is wrong", "Mend it");
        };
    assertThatThrownBy(() -> run(50, refuse, result -> {}))
        .isInstanceOf(Refusal.class)
        .hasMessage("task 0: it is wrong. Mend it.");

    List<Integer> results = new ArrayList<>();
    run(2, index -> index + 10, results::add);
    assertThat(results).containsExactly(10, 11);
  }

  @Test
  void noTaskOutlivesAJobThatFails() {
    CountDownLatch secondRuns = new CountDownLatch(1);

    AtomicInteger running = new AtomicInteger();
    IntUnaryOperator work =
        index -> {
          if (index == 0) {
            interruptedWhileAwaiting(secondRuns);
            throw new Refusal("task 0", "the disk is full", "Make room");
          }
          running.incrementAndGet();
          secondRuns.countDown();
          interruptedWhileAwaiting(new CountDownLatch(1));
          // Like a write, this goes on after the interrupt.
          IntStream.range(0, 50).forEach(step -> LockSupport.parkNanos(1_000_000));
          return running.decrementAndGet();
        };
    assertThatThrownBy(() -> run(2, work, result -> {})).isInstanceOf(Refusal.class);
    assertThat(running).hasValue(0);
  }

  @Test
  void anErrorReachesTheCallerAsItIs() {
    IntUnaryOperator fail =
        index -> {
          throw new OutOfMemoryError("staged");
        };
    assertThatThrownBy(() -> run(1, fail, result -> {})).isInstanceOf(OutOfMemoryError.class);
  }

  @Test
  void cancelInterruptsTheRunningTaskAndStopsLaterJobs() throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    CountDownLatch interrupted = new CountDownLatch(1);
    new Thread(
            () -> {
              interruptedWhileAwaiting(running);
              workers.cancel();
            })
        .start();
    IntUnaryOperator endless =
        index -> {
          running.countDown();
          if (interruptedWhileAwaiting(new CountDownLatch(1))) {
            interrupted.countDown();
          }
          return index;
        };
    assertThatThrownBy(() -> run(100, endless, result -> {}))
        .isInstanceOf(CancellationException.class);
    interrupted.await();
    assertThatThrownBy(() -> run(1, index -> index, result -> {}))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theSameDaemonThreadsServeEveryJob() {
    Set<Integer> threads = new HashSet<>();
    for (int job = 0; job < 5; job++) {
      run(
          10,
          index ->
              Thread.currentThread().isDaemon()
                  ? System.identityHashCode(Thread.currentThread())
                  : -1,
          threads::add);
    }
    assertThat(threads).hasSizeBetween(1, 2).doesNotContain(-1);
  }

  private void run(int count, IntUnaryOperator work, Consumer<Integer> results) {
    List<Task<String, Integer>> tasks =
        IntStream.range(0, count)
            .<Task<String, Integer>>mapToObj(index -> shared -> work.applyAsInt(index))
            .toList();
    try (Shared<String> shared = workers.share("model")) {
      workers.run("test", shared, tasks, results);
    }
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
