package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.Box;
import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import java.util.Optional;

/**
 * An answer after one more local search from it, with the duals if that ends at a smooth optimum.
 */
record Polish(Answer answer, Optional<Sensitivity> sensitivity) {
  /**
   * What an answer may lose, as a share of its objective or of 1, by meeting its rows more exactly.
   */
  private static final double LOSS = 1e-7;

  static Polish of(Nonlinear nonlinear, Answer rough, Clock clock, SearchPlan plan) {
    Problem problem = nonlinear.problem();
    Box box = nonlinear.discreteness().decidedAt(rough.values(), nonlinear.program().box());
    if (box.isEmpty() || clock.isOver()) {
      return new Polish(rough, Optional.empty());
    }
    LocalResult result =
        new LocalSearch(nonlinear.program(), clock::isOver)
            .from(rough.values(), box, nonlinear.tactics(Engine.AUTO, plan.local()).subList(0, 1));
    double cost = IntervalSearch.cost(problem, rough);
    boolean hasDuals =
        result.isOptimum() && !nonlinear.isDiscrete() && nonlinear.isSmoothNear(result.point());
    return IntervalSearch.checked(nonlinear, result.point())
        .filter(
            answer ->
                result.isOptimum()
                    && IntervalSearch.cost(problem, answer)
                        <= cost + LOSS * Math.max(1, Math.abs(cost)))
        .map(
            answer ->
                new Polish(
                    answer,
                    hasDuals
                        ? Optional.of(Sensitivity.ofLocal(problem, nonlinear.form().duals(result)))
                        : Optional.empty()))
        .orElse(new Polish(rough, Optional.empty()));
  }
}
