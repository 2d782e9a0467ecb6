package io.ulam.solve.integer;

import io.ulam.solve.cpsat.CpSatSolver;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.Exchange;
import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Descent;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * HiGHS or CP-SAT, which run from start to end in one call, keep the cutoff that they began with,
 * and show nothing of their trees. The call gets a thread of its own. Between slices HiGHS is held
 * where it next asks whether it is cancelled; CP-SAT runs on.
 */
final class OpaqueDescent implements Descent, Exchange {
  private static final long POLL_MILLISECONDS = 20;

  /** HiGHS does not ask during presolve, or during a heuristic's own search. */
  private static final long MILLISECONDS_TO_END = 2000;

  /** CP-SAT is stopped if no slice follows for this long. */
  private static final long NANOS_TO_RUN_ON = TimeUnit.SECONDS.toNanos(10);

  private final Cutter cutter;
  private final LinearProgram program;
  private final int sign;
  private final double gap;
  private final double cutoff;

  // Guarded by this object's lock. Objectives are the search's.
  private @Nullable Thread thread;
  private boolean held;
  private long heldSince;
  private boolean closed;
  private State state = State.PAUSED;
  private @Nullable Throwable failure;
  private double @Nullable [] unreported;
  private double best = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;
  private long nodes;

  OpaqueDescent(Cutter cutter, LinearProgram program, double gap, double cutoff) {
    this.cutter = cutter;
    this.program = program;
    this.sign = program.sense().sign();
    this.gap = gap;
    this.cutoff = cutoff;
  }

  @Override
  public synchronized Findings advance(double newerCutoff, Budget budget) {
    if (thread == null) {
      thread = started(budget.secondsLeft());
    }
    hold(false);
    Clock slice = Clock.start(new LinearSolver.Limits(budget.seconds(), gap, budget.cancelled()));
    try {
      do {
        wait(Math.max(1, Math.min(POLL_MILLISECONDS, (long) (1000 * slice.left().seconds()))));
      } while (state == State.PAUSED && !slice.isOver());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    hold(true);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException(failure.getMessage(), failure);
    }
    double[] point = unreported;
    unreported = null;
    double prunedAt = Math.min(cutoff, best);
    // CP-SAT counts its work only when it finds a point.

    return new Findings(
        state,
        point,
        Math.min(bound, prunedAt),
        prunedAt,
        nodes,
        1,
        Double.isFinite(bound) && (nodes > 1 || cutter == Cutter.CP_SAT));
  }

  private Thread started(double seconds) {
    Thread solver =
        new Thread(
            () -> {
              try {
                LinearSolver.Limits limits = new LinearSolver.Limits(seconds, gap, this::awaitTurn);
                end(
                    cutter == Cutter.CP_SAT
                        ? new CpSatSolver().solve(program, limits, this)
                        : new HighsSolver().solve(program, limits, this));
              } catch (RuntimeException | Error thrown) {
                fail(thrown);
              }
            },
            "ulam-solver");
    solver.setDaemon(true);
    solver.start();
    return solver;
  }

  private synchronized void hold(boolean now) {
    held = now;
    heldSince = System.nanoTime();
    notifyAll();
  }

  /** Says whether to stop. */
  private synchronized boolean awaitTurn() {
    if (cutter == Cutter.CP_SAT) {
      return closed || (held && System.nanoTime() - heldSince > NANOS_TO_RUN_ON);
    }
    try {
      while (held && !closed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
    return closed;
  }

  /** The solver's last word stands, since it has checked what it said on the way. */
  private synchronized void end(LinearSolution solution) {
    unreported = solution.point().map(LinearSolution.Point::values).orElse(unreported);
    best = solution.point().map(point -> sign * point.objective()).orElse(best);
    bound =
        solution.status() == LinearSolution.Status.INFEASIBLE
            ? Double.POSITIVE_INFINITY
            : sign * solution.bound();
    state = solution.isSettled() ? State.FINISHED : State.ABANDONED;
    notifyAll();
  }

  private synchronized void fail(Throwable thrown) {
    failure = thrown;
    state = State.ABANDONED;
    notifyAll();
  }

  @Override
  public OptionalDouble cutoff() {
    return Double.isFinite(cutoff) ? OptionalDouble.of(sign * cutoff) : OptionalDouble.empty();
  }

  @Override
  public synchronized void found(double[] point) {
    if (sign * program.objective(point) < best) {
      best = sign * program.objective(point);
      unreported = point;
    }
  }

  /** An end to the search is not taken from here, as the solver has yet to check it. */
  @Override
  public synchronized void proved(double itsBound, long itsNodes) {
    bound = Double.isFinite(itsBound) ? sign * itsBound : bound;
    nodes = Math.max(nodes, itsNodes);
  }

  @Override
  public void close() {
    Thread solver;
    synchronized (this) {
      closed = true;
      notifyAll();
      solver = thread;
    }
    boolean interrupted = Thread.interrupted();
    try {
      if (solver != null) {
        solver.join(MILLISECONDS_TO_END);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
