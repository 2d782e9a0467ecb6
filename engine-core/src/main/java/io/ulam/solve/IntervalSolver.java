package io.ulam.solve;
import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.Clock;

/** One solve of one problem by interval methods. */
final class IntervalSolver {
  private IntervalSolver() {}

  static Solution solve(Nonlinear nonlinear, Clock clock, SearchPlan plan) {
    throw new Refusal("--engine interval", "this version of Ulam has no interval engine", "Use multistart");
  }

  static Solution prove(Nonlinear nonlinear, Solution found, Clock clock, SearchPlan plan) {
    return found;
  }
}
