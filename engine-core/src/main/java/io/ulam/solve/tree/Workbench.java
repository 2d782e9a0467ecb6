package io.ulam.solve.tree;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;

/**
 * What each worker holds: the bounding step, and the descents that wait there for their next slice.
 * They are a cache. One that is missing, as on another executor, is begun again from the driver's
 * record of it.
 */
final class Workbench implements Serializable, AutoCloseable {
  private static final long serialVersionUID = 1;

  /**
   * An executor is not told when a search ends, so it frees a descent that has waited this long.
   */
  private static final long PATIENCE_MINUTES = 10;

  private record Waiting(Descent descent, int nextSlice, CompletableFuture<Void> expiry) {}

  private final Bounding bounding;
  private final transient Map<Long, Waiting> waiting = new HashMap<>();
  private transient boolean closed;

  Workbench(Bounding bounding) {
    this.bounding = bounding;
  }

  Bounding bounding() {
    return bounding;
  }

  /**
   * Takes a descent off the bench, if it waits for this very slice. A task that runs twice so finds
   * none.
   */
  Optional<Descent> take(long id, int slice) {
    Optional<Waiting> found = remove(id);
    if (found.isPresent() && found.get().nextSlice != slice) {
      found.get().descent.close();
      return Optional.empty();
    }
    return found.map(Waiting::descent);
  }

  synchronized void leave(long id, int nextSlice, Descent descent) {
    release(id);
    if (closed) {
      descent.close();
      return;
    }
    CompletableFuture<Void> expiry = new CompletableFuture<>();
    var unused =
        expiry
            .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
            .whenComplete(
                (taken, late) -> {
                  if (late != null) {
                    ForkJoinPool.commonPool().execute(() -> release(id));
                  }
                });
    waiting.put(id, new Waiting(descent, nextSlice, expiry));
  }

  void release(long id) {
    remove(id).ifPresent(found -> found.descent.close());
  }

  private synchronized Optional<Waiting> remove(long id) {
    Optional<Waiting> found = Optional.ofNullable(waiting.remove(id));
    found.ifPresent(taken -> taken.expiry.complete(null));
    return found;
  }

  @Override
  public synchronized void close() {
    closed = true;
    List.copyOf(waiting.keySet()).forEach(this::release);
  }

  private Object readResolve() {
    return new Workbench(bounding);
  }
}
