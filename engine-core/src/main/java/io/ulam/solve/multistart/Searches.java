package io.ulam.solve.multistart;

import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.work.Cancellation;
import io.ulam.work.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Local searches from some points of a region, by their numbers. */
record Searches(int[] numbers, double secondsLeft) implements Task<Searches.Job, Searches.Ends> {
  /** What all the tasks share. */
  record Job(NonlinearProgram program, Region region, Tactic tactic, Cancellation cancellation)
      implements Serializable {
    LocalResult run(LocalSearch search, int number) {
      return search.from(region.point(number), program.box(), List.of(tactic));
    }
  }

  /** The results in order. If time ran out there may be fewer, and the last is unfinished. */
  record Ends(List<LocalResult> results, boolean cutShort) implements Serializable {}

  @Override
  public Ends run(Job job) {
    LocalSearch search = new LocalSearch(job.program, job.cancellation.orAfter(secondsLeft));
    List<LocalResult> results = new ArrayList<>();
    for (int k = 0; k < numbers.length && !search.ranOutOfTime(); k++) {
      results.add(job.run(search, numbers[k]));
    }
    return new Ends(results, search.ranOutOfTime());
  }
}
