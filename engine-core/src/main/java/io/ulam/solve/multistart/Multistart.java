package io.ulam.solve.multistart;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import io.ulam.solve.local.NonlinearFingerprint;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.tree.Halt;
import io.ulam.solve.tree.Saver;
import io.ulam.solve.tree.SharedJob;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.Standing;
import io.ulam.storage.SaveFile;
import io.ulam.work.Cancellation;
import io.ulam.work.Workers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The driver of one multistart. Its first round is the user's own start alone, and each later one
 * doubles the searches.
 */
public final class Multistart {
  /** The most that may be asked for. */
  public static final int MOST_STARTS = 100_000;

  /** Past this a block of the kernel takes too much memory, and sampling says little. */
  public static final int MOST_VARIABLES = 20_000;

  private static final int USUAL_STARTS = 1024;

  /** Some ten seconds of one core. */
  private static final long USUAL_WORK = 2_000_000_000L;

  private static final int FIRST_ROUND = 8;
  private static final int LARGEST_ROUND = 4096;

  /**
   * Choosing compares each candidate with each point, so a sample stops growing when it has given
   * so many starts.
   */
  private static final int STARTS_PER_SAMPLE = 64;

  private static final int TASKS_PER_SLOT = 2;
  private static final double SECONDS_PER_TASK = 2;

  /**
   * How to search.
   *
   * @param starts exactly so many searches, in place of the stopping rule
   */
  public record Plan(Region region, Tactic tactic, OptionalInt starts) {
    private String options() {
      return "--local %s --hessian %s --seed %d"
          .formatted(
              tactic.method().key(), tactic.exact() ? "exact" : "limited-memory", region.seed());
    }
  }

  private final Landscape landscape;
  private final NonlinearProgram program;
  private final Plan plan;
  private final Clock clock;
  private final Staffing staffing;
  private final Searches.Job job;
  private final SharedJob<Searches.Job> shared;
  private final Saver saver;
  private final LocalSearch here;

  private Catalogue catalogue;
  private int[] starts = {0};
  private int samples;
  private int runs;
  private long work;
  private @Nullable LocalResult best;

  /** The best of the searches that time cut short. A checkpoint leaves them to be done again. */
  private @Nullable LocalResult unfinished;

  private String fingerprint = "";
  private double secondsPerRun;

  private Multistart(
      Landscape landscape, Plan plan, Clock clock, Staffing staffing, Optional<SaveFile> file) {
    this.landscape = landscape;
    this.program = landscape.program();
    this.plan = plan;
    this.clock = clock;
    this.staffing = staffing;
    job =
        new Searches.Job(
            program, plan.region, plan.tactic, new Cancellation(clock.limits().cancelled()));
    shared = new SharedJob<>(staffing, clock, job);
    saver = new Saver(file, clock, staffing.pacing());
    here = new LocalSearch(program, clock::isOver);
    catalogue = new Catalogue(program.box(), List.of());
  }

  public static Survey run(
      Landscape landscape, Plan plan, Clock clock, Staffing staffing, Optional<SaveFile> file) {
    Multistart multistart = new Multistart(landscape, plan, clock, staffing, file);
    file.ifPresent(multistart::resume);
    Survey.Stop stop;
    try {
      stop = multistart.rounds();
    } finally {
      multistart.save();
      multistart.shared.close();
    }
    return multistart.survey(stop);
  }

  private Survey.Stop rounds() {
    while (true) {
      searchChosen();
      if (isSettled()) {
        return Survey.Stop.SETTLED;
      }
      if (runs >= plan.starts.orElse(Integer.MAX_VALUE)) {
        return Survey.Stop.STARTS;
      }
      if (runs < starts.length) {
        return Survey.Stop.TIME;
      }
      int count = Math.min(LARGEST_ROUND, Math.max(FIRST_ROUND, runs - 1));
      if (plan.starts.isEmpty()) {
        count = (int) Math.min((double) count, (double) (USUAL_WORK - work) * runs / work);
        if (StoppingRule.isMet(catalogue.entries().size(), runs)) {
          return Survey.Stop.RULE;
        }
        if (runs > USUAL_STARTS || count < 1 + runs / 16) {
          return runs > USUAL_STARTS ? Survey.Stop.STARTS : Survey.Stop.WORK;
        }
      }
      if (clock.isOver()) {
        return Survey.Stop.TIME;
      }
      choose(count);
    }
  }

