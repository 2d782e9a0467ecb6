package io.ulam.work;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * Runs tasks on threads of this JVM.
 *
 * <p>Only a few tasks are started ahead of the result that is due next, so a job's memory does not
 * grow with its length, however slowly its results are consumed. Of several tasks that fail, the
 * first in task order is reported, whichever failed first by the clock. A job that fails waits for
 * its running tasks to end, so that none writes after the caller has cleared up.
 */
public final class ThreadWorkers implements Workers {
  /** Enough that a thread finds work while a slower task holds up the results behind it. */
  static final int TASKS_AHEAD_PER_THREAD = 4;

  private final int threads;
  private final OptionalInt partitions;
  private final ExecutorService pool;
  private final Set<FutureTask<?>> undelivered = ConcurrentHashMap.newKeySet();
  private final Set<ThreadLanes<?, ?>> openLanes = ConcurrentHashMap.newKeySet();
  private final AtomicLong tasksRun = new AtomicLong();
  private volatile boolean cancelled;

  public ThreadWorkers(int threads, OptionalInt partitions) {
    if (threads < 1) {
      throw new IllegalArgumentException("Workers need at least one thread, but got " + threads);
    }
    this.threads = threads;
    this.partitions = partitions;
    AtomicInteger made = new AtomicInteger();
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "ulam-worker-" + made.incrementAndGet());
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public String backend() {
    return "threads";
  }

  @Override
  public int slots() {
    return threads;
  }

  @Override
  public OptionalInt partitions() {
    return partitions;
  }

  @Override
  public <S extends Serializable> Shared<S> share(S value) {
    return new InMemory<>(value);
  }

  @Override
  public <S extends Serializable, R extends Serializable> void run(
      String title,
      Shared<S> shared,
      List<? extends Task<S, R>> tasks,
      Consumer<? super R> results) {
    checkNotCancelled();
    Iterator<? extends Task<S, R>> waiting = tasks.iterator();
    Deque<FutureTask<R>> started = new ArrayDeque<>();
    Phaser running = new Phaser(1);
    try {
      while (waiting.hasNext() || !started.isEmpty()) {
        while (waiting.hasNext() && started.size() < (long) TASKS_AHEAD_PER_THREAD * threads) {
          started.add(start(waiting.next(), shared.value(), running));
        }
        R result = await(started.element());
        undelivered.remove(started.remove());
        tasksRun.incrementAndGet();
        results.accept(result);
      }
    } finally {
      // Last first, or a thread freed by the interrupt would take up the next task.
      started.descendingIterator().forEachRemaining(task -> task.cancel(true));
      started.forEach(undelivered::remove);
      int phase = running.arriveAndDeregister();
      if (!cancelled) {
        running.awaitAdvance(phase);
      }
    }
  }

  private <S extends Serializable, R extends Serializable> FutureTask<R> start(
      Task<S, R> task, S shared, Phaser running) {
    FutureTask<R> future =
        new FutureTask<>(
            () -> {
              if (running.register() < 0) {
                throw new CancellationException("The job has ended");
              }
              try {
                return task.run(shared);
              } finally {
                running.arriveAndDeregister();
              }
            });
    undelivered.add(future);
    try {
      pool.execute(future);
    } catch (RejectedExecutionException closed) {
      future.cancel(false);
    }
    return future;
  }

  private <R> R await(FutureTask<R> task) {
    // A task that cancel() did not see was started after the flag was set.
    checkNotCancelled();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted");
    } catch (ExecutionException e) {
      checkNotCancelled();
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IllegalStateException("A task failed", e);
    }
  }

  @Override
  public <S extends Serializable, R extends Serializable> Lanes<S, R> lanes(
      String title, Shared<S> shared) {
    ThreadLanes<S, R> lanes = new ThreadLanes<>(pool, shared.value(), tasksRun, openLanes::remove);
    openLanes.add(lanes);
    // Lanes that cancel() did not see were opened after the flag was set.
    checkNotCancelled();
    return lanes;
  }

  private void checkNotCancelled() {
    if (cancelled) {
      throw new CancellationException("The run was cancelled");
    }
  }

  @Override
  public long tasksRun() {
    return tasksRun.get();
  }

  @Override
  public void cancel() {
    cancelled = true;
    undelivered.forEach(task -> task.cancel(true));
    openLanes.forEach(ThreadLanes::cancel);
  }

  @Override
  public void close() {
    cancel();
    pool.shutdownNow();
  }

  private record InMemory<S extends Serializable>(S value) implements Shared<S> {
    @Override
    public void close() {}
  }
}
