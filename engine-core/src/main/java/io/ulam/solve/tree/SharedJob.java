package io.ulam.solve.tree;

import io.ulam.solve.linear.Clock;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a search that runs in rounds, and the job that they share. Neither is asked for
 * until a round needs them, so a search that ends in its head start never starts any.
 */
public final class SharedJob<S extends Serializable> implements AutoCloseable {
  private final Staffing staffing;
  private final Clock clock;
  private final S job;
  private @Nullable Shared<S> shared;

  public SharedJob(Staffing staffing, Clock clock, S job) {
    this.staffing = staffing;
    this.clock = clock;
    this.job = job;
  }

  /** Whether the driver is still to do the work itself. */
  public boolean isInHeadStart() {
    return clock.secondsUsed() < staffing.pacing().headStart();
  }

  public Workers workers() {
    return staffing.workers().get();
  }

  /** As {@link Workers#run}. */
  public <R extends Serializable> void run(
      String title, List<? extends Task<S, R>> tasks, Consumer<? super R> results) {
    if (shared == null) {
      shared = workers().share(job);
    }
    workers().run(title, shared, tasks, results);
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.close();
    }
  }
}
