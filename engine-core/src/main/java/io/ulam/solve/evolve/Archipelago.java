package io.ulam.solve.evolve;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.NonlinearFingerprint;
import io.ulam.solve.tree.Halt;
import io.ulam.solve.tree.Saver;
import io.ulam.solve.tree.SharedJob;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.Standing;
import io.ulam.storage.SaveFile;
import io.ulam.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The driver of a population method. It runs every island for an epoch, lets members migrate, and
 * decides when to stop.
 */
public final class Archipelago {
  public static final int USUAL_ISLANDS = 4;
  public static final int MOST_ISLANDS = 10_000;

  /** Past this a block of the kernel takes too much memory, and a population says little. */
  public static final int MOST_VARIABLES = 20_000;

  /** An island's epoch grows to this much work, which takes about a second. */
  private static final long LONGEST_EPOCH = 300_000_000;

  /** For some 50 ms one island has all the work, which solves an easy model soonest. */
  private static final long FIRST_ISLAND_ALONE = 15_000_000;

  /**
   * The least work without a gain that ends a search lies between these, by the size of the model.
   */
  private static final double LEAST_PATIENCE = 2e7;

  private static final double MOST_PATIENCE = 6e8;
  private static final double ENDLESS = 1e20;

  /** How to search. */
  public record Plan(Strategy strategy, int islands, long seed) {
    private String options() {
      return "--engine %s --islands %d --seed %d".formatted(strategy.key(), islands, seed);
    }
  }

  /** Why it ended. */
  public enum Stop {
    /** It went as long again with no gain. */
    PROGRESS,
    /** It has a feasible point and no objective to improve, or nothing can move. */
    SETTLED,
    /** The objective seems to have no limit. */
    RUNAWAY,
    /** The time limit, or Ctrl-C. */
    TIME;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The end of a search. The best point may not be feasible. */
  public record Outcome(
      Member best, Plan plan, int epochs, long evaluations, Stop stop, List<String> warnings) {}

  private final SearchSpace space;
  private final Plan plan;
  private final Clock clock;
  private final Staffing staffing;
  private final Epoch.Job job;
  private final SharedJob<Epoch.Job> shared;
  private final Saver saver;
  private final String fingerprint;
  private Chronicle chronicle;

  /** The best so far, even of an epoch that was cut short. */
  private @Nullable Member best;

  private Archipelago(
      SearchSpace space, Plan plan, Clock clock, Staffing staffing, Optional<SaveFile> file) {
    this.space = space;
    this.plan = plan;
    this.clock = clock;
    this.staffing = staffing;
    job =
        new Epoch.Job(
            space, plan.strategy, plan.seed, new Cancellation(clock.limits().cancelled()));
    fingerprint =
        file.isEmpty() ? "" : NonlinearFingerprint.of(space.program, space.discreteness.marks());
    chronicle =
        file.flatMap(from -> Chronicle.read(from, fingerprint, plan.options()))
            .orElseGet(() -> Chronicle.of(plan.islands));
    best = chronicle.best().orElse(null);
    shared = new SharedJob<>(staffing, clock, job);
    saver = new Saver(file, clock, staffing.pacing());
  }

  public static Outcome run(
      SearchSpace space, Plan plan, Clock clock, Staffing staffing, Optional<SaveFile> file) {
    if (space.dimensions() == 0) {
      Member only =
          new Lab(space, new Dice(0), () -> false).appraise(space.legal(space.region.start()));
      return new Outcome(only, plan, 0, 1, Stop.SETTLED, List.of());
    }
    return new Archipelago(space, plan, clock, staffing, file).run();
  }

  private Outcome run() {
    Optional<Stop> stop = reasonToStop();
    try {
      for (; stop.isEmpty(); stop = reasonToStop()) {
        epoch();
        if (saver.isDue()) {
          save();
        }
      }
    } catch (Halt outOfTime) {
      stop = Optional.of(Stop.TIME);
    } finally {
      save();
      shared.close();
    }
    return new Outcome(
        Objects.requireNonNull(best),
        plan,
        chronicle.epochs(),
        chronicle.evaluations(),
        stop.orElseThrow(),
        saver.warnings());
  }

  private Optional<Stop> reasonToStop() {
    if (best == null) {
      return Optional.empty();
    }
    if (best.isFeasible() && space.program.hasConstantObjective()) {
      return Optional.of(Stop.SETTLED);
    }
    if (best.isFeasible()
        && (best.objective() < -ENDLESS * ENDLESS
            || Arrays.stream(best.x()).anyMatch(x -> Math.abs(x) > ENDLESS))) {
      return Optional.of(Stop.RUNAWAY);
    }
    double size = space.dimensions();
    double perIsland =
        Math.max(
            LEAST_PATIENCE, Math.min(MOST_PATIENCE, 500 * size * size * Lab.workPerPoint(space)));
    if (chronicle.work() - chronicle.workAtGain()
        > Math.max(perIsland * plan.islands, (double) chronicle.workAtGain())) {
      return Optional.of(Stop.PROGRESS);
    }
    return clock.isOver() ? Optional.of(Stop.TIME) : Optional.empty();
  }

  /** Epochs begin short, so that an easy model ends soon, and grow to suit a cluster. */
  private void epoch() {
    int awake = chronicle.work() < FIRST_ISLAND_ALONE ? 1 : plan.islands;
    long work = Math.min(LONGEST_EPOCH, chronicle.work() / (3L * awake));
    List<Epoch.End> ends = new ArrayList<>();
    while (ends.size() < awake
        && (chronicle.work() < FIRST_ISLAND_ALONE || shared.isInHeadStart())) {
      take(task(ends.size(), work).run(job), ends);
    }
    if (ends.size() < awake) {
      shared.run(
          plan.strategy.title(),
          IntStream.range(ends.size(), awake).mapToObj(island -> task(island, work)).toList(),
          end -> take(end, ends));
    }
    chronicle = chronicle.after(ends);
  }

  private Epoch task(int island, long work) {
    return new Epoch(
        chronicle.epochs(), island, chronicle.islands().get(island), work, clock.left().seconds());
  }

  private void take(Epoch.End end, List<Epoch.End> ends) {
    ends.add(end);
    best = best == null ? end.best() : best.orBetter(end.best());
    double objective = best.isFeasible() ? best.objective() : Double.POSITIVE_INFINITY;
    staffing.watcher().accept(Standing.withoutTree(objective, chronicle.evaluations(), "points"));
    if (end.cutShort() || clock.isOver()) {
      throw new Halt();
    }
  }

  private void save() {
    if (chronicle.epochs() > 0) {
      saver.save(() -> chronicle.encode(fingerprint, plan.options()));
    }
  }
}
