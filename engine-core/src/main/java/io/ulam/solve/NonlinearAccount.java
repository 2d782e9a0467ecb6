package io.ulam.solve;

import io.ulam.problem.Row;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.local.Method;
import io.ulam.solve.tree.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a solve by the local methods has done and warned of so far, and the solution that tells it.
 */
final class NonlinearAccount {
  private final Nonlinear nonlinear;
  private final Clock clock;
  private final List<String> warnings;
  private Engine engine;
  private Method method;
  private Optional<Effort> effort = Optional.empty();
  private Optional<Optima> optima = Optional.empty();

  NonlinearAccount(Nonlinear nonlinear, Engine engine, Method method, Clock clock) {
    this.nonlinear = nonlinear;
    this.engine = engine;
    this.method = method;
    this.clock = clock;
    this.warnings = new ArrayList<>(nonlinear.problem().warnings());
  }

  Engine engine() {
    return engine;
  }

  Optional<Optima> optima() {
    return optima;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void warn(List<String> more) {
    warnings.addAll(more);
  }

  /** After one search, which may have gone on by another method than it began with. */
  void endedWith(Method last) {
    method = last;
    engine = Engine.of(last);
  }

  void searched(Effort ofTree) {
    effort = Optional.of(ofTree);
  }

  void saw(Optima ofMultistart) {
    optima = Optional.of(ofMultistart);
  }

  /** The decisions that no value suits, with a warning for each. */
  List<String> contradictions() {
    return Solver.contradictions(nonlinear.problem(), warnings);
  }

  Solution infeasible(List<Row> suspects) {
    Conflict conflict = Conflict.among(nonlinear.problem(), unused -> suspects, clock);
    conflict.warning().ifPresent(warnings::add);
    return unanswered(Status.INFEASIBLE, conflict.keys());
  }

  Solution answered(Status status, Answer answer, double bound, Optional<Sensitivity> sensitivity) {
    return Solution.answered(
        nonlinear.problem(), method(), status, answer, bound, sensitivity, warnings);
  }

  Solution unanswered(Status status, List<String> conflict) {
    return Solution.unanswered(nonlinear.problem(), method(), status, conflict, warnings);
  }

  private Solution.Method method() {
    String local = (engine == Engine.MULTISTART ? "multistart with " : "") + method.title();
    return new Solution.Method(
        nonlinear.problemClass(),
        engine,
        effort.isPresent() ? "branch and bound over " + local : local,
        List.of(),
        0,
        clock.secondsUsed(),
        effort,
        optima);
  }
}
