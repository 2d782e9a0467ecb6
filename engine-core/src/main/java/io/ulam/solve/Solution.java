package io.ulam.solve;

import io.ulam.diagnose.ProblemClass;
import io.ulam.problem.Problem;
import io.ulam.solve.evolve.Archipelago;
import io.ulam.solve.tree.Effort;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcome of a solve, after the check on the user's own model.
 *
 * @param answer present exactly if the status is optimal, locally optimal or feasible
 * @param bound no feasible point has a better objective; not finite if none is known
 * @param sensitivity present for the optimum of a problem that needed no integers
 * @param conflict if it is infeasible, the keys of constraints that cannot hold together
 * @param runaway if it is unbounded, the keys of the decisions that go on without end
 * @param set the roots or the inner box of a system, from the interval engine
 */
public record Solution(
    Problem problem,
    Method method,
    Status status,
    Optional<Answer> answer,
    double bound,
    Optional<Sensitivity> sensitivity,
    List<String> conflict,
    List<String> runaway,
    List<String> warnings,
    Optional<SolutionSet> set) {
  /** With one point at most. */
  public Solution(
      Problem problem,
      Method method,
      Status status,
      Optional<Answer> answer,
      double bound,
      Optional<Sensitivity> sensitivity,
      List<String> conflict,
      List<String> runaway,
      List<String> warnings) {
    this(
        problem,
        method,
        status,
        answer,
        bound,
        sensitivity,
        conflict,
        runaway,
        warnings,
        Optional.empty());
  }

  public static Solution answered(
      Problem problem,
      Method method,
      Status status,
      Answer answer,
      double bound,
      Optional<Sensitivity> sensitivity,
      Collection<String> warnings) {
    return new Solution(
        problem,
        method,
        status,
        Optional.of(answer),
        bound,
        sensitivity,
        List.of(),
        List.of(),
        List.copyOf(warnings));
  }

  /** With neither an answer nor a bound. */
  public static Solution unanswered(
      Problem problem,
      Method method,
      Status status,
      List<String> conflict,
      Collection<String> warnings) {
    return new Solution(
        problem,
        method,
        status,
        Optional.empty(),
        Double.NaN,
        Optional.empty(),
        conflict,
        List.of(),
        List.copyOf(warnings));
  }

  Solution with(double otherBound, List<String> otherWarnings) {
    return with(problem, method, otherBound, otherWarnings, set);
  }

  Solution with(SolutionSet shown) {
    return with(problem, method, bound, warnings, Optional.of(shown));
  }

  /** The same status and answer. */
  private Solution with(
      Problem otherProblem,
      Method otherMethod,
      double otherBound,
      List<String> otherWarnings,
      Optional<SolutionSet> otherSet) {
    return new Solution(
        otherProblem,
        otherMethod,
        status,
        answer,
        otherBound,
        sensitivity,
        conflict,
        runaway,
        otherWarnings,
        otherSet);
  }

  public Solution withWarning(String warning) {
    return with(bound, Stream.concat(warnings.stream(), Stream.of(warning)).toList());
  }

  /** The same for a problem that has the same decisions and rows. */
  public Solution of(Problem other) {
    return with(other, method, bound, warnings, set);
  }

  /** The same, with the class of the model that the problem was made from. */
  public Solution withClass(ProblemClass kind) {
    return with(problem, method.withClass(kind), bound, warnings, set);
  }

  /** Whether nothing is left to prove. */
  public boolean isSettled() {
    return status != Status.FEASIBLE && status != Status.NO_SOLUTION;
  }

  /**
   * How a problem was taken.
   *
   * @param title the algorithm, in words
   * @param rewritten the cells or names whose tests, extremes and lookups became constraints
   * @param binaries how many integer variables that added
   * @param seconds what the engine took, by the clock
   * @param search what the tree search did, if there was one
   * @param optima what a multistart saw, if there was one
   * @param population what a population method did, if one gave the answer
   */
  public record Method(
      ProblemClass problemClass,
      Engine engine,
      String title,
      List<String> rewritten,
      int binaries,
      double seconds,
      Optional<Effort> search,
      Optional<Optima> optima,
      Optional<Archipelago.Outcome> population) {
    /** Of an engine that has nothing more to tell. */
    public static Method plain(
        ProblemClass problemClass, Engine engine, String title, double seconds) {
      return new Method(
          problemClass, engine, title, List.of(), 0, seconds, Optional.empty(), Optional.empty());
    }

    private Method withClass(ProblemClass kind) {
      return new Method(
          kind, engine, title, rewritten, binaries, seconds, search, optima, population);
    }

    /** Of an engine with no population. */
    Method(
        ProblemClass problemClass,
        Engine engine,
        String title,
        List<String> rewritten,
        int binaries,
        double seconds,
        Optional<Effort> search,
        Optional<Optima> optima) {
      this(
          problemClass,
          engine,
          title,
          rewritten,
          binaries,
          seconds,
          search,
          optima,
          Optional.empty());
    }
  }
}
