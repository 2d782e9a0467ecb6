package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.transform.Formulation;
import java.util.Optional;

/**
 * How much of what an engine found for a formulation holds for the model. With a doubtful big-M
 * only its point does, as that is checked on the model's own formulas.
 *
 * @param infeasible whether it shows that there is no feasible point
 * @param bound on the objective; not finite if none holds
 * @param mayBeOptimal whether its point can count as proved
 * @param doubt the warning, if the big-M is doubtful
 */
record Claim(boolean infeasible, double bound, boolean mayBeOptimal, Optional<String> doubt) {
  static Claim of(Problem problem, Formulation formulation, LinearSolution found) {
    if (formulation.largestBigM() > Solver.DOUBTFUL_BIG_M) {
      String doubt =
          "The bounds give a big-M above %d, with which the solver's tolerances may hide a better answer, so nothing is proved. Tighten the bounds of the decisions in IF, MIN, MAX and the like."
              .formatted((long) Solver.DOUBTFUL_BIG_M);
      // A target that is reached needs no bound.
      return new Claim(false, Double.NaN, !problem.optimizes(), Optional.of(doubt));
    }
    boolean infeasible = found.status() == LinearSolution.Status.INFEASIBLE;
    double bound = problem.optimizes() && !infeasible ? found.bound() : Double.NaN;
    return new Claim(infeasible, bound, true, Optional.empty());
  }
}
