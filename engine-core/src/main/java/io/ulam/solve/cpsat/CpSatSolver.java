package io.ulam.solve.cpsat;

import io.ulam.solve.bundled.OrToolsLibrary;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.Exchange;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;

/**
 * Solves an integer linear program with CP-SAT, on the caller's thread. Several threads may share
 * one.
 */
public final class CpSatSolver {
  /**
   * Whether the program can be restated exactly in whole numbers. Each column must be an integer,
   * or be made one by an equation, with bounds that are stated or that rows imply. Each coefficient
   * must be a decimal or a small fraction. If a program suits, so does one with tighter bounds.
   * This loads no native code.
   */
  public static boolean suits(LinearProgram program) {
    return WholeProgram.of(program).isPresent();
  }

  /**
   * Solves a program that {@link #suits}. The nodes that the exchange is told of are conflicts, as
   * counted at the latest point found, and at the end.
   *
   * @throws IllegalStateException if CP-SAT's native code cannot be loaded
   */
  public LinearSolution solve(
      LinearProgram program, LinearSolver.Limits limits, Exchange exchange) {
    Clock clock = Clock.start(limits);
    WholeProgram whole =
        WholeProgram.of(program)
            .orElseThrow(
                () -> new IllegalArgumentException("CP-SAT cannot state this program exactly"));
    Findings findings = new Findings(whole, limits, exchange);
    if (!findings.areSettled() && !clock.isOver()) {
      OrToolsLibrary.load();
      CpSatRun.search(CpSatModel.of(whole, findings.ceiling()), findings, clock);
    }
    return findings.solution();
  }
}
