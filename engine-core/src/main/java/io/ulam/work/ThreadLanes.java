package io.ulam.work;

import java.io.Serializable;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Lanes on the threads of {@link ThreadWorkers}, where every task sees the one shared value. */
final class ThreadLanes<S extends Serializable, R extends Serializable> implements Lanes<S, R> {
  /** A task in native code sees an interrupt late, and its caller may be about to free it. */
  private static final long CLOSING_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Executor pool;
  private final S shared;
  private final AtomicLong tasksRun;
  private final Consumer<ThreadLanes<?, ?>> onClose;
  private final Set<Integer> busy = new HashSet<>();

  /** An empty entry only wakes {@link #next}. */
  private final BlockingQueue<Optional<Ended<R>>> ended = new LinkedBlockingQueue<>();

  /** Changed under this object's lock, so no interrupt reaches a thread's later work. */
  private final Set<Thread> working = new HashSet<>();

  private volatile boolean cancelled;

  ThreadLanes(Executor pool, S shared, AtomicLong tasksRun, Consumer<ThreadLanes<?, ?>> onClose) {
    this.pool = pool;
    this.shared = shared;
    this.tasksRun = tasksRun;
    this.onClose = onClose;
  }

  @Override
  public void start(int lane, Task<S, R> task) {
    if (!busy.add(lane)) {
      throw new IllegalStateException("Lane " + lane + " already has a task");
    }
    try {
      pool.execute(() -> run(lane, task));
    } catch (RejectedExecutionException closed) {
      cancel();
    }
  }

  private void run(int lane, Task<S, R> task) {
    if (!enter()) {
      return;
    }
    try {
      ended.add(Optional.of(new Done<>(lane, task.run(shared))));
    } catch (Throwable failure) {
      ended.add(Optional.of(new Failed<>(lane, failure)));
    } finally {
      leave();
    }
  }

  private synchronized boolean enter() {
    return !cancelled && working.add(Thread.currentThread());
  }

  private synchronized void leave() {
    working.remove(Thread.currentThread());
    notifyAll();
  }

  @Override
  public Optional<Ended<R>> next(double seconds) {
    checkNotCancelled();
    Optional<Ended<R>> next;
    try {
      next = ended.poll((long) (seconds * 1e9), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The run was interrupted");
    }
    checkNotCancelled();
    if (next == null || next.isEmpty()) {
      return Optional.empty();
    }
    busy.remove(next.get().lane());
    if (next.get() instanceof Done) {
      tasksRun.incrementAndGet();
    }
    return next;
  }

  private void checkNotCancelled() {
    if (cancelled) {
      throw new CancellationException("The run was cancelled");
    }
  }

  /** Interrupts the tasks that run, and lets no other begin. Any thread may call it. */
  synchronized void cancel() {
    cancelled = true;
    working.forEach(Thread::interrupt);
    ended.add(Optional.empty());
  }

  @Override
  public synchronized void close() {
    cancel();
    onClose.accept(this);
    // An interrupted caller waits too: it is about to free the same things.
    boolean interrupted = false;
    long deadline = System.nanoTime() + CLOSING_NANOS;
    while (!working.isEmpty() && deadline - System.nanoTime() > 0) {
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