  private boolean isSettled() {
    return best != null
        && (best.ending() == LocalResult.Ending.RUNAWAY
            || best.ending() == LocalResult.Ending.INFEASIBLE
            || (best.isOptimum()
                && (program.hasConstantObjective()
                    || (program.isConvex() && plan.starts.isEmpty()))));
  }

  /** The first sample grows from round to round. Once it is full, each further one is new. */
  private void choose(int count) {
    double[] multipliers = catalogue.largestMultipliers(program.rows());
    BitSet taken = new BitSet();
    Arrays.stream(starts).forEach(taken::set);
    IntStream.Builder chosen = IntStream.builder();
    for (int done = 0; done < count; done += STARTS_PER_SAMPLE) {
      int some = Math.min(STARTS_PER_SAMPLE, count - done);
      boolean grows = runs - 1 + count <= STARTS_PER_SAMPLE;
      int first = grows ? 1 : samples + 1;
      int size = Sample.POINTS_PER_START * (grows ? runs - 1 + count : some);
      Arrays.stream(
              new Sample(landscape, plan.region, first, size, multipliers).starts(some, taken))
          .forEach(chosen);
      samples = first + size - 1;
    }
    starts = IntStream.concat(Arrays.stream(starts), chosen.build()).toArray();
  }

  /** On the driver until the head start is over, as workers cost more than a few searches do. */
  private void searchChosen() {
    int end = Math.min(starts.length, plan.starts.orElse(Integer.MAX_VALUE));
    try {
      while (runs < end && !isSettled() && (runs == 0 || shared.isInHeadStart())) {
        double began = clock.secondsUsed();
        take(job.run(here, starts[runs]), here.ranOutOfTime());
        secondsPerRun += (clock.secondsUsed() - began - secondsPerRun) / runs;
      }
      if (runs < end && !isSettled() && !clock.isOver()) {
        searchOnWorkers(Arrays.copyOfRange(starts, runs, end));
      }
    } catch (Halt halt) {
      // The caller sees why from what is left undone.
    }
  }

  private void searchOnWorkers(int[] numbers) {
    Workers workers = shared.workers();
    int wanted =
        (int)
            Math.max(
                TASKS_PER_SLOT * workers.slots(),
                secondsPerRun * numbers.length / SECONDS_PER_TASK);
    long count = workers.partitions().orElse(Math.min(numbers.length, wanted));
    double secondsLeft = clock.left().seconds();
    shared.run(
        "Multistart",
        LongStream.range(0, count)
            .mapToObj(
                k ->
                    new Searches(
                        Arrays.copyOfRange(
                            numbers,
                            (int) (k * numbers.length / count),
                            (int) ((k + 1) * numbers.length / count)),
                        secondsLeft))
            .toList(),
        ends -> {
          for (int k = 0; k < ends.results().size(); k++) {
            take(ends.results().get(k), ends.cutShort() && k == ends.results().size() - 1);
          }
          if (clock.isOver()) {
            throw new Halt();
          }
        });
  }

  private void take(LocalResult result, boolean cutShort) {
    if (cutShort) {
      unfinished = result;
      throw new Halt();
    }
    runs++;
    work += result.work();
    catalogue.add(result);
    best = best == null ? result : best.or(result);
    double objective = best.isFeasible() ? best.objective() : Double.POSITIVE_INFINITY;
    staffing.watcher().accept(Standing.withoutTree(objective, runs, "starts"));
    if (saver.isDue()) {
      save();
    }
    if (isSettled()) {
      throw new Halt();
    }
  }

  private void resume(SaveFile from) {
    fingerprint = NonlinearFingerprint.of(program, plan.region.start());
    Saved.read(from, fingerprint, plan.options(), program.variables())
        .ifPresent(
            saved -> {
              samples = saved.samples();
              starts = saved.starts();
              runs = saved.runs();
              work = saved.work();
              best = saved.best();
              catalogue = new Catalogue(program.box(), saved.entries());
            });
  }

  private void save() {
    LocalResult found = best;
    if (found != null) {
      saver.save(
          () ->
              new Saved(
                      fingerprint,
                      plan.options(),
                      samples,
                      starts,
                      runs,
                      work,
                      found,
                      catalogue.entries())
                  .encode());
    }
  }

  private Survey survey(Survey.Stop stop) {
    return new Survey(
        Stream.of(best, unfinished).filter(Objects::nonNull).reduce(LocalResult::or).orElseThrow(),
        catalogue.entries().stream()
            .sorted(Comparator.comparingDouble(entry -> entry.result().objective()))
            .toList(),
        Arrays.copyOf(starts, runs),
        samples,
        stop,
        saver.warnings());
  }
}
