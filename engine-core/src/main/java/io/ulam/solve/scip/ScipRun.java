package io.ulam.solve.scip;

import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.linear.LinearSolver;
import java.util.Optional;

/** One call of SCIP on one program. What it says is only a claim, for {@link ScipSolver}. */
final class ScipRun {
  /** Room for the objective to move when the point is made to hold exactly. */
  private static final double SHARE_OF_GAP = 0.5;

  /** A claim. Its bound is infinite if it has none. */
  record Answer(boolean infeasible, Optional<double[]> point, double bound) {}

  private ScipRun() {}

  /** The tolerance is how far SCIP may let a constraint be breached. */
  static Answer solve(ConicProgram program, LinearSolver.Limits limits, double tolerance) {
    try (ScipProblem scip = ScipProblem.of(program, tolerance)) {
      scip.limitSeconds(limits.seconds());
      scip.set("limits/gap", SHARE_OF_GAP * limits.gap());
      scip.set("limits/absgap", SHARE_OF_GAP * limits.gap());
      ScipProblem.Ending ending = scip.interruptibly(limits.cancelled(), scip::solve);
      int sign = program.linear().sense().sign();
      if (ending == ScipProblem.Ending.FAILED) {
        return new Answer(false, Optional.empty(), sign * Double.NEGATIVE_INFINITY);
      }
      double bound = ScipLibrary.SCIPgetDualbound(scip.handle());
      boolean known =
          ending != ScipProblem.Ending.UNBOUNDED && Math.abs(bound) < ScipProblem.INFINITY;
      return new Answer(
          ending == ScipProblem.Ending.INFEASIBLE,
          scip.bestPoint(),
          sign * (known ? bound : Double.NEGATIVE_INFINITY));
    }
  }
}
