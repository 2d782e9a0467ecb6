package io.ulam.solve.multistart;

import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.work.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Local searches from some points of a region, by their numbers. */
record Searches(int[] numbers, double secondsLeft) implements Task<Searches.Job, Searches.Ends> {
  /** What all the tasks share. */
  static final class Job implements Serializable {
    private static final long serialVersionUID = 1;

    private final NonlinearProgram program;
    private final Region region;
    private final Tactic tactic;

    /**
     * Threads see Ctrl-C at once. On another machine it is absent, and the task is killed instead.
     */
    private final transient @Nullable BooleanSupplier cancelled;

    Job(NonlinearProgram program, Region region, Tactic tactic, BooleanSupplier cancelled) {
      this.program = program;
      this.region = region;
      this.tactic = tactic;
      this.cancelled = cancelled;
    }

    LocalSearch newSearch(double seconds) {
      long began = System.nanoTime();
      BooleanSupplier asked = cancelled == null ? () -> false : cancelled;
      return new LocalSearch(
          program,
          () ->
              (System.nanoTime() - began) / 1e9 > seconds
                  || asked.getAsBoolean()
                  || Thread.currentThread().isInterrupted());
    }

    LocalResult run(LocalSearch search, int number) {
      return search.from(region.point(number), program.box(), List.of(tactic));
    }
  }

  /** The results in order. If time ran out there may be fewer, and the last is unfinished. */
  record Ends(List<LocalResult> results, boolean cutShort) implements Serializable {}

  @Override
  public Ends run(Job job) {
    LocalSearch search = job.newSearch(secondsLeft);
    List<LocalResult> results = new ArrayList<>();
    for (int k = 0; k < numbers.length && !search.ranOutOfTime(); k++) {
      results.add(job.run(search, numbers[k]));
    }
    return new Ends(results, search.ranOutOfTime());
  }
}
