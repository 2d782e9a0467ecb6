package io.ulam.solve.integer;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.ExactPoints;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.scip.ScipSolver;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Subtree;
import java.util.List;
import java.util.Optional;

/**
 * A descent whose points are made to hold exactly, by solving for their other columns with the
 * integers held.
 */
record Polished(Descent descent, ConicProgram program) implements Descent {
  @Override
  public Findings advance(double cutoff, Budget budget) {
    Findings found = descent.advance(cutoff, budget);
    double[] point = found.point();
    if (point == null) {
      return found;
    }
    Clock clock =
        Clock.start(
            new LinearSolver.Limits(
                budget.secondsLeft(), LinearSolver.Limits.DEFAULT.gap(), budget.cancelled()));
    Optional<LinearSolution.Point> exact =
        program.isLinear()
            ? ExactPoints.cleaned(program.linear(), point, clock)
            : ScipSolver.polished(program, point, clock).point();
    return new Findings(
        found.state(),
        exact.map(LinearSolution.Point::values).orElse(null),
        found.bound(),
        found.prunedAt(),
        found.nodes(),
        found.leaves(),
        found.branched());
  }

  @Override
  public List<Subtree> handOver(int parts) {
    return descent.handOver(parts);
  }

  @Override
  public Optional<Subtree> remainder() {
    return descent.remainder();
  }

  @Override
  public void close() {
    descent.close();
  }
}
