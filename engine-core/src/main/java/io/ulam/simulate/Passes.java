package io.ulam.simulate;

import io.ulam.graph.Statistic;
import io.ulam.graph.Subgraph;
import io.ulam.kernel.Backend;
import io.ulam.kernel.Kernel;
import io.ulam.random.Design;
import io.ulam.statistics.Selection;
import io.ulam.statistics.Sieve;
import io.ulam.storage.Envelope;
import io.ulam.storage.NumberDigest;
import io.ulam.work.Shared;
import io.ulam.work.Workers;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs all the trials for some series, in the rounds that exact percentiles ask for. */
final class Passes {
  /** Each round ends this many times further on than the one before. */
  private static final int GROWTH = 8;

  /** The first round, which is kept whole, has at least this many blocks if the run has. */
  private static final int LEAST_FIRST_ROUND = 8;

  /**
   * A run of up to this many values in all is kept whole: rounds would cost more than they save.
   */
  private static final long SMALL_RUN = 1 << 18;

  /** Kept values are copied as they are sorted, sent and merged. */
  private static final int BYTES_FOR_EACH_KEPT = 4 * Double.BYTES;

  private static final double TASK_NANOSECONDS = 1e9;

  /** Spark schedules on one thread, at some 2.4 ms a task, so tasks grow with a large cluster. */
  private static final double TASK_NANOSECONDS_A_SLOT = 5e6;

  private static final int MOST_TASKS = 100_000;

  /** A checkpoint knows a pass by the first trials of up to this many of its series. */
  private static final int SERIES_PROBED = 64;

  private final Design design;
  private final Workers workers;
  private final Progress progress;
  private final Journal journal;
  private final Set<Backend> backends = EnumSet.noneOf(Backend.class);
  private double nanosecondsABlock;

  Passes(Design design, Workers workers, Progress progress, Journal journal) {
    this.journal = journal;
    this.design = design;
    this.workers = workers;
    this.progress = progress;
  }

  Design design() {
    return design;
  }

  double rankCorrelation(Statistic statistic, Subgraph pair) {
    return RankTask.run(
        statistic,
        pair,
        design,
        workers,
        progress,
        journal.next(() -> statistic + " " + firstTrials(pair).text()));
  }

  /** The scalar kernel if any worker used it. */
  Backend backend() {
    return backends.isEmpty() ? Backend.available() : Collections.max(backends);
  }

  /**
   * Fills the series. If they would not fit in memory together they go in groups, each with a pass
   * of its own.
   *
   * @param cut gives the part of the graph that some nodes need
   */
  void run(List<Series> all, Function<int[], Subgraph> cut) {
    if (all.isEmpty()) {
      return;
    }
    List<Blocks> rounds = rounds(all.stream().mapToDouble(Series::weight).sum());
    double kept = usuallyKept(rounds);
    double room = (double) Runtime.getRuntime().maxMemory() / 3 / (kept * BYTES_FOR_EACH_KEPT);
    all.forEach(series -> series.begin(kept));
    Journal.Step step = journal.next(() -> subject(all, cut));
    nanosecondsABlock = step.saved(in -> restore(in, all, rounds)).orElse(0.0);
    for (List<Series> group : groups(all, room)) {
      try (Shared<Job> job = workers.share(new Job(cut.apply(nodes(group)), design))) {
        runGroup(job, group, rounds, () -> step.advance(out -> write(out, all)));
      }
    }
    step.end(out -> write(out, all));
  }

  /**
   * The series that need more trials. Those of a group are equally far, and fit in memory together.
   */
  private static List<List<Series>> groups(List<Series> all, double room) {
    List<List<Series>> groups = new ArrayList<>();
    List<Series> group = List.of();
    double weight = 0;
    for (Series series : all.stream().filter(each -> !each.isSettled()).toList()) {
      if (group.isEmpty()
          || weight + series.weight() > room
          || !series.position().equals(group.get(0).position())) {
        group = new ArrayList<>();
        groups.add(group);
        weight = 0;
      }
      group.add(series);
      weight += series.weight();
    }
    return groups;
  }

  private static int[] nodes(List<Series> series) {
    return series.stream().mapToInt(Series::node).toArray();
  }

