package io.ulam.solve.tree;

import io.ulam.work.Workers;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Who searches, and who watches.
 *
 * @param workers asked for only once a problem outlasts the head start, and left open
 * @param watcher told often how the search stands, on the driver's thread
 */
public record Staffing(Supplier<Workers> workers, Pacing pacing, Consumer<Standing> watcher) {
  /** The same for a search that minimizes the watcher's objective times 1 or -1. */
  public Staffing times(int sign) {
    return new Staffing(workers, pacing, standing -> watcher.accept(standing.times(sign)));
  }
}
