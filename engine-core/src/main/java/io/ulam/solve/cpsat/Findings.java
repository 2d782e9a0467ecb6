package io.ulam.solve.cpsat;

import io.ulam.solve.linear.Exchange;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Point;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The best checked point and the best bound of one solve, each passed on as it improves. */
final class Findings {
  /** The most that {@link LinearProgram#violation} may be at a point called feasible. */
  private static final double FEASIBLE = 1e-6;

  private final WholeProgram program;
  private final Limits limits;
  private final Exchange exchange;
  private final OptionalDouble cutoff;
  private final long ceiling;
  private final List<String> warnings = new ArrayList<>();

  private Optional<Point> best = Optional.empty();
  private long bestCost = Long.MAX_VALUE;
  private long leastCost;
  private long conflicts;

  Findings(WholeProgram program, Limits limits, Exchange exchange) {
    this.program = program;
    this.limits = limits;
    this.exchange = exchange;
    cutoff = exchange.cutoff();
    double none = program.original().sense().sign() * Double.POSITIVE_INFINITY;
    ceiling = Math.min(WholeSum.LARGEST, program.costBetterThan(cutoff.orElse(none)));
    leastCost = program.hasCrossedLimits() ? ceiling + 1 : program.domains().least(program.cost());
  }

  /** The highest cost that is wanted. */
  long ceiling() {
    return ceiling;
  }

  /** Takes each column's value. */
  synchronized void found(IntToLongFunction valueOf) {
    WholeSum costs = program.cost();
    LinearProgram original = program.original();
    double[] values =
        IntStream.range(0, original.columns()).mapToLong(valueOf).asDoubleStream().toArray();
    long cost =
        IntStream.range(0, costs.size())
            .mapToLong(k -> costs.coefficients()[k] * (long) values[costs.columns()[k]])
            .sum();
    if (cost >= bestCost) {
      return;
    }
    bestCost = cost;
    if (cost <= ceiling && original.violation(values) <= FEASIBLE) {
      best = Optional.of(new Point(values, original.objective(values)));
      exchange.found(values.clone());
    } else {
      warn("CP-SAT gave a point that breaks a constraint, and it was set aside.");
    }
  }

  /** No wanted point costs less than this, but for those already found. */
  synchronized void proved(double cost) {
    leastCost = Math.min(bestCost, Math.max(leastCost, WholeProgram.clamped(Math.rint(cost))));
    if (leastCost <= ceiling) {
      exchange.proved(bound(), conflicts);
    }
  }

  synchronized void searched(long conflictsSoFar) {
    conflicts = Math.max(conflicts, conflictsSoFar);
  }

  synchronized void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  /** Whether there is nothing left to seek. */
  synchronized boolean areSettled() {
    Status status = status();
    return status == Status.OPTIMAL || status == Status.INFEASIBLE;
  }

  synchronized LinearSolution solution() {
    Status status = status();
    double noBound = program.original().sense().sign() * Double.NEGATIVE_INFINITY;
    double bound = status == Status.INFEASIBLE ? cutoff.orElse(noBound) : bound();
    return new LinearSolution(status, best, bound, Optional.empty(), List.copyOf(warnings));
  }

  private Status status() {
    if (best.isEmpty()) {
      return leastCost > ceiling ? Status.INFEASIBLE : Status.NO_SOLUTION;
    }
    double objective = best.get().objective();
    return Math.abs(objective - bound()) <= limits.allowedGap(objective)
        ? Status.OPTIMAL
        : Status.FEASIBLE;
  }

  /** Rounding error neither carries it past the point or the cutoff, nor opens a closed gap. */
  private double bound() {
    int sign = program.original().sense().sign();
    double bound = sign * program.objective(leastCost);
    if (best.isPresent()) {
      double reached = sign * best.get().objective();
      bound = leastCost >= bestCost && warnings.isEmpty() ? reached : Math.min(bound, reached);
    }
    return sign * (cutoff.isPresent() ? Math.min(bound, sign * cutoff.getAsDouble()) : bound);
  }
}