  private void runGroup(
      Shared<Job> job, List<Series> group, List<Blocks> rounds, Runnable advanced) {
    if (group.get(0).position().equals(new Series.Position(0, 0))) {
      nanosecondsABlock = 0;
    }
    while (!group.stream().allMatch(Series::isSettled)) {
      Series.Position at = group.get(0).position();
      boolean again = at.sweep() >= rounds.size();
      Blocks sweep = again ? Blocks.covering(design.trials()) : rounds.get(at.sweep());
      runRound(
          again ? "Pinning down percentiles" : "Simulating",
          job,
          group,
          new Blocks(Math.max(sweep.first(), at.block()), sweep.end()),
          advanced);
      group.forEach(at.sweep() < rounds.size() - 1 ? Series::narrow : Series::finish);
    }
  }

  private void runRound(
      String activity, Shared<Job> job, List<Series> group, Blocks round, Runnable advanced) {
    List<Sieve.@Nullable Plan> plans = group.stream().map(Series::plan).toList();
    List<SummaryTask> tasks =
        round.split(taskCount(round)).stream()
            .map(blocks -> new SummaryTask(blocks, plans))
            .toList();

    String title =
        "%s trials %d to %d"
            .formatted(
                activity, round.first() * Kernel.BLOCK + 1, round.trialsThrough(design.trials()));
    workers.run(
        title,
        job,
        tasks,
        result -> {
          for (int index = 0; index < group.size(); index++) {
            group.get(index).add(result.blocks(), result.parts().get(index));
          }
          backends.add(result.backend());
          if (result.blocks().count() > 0) {
            nanosecondsABlock = (double) result.nanoseconds() / (double) result.blocks().count();
          }

          advanced.run();
          progress.advance(
              activity, result.blocks().trialsThrough(design.trials()), design.trials());
        });
  }

  /** Tasks of a second or more, at the speed seen last, and the same number for every slot. */
  private int taskCount(Blocks round) {
    int slots = workers.slots();
    double each = Math.max(TASK_NANOSECONDS, TASK_NANOSECONDS_A_SLOT * slots);
    double waves = Math.ceil(nanosecondsABlock * (double) round.count() / each / slots);
    return workers
        .partitions()
        .orElse(
            (int)
                Math.min(Math.max(1, waves) * slots, (double) Math.min(round.count(), MOST_TASKS)));
  }

  /**
   * They depend on the trials and the series alone, because the first decides a histogram's edges.
   */
  private List<Blocks> rounds(double weight) {
    Deque<Blocks> rounds = new ArrayDeque<>();
    long end = Blocks.covering(design.trials()).end();
    boolean small = (double) design.trials() * Math.max(1, weight) <= (double) SMALL_RUN;
    for (; !small && end / GROWTH >= LEAST_FIRST_ROUND; end /= GROWTH) {
      rounds.push(new Blocks(end / GROWTH, end));
    }
    rounds.push(new Blocks(0, end));
    return List.copyOf(rounds);
  }

  private double usuallyKept(List<Blocks> rounds) {
    Blocks last = rounds.get(rounds.size() - 1);
    double first = (double) rounds.get(0).trialsThrough(design.trials());
    return last.first() == 0
        ? first
        : Math.max(first, Selection.expectedKept(last.first() * Kernel.BLOCK, design.trials()));
  }

  /**
   * What is wanted of the series, and their first trials. The inputs are known to be the same, so
   * this is for a release that computes other values from them, which must not be mixed with the
   * saved ones.
   */
  private String subject(List<Series> all, Function<int[], Subgraph> cut) {
    NumberDigest digest =
        firstTrials(cut.apply(nodes(all.subList(0, Math.min(all.size(), SERIES_PROBED)))));
    all.forEach(series -> digest.add(series.shares()));
    return digest.text();
  }

  private NumberDigest firstTrials(Subgraph series) {
    return new Trials(series, design).digestOfFirstBlock();
  }

  /** With the speed, or a run that goes on would begin with tasks as long as its round. */
  private void write(DataOutputStream out, List<Series> all) throws IOException {
    out.writeDouble(nanosecondsABlock);
    for (Series series : all) {
      series.write(out);
    }
  }

  private double restore(DataInputStream in, List<Series> all, List<Blocks> rounds)
      throws IOException {
    double speed = in.readDouble();
    Envelope.require(speed >= 0);
    for (Series series : all) {
      series.restore(in, rounds, design.trials());
    }
    return speed;
  }
}
