package io.ulam.solve.twostage;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.tree.Saver;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.Standing;
import io.ulam.storage.SaveFile;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Solves a two-stage program with continuous recourse by the L-shaped method. Unless the clock ends
 * it, the outcome is the same, bit for bit, on any workers.
 */
public final class Decomposition {
  private static final String TROUBLE =
      "The decomposition could not prove its answer, since the model's numbers differ too much in"
          + " size. Choose units that bring them closer, or solve the deterministic equivalent.";
  private static final String HUGE_BOUNDS =
      "The objective improves until a bound of 1e20 or more stops it. Check that no constraint is"
          + " missing.";

  /**
   * What was found and proved.
   *
   * @param point of the first-stage columns; every scenario has a second stage there
   * @param objective at the point; infinite without one, and minus infinity if a second stage is
   *     unbounded there
   * @param bound no point is better; minus infinity if none is known
   * @param duals of the first-stage rows and columns, for an optimum without integers
   * @param iterations how often all the scenarios were solved
   * @param resumed whether it went on from a checkpoint
   */
  public record Outcome(
      LinearSolution.Status status,
      Optional<double[]> point,
      double objective,
      double bound,
      Optional<LinearSolution.Duals> duals,
      int iterations,
      int optimalityCuts,
      int feasibilityCuts,
      int groups,
      boolean resumed,
      List<String> warnings) {}

  /** The two files of a checkpoint, and the digest by which they know their program. */
  private record Checkpoint(SaveFile ledger, SaveFile transcript, String fingerprint) {}

  private final TwoStageProgram stated;
  private final Clock clock;
  private final Staffing staffing;
  private final String fingerprint;
  private final Saver ofLedger;
  private final Saver ofTranscript;
  private final Transcript transcript;
  private final Ledger ledger;
  private final boolean resumed;
  private final Set<String> warnings = new LinkedHashSet<>();
  private Optional<LinearSolution.Duals> duals = Optional.empty();

  private Decomposition(
      TwoStageProgram program,
      Clock clock,
      Staffing staffing,
      Optional<Checkpoint> files,
      Ledger ledger,
      Transcript transcript) {
    this.stated = program;
    this.clock = clock;
    this.staffing = staffing;
    fingerprint = files.map(Checkpoint::fingerprint).orElse("");
    ofLedger = new Saver(files.map(Checkpoint::ledger), clock, staffing.pacing());
    ofTranscript = new Saver(files.map(Checkpoint::transcript), clock, staffing.pacing());
    this.ledger = ledger;
    this.transcript = transcript;
    resumed = ledger.iterations > 0 || transcript.isReplaying();
  }

  /** Goes on from the checkpoint if it holds anything, and refuses that of another program. */
  public static Outcome solve(
      TwoStageProgram program, Clock clock, Staffing staffing, Optional<SaveFile> checkpoint) {
    if (program.hasIntegerRecourse()) {
      throw new IllegalArgumentException("The L-shaped method needs continuous recourse");
    }
    Ledger blank = Ledger.blank(program);
    if (checkpoint.isEmpty()) {
      return new Decomposition(program, clock, staffing, Optional.empty(), blank, Transcript.none())
          .run();
    }
    Checkpoint files =
        new Checkpoint(
            checkpoint.get(), checkpoint.get().beside("sweeps"), Ledger.fingerprint(program));
    Optional<Ledger> saved = Ledger.read(files.ledger, files.fingerprint, program);
    Transcript transcript =
        Transcript.read(
                files.transcript,
                files.fingerprint,
                program.firstColumns(),
                saved.orElse(blank).groups)
            .orElseGet(Transcript::blank);
    if (transcript.sweeps() >= saved.orElse(blank).iterations
        && saved.orElse(blank).groups == blank.groups) {
      try {
        return new Decomposition(program, clock, staffing, Optional.of(files), blank, transcript)
            .run();
      } catch (Transcript.Diverged ignored) {
        // The ledger has the same cuts.
      }
    }
    return new Decomposition(
            program,
            clock,
            staffing,
            Optional.of(files),
            saved.orElseGet(() -> Ledger.blank(program)),
            Transcript.none())
        .run();
  }

  private Outcome run() {
    Status status = Programs.hasCrossedBounds(stated.core()) ? Status.INFEASIBLE : search();
    if (transcript.isReplaying()) {
      throw new Transcript.Diverged();
    }
    return outcome(status);
  }

  private Status search() {
    TwoStageProgram program =
        new TwoStageProgram(
            Programs.withoutHugeBounds(stated.core()),
            stated.firstColumns(),
            stated.firstRows(),
            stated.slots(),
            stated.scenarios());
    try (Sweeper sweeper = new Sweeper(program, ledger.groups, clock, staffing, transcript)) {
      Search method = new Search(new Oracle(sweeper, ledger, clock, this::heartbeat));
      if (ledger.iterations == 0) {
        ledger.region = Start.of(sweeper.subproblems(), clock, staffing);
      }
      Status status = method.run();
      duals = method.duals();
      if (status == Status.UNBOUNDED && Programs.hasHugeBounds(stated.core())) {
        warnings.add(HUGE_BOUNDS);
        return Double.isFinite(ledger.objective) ? Status.FEASIBLE : Status.NO_SOLUTION;
      }
      return status;
    } catch (Halt halt) {
      return halted(halt);
    } finally {
      save();
    }
  }

  private Status halted(Halt halt) {

    boolean found = Double.isFinite(ledger.objective);
    if (ledger.isWithin(ledger.objective, clock.limits().gap())) {
      return Status.OPTIMAL;
    }
    if (halt.isTrouble) {
      warnings.add(TROUBLE);
    }
    if (ledger.bound > ledger.objective) {
      ledger.bound = Double.NEGATIVE_INFINITY;
    }
    return found ? Status.FEASIBLE : Status.NO_SOLUTION;
  }

  private void heartbeat() {
    // Or a series of short runs might spend all its time on the same masters.
    if (transcript.isReplaying() && clock.secondsUsed() > clock.left().seconds()) {
      throw new Transcript.Diverged();
    }
    staffing
        .watcher()
        .accept(Standing.withBound(ledger.objective, bound(), ledger.iterations, "iterations"));
    if (ofLedger.isDue() && ofTranscript.isDue()) {
      save();
    }
  }

  private double bound() {
    return Math.min(ledger.bound, ledger.objective);
  }

  private void save() {
    if (ledger.iterations > 0 && !transcript.isReplaying()) {
      // First, since one that is behind the ledger is not used.
      if (transcript.isWhole()) {
        ofTranscript.save(() -> transcript.encode(fingerprint));
      }
      ofLedger.save(() -> ledger.encode(fingerprint));
    }
  }

  private Outcome outcome(Status status) {
    boolean bottomless = status == Status.UNBOUNDED && Double.isInfinite(ledger.objective);
    return new Outcome(
        status,
        status == Status.NO_SOLUTION ? Optional.empty() : ledger.best,
        bottomless ? Double.NEGATIVE_INFINITY : ledger.objective,
        status == Status.INFEASIBLE || ledger.endless ? Double.NEGATIVE_INFINITY : bound(),
        duals.filter(any -> status == Status.OPTIMAL),
        ledger.iterations,
        ledger.optimalityCuts,
        ledger.feasibilityCuts,
        ledger.groups,
        resumed,
        Stream.of(warnings, ofTranscript.warnings(), ofLedger.warnings())
            .flatMap(Collection::stream)
            .distinct()
            .toList());
  }
}
