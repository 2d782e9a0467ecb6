package io.ulam.solve.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolutionCallback;
import com.google.ortools.sat.SolveWrapper;
import io.ulam.solve.linear.Clock;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT, whose native code must be loaded. */
final class CpSatRun {
  private static final long NANOS_BETWEEN_POLLS = 20_000_000;

  /** Such as {@code #Bound 0.02s best:90 next:[71,89]}, with nine digits at most. */
  private static final Pattern BOUND_IN_LOG =
      Pattern.compile("#Bound .* next:\\[(-?\\d+(?:\\.\\d+)?(?:e\\+\\d+)?),");

  private static final double LOG_ROUNDING = 1e-8;

  private final SolveWrapper solver = new SolveWrapper();
  private final Findings findings;
  private final Clock clock;

  /** What the caller's own code threw, which must not unwind through native code. */
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private volatile boolean ended;

  private CpSatRun(Findings findings, Clock clock) {
    this.findings = findings;
    this.clock = clock;
  }

  /** Adds to the findings until they are settled or the clock is over. */
  static void search(CpModelProto model, Findings findings, Clock clock) {
    CpSatRun run = new CpSatRun(findings, clock);
    CpSolverResponse response = run.solve(model);
    Throwable thrown = run.failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    run.conclude(response);
  }

  /**
   * The gap is not among these: CP-SAT would measure it in whole units and without the offset, so
   * the findings judge it.
   */
  private SatParameters parameters() {
    return SatParameters.newBuilder()
        .setNumWorkers(1)
        .setRandomSeed(1)
        .setCatchSigintSignal(false)
        .setLogSearchProgress(true)
        .setLogToStdout(false)
        .setMaxTimeInSeconds(clock.left().seconds())
        // Or rows that are clauses stay out of the relaxation, and a set cover has no bound.
        .setLinearizationLevel(2)
        .build();
  }

  private CpSolverResponse solve(CpModelProto model) {
    SolutionCallback points = new Points();
    try {
      solver.setParameters(parameters());
      solver.addSolutionCallback(points);
      solver.addLogCallback(line -> attend(() -> readBound(line)));
      Thread watcher = new Thread(this::watchClock, "ulam-cp-sat-clock");
      watcher.setDaemon(true);
      watcher.start();
      return solver.solve(model);
    } finally {
      free();
      points.delete();
    }
  }

  private void conclude(CpSolverResponse response) {
    findings.searched(response.getNumConflicts());
    switch (response.getStatus()) {
      case OPTIMAL, FEASIBLE -> {
        findings.found(response::getSolution);
        findings.proved(response.getBestObjectiveBound());
      }
      case INFEASIBLE -> findings.proved(Double.POSITIVE_INFINITY);
      case UNKNOWN -> {
        // Stopped in presolve, it leaves the bound at 0, which was never proved.
        double bound = response.getBestObjectiveBound();
        findings.proved(bound == 0 ? Double.NEGATIVE_INFINITY : bound);
      }
      case MODEL_INVALID, UNRECOGNIZED ->
          findings.warn("CP-SAT did not take the model: " + response.getSolutionInfo());
    }
  }

  /** The log stands in for {@code addBestBoundCallback}, which crashes the JVM in OR-Tools 9.15. */
  private void readBound(String line) {
    Matcher bound = BOUND_IN_LOG.matcher(line);
    if (bound.lookingAt()) {
      double cost = Double.parseDouble(bound.group(1));
      findings.proved(cost - LOG_ROUNDING * Math.abs(cost));
    }
  }

  private void watchClock() {
    while (!ended) {
      attend(
          () -> {
            if (clock.isOver()) {
              stop();
            }
          });
      LockSupport.parkNanos(NANOS_BETWEEN_POLLS);
    }
  }

  /** Does a step beside the search, and stops the search if that fails or settles it. */
  private void attend(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
    if (failure.get() != null || findings.areSettled()) {
      stop();
    }
  }

  private synchronized void stop() {
    if (!ended) {
      solver.stopSearch();
    }
  }

  private synchronized void free() {
    ended = true;
    solver.delete();
  }

  private final class Points extends SolutionCallback {
    @Override
    public void onSolutionCallback() {
      attend(
          () -> {
            findings.searched(numConflicts());
            findings.found(this::solutionIntegerValue);
            findings.proved(bestObjectiveBound());
          });
    }
  }
}
