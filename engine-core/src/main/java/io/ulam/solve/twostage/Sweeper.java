package io.ulam.solve.twostage;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.twostage.Recourse.Result;
import io.ulam.work.Cancellation;
import io.ulam.work.Shared;
import io.ulam.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves every scenario at a point: on the driver during the head start, and then on workers. */
final class Sweeper implements AutoCloseable {
  /** Enough that a slow task holds up no other. */
  private static final int TASKS_PER_SLOT = 3;

  /** What all the scenarios say, with a finding for each group. */
  record Sweep(List<Finding> groups) {
    Result result() {
      return groups.stream().map(Finding::result).reduce(Result.OPTIMAL, Finding::worse);
    }

    double cost() {
      return groups.stream().map(Finding::cost).reduce(0.0, Double::sum);
    }

    double size() {
      return groups.stream().map(Finding::size).reduce(0.0, Double::sum);
    }
  }

  private final Subproblems subproblems;
  private final Clock clock;
  private final Staffing staffing;
  private final Transcript transcript;
  private @Nullable Shared<Subproblems> shared;

  Sweeper(
      TwoStageProgram program, int groups, Clock clock, Staffing staffing, Transcript transcript) {
    this.transcript = transcript;
    this.clock = clock;
    this.staffing = staffing;
    subproblems = new Subproblems(program, groups, new Cancellation(clock.limits().cancelled()));
  }

  Subproblems subproblems() {
    return subproblems;
  }

  /**
   * Sweeps at a point, or along a direction.
   *
   * @param heartbeat is run after each task
   */
  Sweep sweep(double[] first, boolean along, Runnable heartbeat) {
    return transcript.sweep(first, along, () -> solve(first, along, heartbeat));
  }

  private Sweep solve(double[] first, boolean along, Runnable heartbeat) {
    List<Finding> groups = new ArrayList<>();
    Consumer<Batches.Findings> merge =
        findings -> {
          merge(findings, groups);
          heartbeat.run();
        };
    int batches = subproblems.grouping.batches();
    int done = 0;
    for (; done < batches && clock.secondsUsed() < staffing.pacing().headStart(); done++) {
      merge.accept(
          new Batches(first, along, done, done + 1, clock.left().seconds()).run(subproblems));
    }
    if (done < batches) {
      Workers workers = staffing.workers().get();
      if (shared == null) {
        shared = workers.share(subproblems);
      }
      long left = (long) batches - done;
      long count = Math.min(left, workers.partitions().orElse(TASKS_PER_SLOT * workers.slots()));
      List<Batches> tasks = new ArrayList<>();
      for (int task = 0; task < count; task++) {
        int from = done + (int) (left * task / count);
        int to = done + (int) (left * (task + 1) / count);
        tasks.add(new Batches(first, along, from, to, clock.left().seconds()));
      }
      workers.run("Solve the scenarios", shared, tasks, merge);
    }
    return new Sweep(groups);
  }

  private void merge(Batches.Findings findings, List<Finding> groups) {
    if (findings.cutShort() || clock.isOver()) {
      throw Halt.outOfTime();
    }
    for (Finding finding : findings.list()) {
      if (finding.group() == groups.size()) {
        groups.add(finding);
      } else {
        groups.set(finding.group(), groups.get(finding.group()).and(finding));
      }
    }
  }

  @Override
  public void close() {
    if (shared != null) {
      shared.close();
    }
  }
}
