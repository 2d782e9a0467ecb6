package io.ulam.solve;

import io.ulam.diagnose.Expansion;
import io.ulam.diagnose.ProblemClass;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a solve, after the check on the user's own model.
 *
 * @param answer present exactly if the status is optimal or feasible
 * @param bound no feasible point has a better objective; not finite if none is known
 * @param duals for each row of the answer, the objective's change per unit of its right side;
 *     present for the optimum of a problem without integers
 */
public record Solution(
    Problem problem,
    Status status,
    Optional<Answer> answer,
    double bound,
    Optional<double[]> duals,
    List<String> warnings) {
  /** A gap of zero means one that rounding error explains. */
  private static final double SMALLEST_GAP = 1e-9;

  /** Solves a linear problem, with or without integers. Any other is refused by its class. */
  public static Solution of(Problem problem, LinearSolver solver, LinearSolver.Limits limits) {
    Linearization linear = Linearization.of(problem);
    List<String> warnings = new ArrayList<>(problem.warnings());
    List<String> contradictions = contradictions(problem);
    if (!contradictions.isEmpty()) {
      warnings.addAll(contradictions);
      return unanswered(problem, Status.INFEASIBLE, Double.NaN, warnings);
    }
    if (problem.goal().isPresent() && linear.objective().isConstant()) {
      warnings.add(problem.goal().get().where() + ": no decision changes the objective.");
    }
    LinearSolution found = solver.solve(linear.program(), limits);
    warnings.addAll(found.warnings());
    if (found.status() == LinearSolution.Status.INFEASIBLE) {
      brokenConstant(linear).ifPresent(warnings::add);
      return unanswered(problem, Status.INFEASIBLE, Double.NaN, warnings);
    }
    return checked(linear, found, limits.gap(), warnings);
  }

  public ProblemClass problemClass() {
    return ProblemClass.LP;
  }

  /** As {@code --engine} names it. With integers, it solves the nodes of a branch and cut. */
  public String engine() {
    return "simplex";
  }

  private static Solution checked(
      Linearization linear, LinearSolution found, double gap, List<String> warnings) {
    Problem problem = linear.problem();
    double bound = linear.optimizes() ? found.bound() : Double.NaN;
    if (found.point().isEmpty()) {
      return unanswered(problem, Status.NO_SOLUTION, bound, warnings);
    }
    Answer answer = Answer.at(linear, found.point().get().values());
    if (answer.maxViolation() > Answer.TOLERANCE) {
      warnings.add(
          "The solver's answer was set aside, because in the model's own formulas %s %s there."
              .formatted(
                  answer.worst(),
                  Double.isFinite(answer.maxViolation()) ? "does not hold" : "is an error"));
      return unanswered(problem, Status.NO_SOLUTION, bound, warnings);
    }
    if (found.status() == LinearSolution.Status.UNBOUNDED) {
      if (!linear.mayFail()) {
        return unanswered(problem, Status.UNBOUNDED, Double.NaN, warnings);
      }
      warnings.add(
          "The objective improves without end, unless a formula turns into an error on the way.");
    }
    boolean proved = found.status() == LinearSolution.Status.OPTIMAL && problem.goal().isPresent();
    if (proved && linear.optimizes() && !isWithinGap(answer.objective(), bound, gap)) {
      proved = false;
      warnings.add(
          "The model's own formulas give another objective than their linear form, as they lose digits. Choose units that bring their numbers closer in size.");
    }
    Optional<double[]> duals =
        proved && linear.optimizes()
            ? found.duals().map(LinearSolution.Duals::rows)
            : Optional.empty();
    return new Solution(
        problem,
        proved ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(answer),
        bound,
        duals,
        List.copyOf(warnings));
  }

  private static boolean isWithinGap(double objective, double bound, double gap) {
    return Math.abs(objective - bound) <= (gap + SMALLEST_GAP) * Math.max(1, Math.abs(objective));
  }

  /** The decisions that no value suits, whatever the constraints. */
  private static List<String> contradictions(Problem problem) {
    List<String> found = new ArrayList<>();
    for (Problem.Unknown unknown : problem.unknowns()) {
      if (unknown.lower() > unknown.upper()) {
        found.add("The lower bound of %s is above its upper bound.".formatted(unknown.key()));
      } else if (unknown.fixed().isPresent()
          && unknown.violation(unknown.fixed().getAsDouble()) > Answer.TOLERANCE) {
        found.add(
            "--set gives %s a value that its bounds or its type do not allow."
                .formatted(unknown.key()));
      }
    }
    return found;
  }

  /** Names the first constraint that fails and that no decision affects. */
  private static Optional<String> brokenConstant(Linearization linear) {
    for (Problem.Requirement each : linear.problem().requirements()) {
      for (int k = 0; k < each.block().size(); k++) {
        Expansion row = linear.rows().get(each.block().first() + k);
        if (row.isConstant()
            && new Answer.Row(row.constant(), each.relation(), 0, 1).violation()
                > Answer.TOLERANCE) {
          return Optional.of(
              "The constraint %s does not hold, and no free decision affects it."
                  .formatted(each.block().key(k)));
        }
      }
    }
    return Optional.empty();
  }

  private static Solution unanswered(
      Problem problem, Status status, double bound, List<String> warnings) {
    return new Solution(
        problem, status, Optional.empty(), bound, Optional.empty(), List.copyOf(warnings));
  }
}
