package io.ulam.solve;

import io.ulam.diagnose.Degree;
import io.ulam.diagnose.Expansion;
import io.ulam.diagnose.ProblemClass;
import io.ulam.diagnose.Structure;
import io.ulam.graph.Graph;
import io.ulam.graph.Op;
import io.ulam.model.Sense;
import io.ulam.refusal.Fault;
import io.ulam.refusal.Refusal;
import io.ulam.value.ExcelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Collects what keeps a problem from being a linear program, with the cells to blame. */
final class Obstacles {
  private final Problem problem;
  private final Structure structure;
  private final List<Fault> errors = new ArrayList<>();

  /** The highest degree that arises in each formula, by its origin. */
  private final Map<Integer, Degree> culprits = new TreeMap<>();

  private ProblemClass widest = ProblemClass.LP;

  Obstacles(Problem problem, Structure structure) {
    this.problem = problem;
    this.structure = structure;
  }

  static void refuseSpecialsAndUncertainty(Problem problem, int[] roots) {
    Graph graph = problem.compiler().graph();
    Stream<Fault> specials =
        problem.specials().stream()
            .map(
                special ->
                    new Fault(
                        special.where(),
                        "Ulam does not solve models with " + special.what(),
                        "State it with linear constraints and integer or binary variables"));
    Stream<Fault> uncertain =
        graph.neededBy(roots).stream()
            .filter(node -> graph.op(node).isInput() && graph.op(node) != Op.DECISION)
            .mapToObj(
                node ->
                    new Fault(
                        problem.compiler().whereOfOrigin(graph.origin(node)),
                        "the optimization depends on this, and Ulam does not solve under uncertainty",
                        "Give it a value with --set, or run simulate"));
    List<Fault> faults = Stream.concat(specials, uncertain).distinct().toList();
    if (!faults.isEmpty()) {
      throw new Refusal(faults);
    }
  }

  void examine(Problem.Goal goal, Expansion expansion) {
    if (isNumber(goal.where(), expansion, goal.node())) {
      Degree degree = blame(expansion);
      widen(
          goal.sense() == Sense.TARGET
              ? ProblemClass.ofConstraint(degree)
              : ProblemClass.ofObjective(degree));
    }
  }

  void examine(Problem.Requirement requirement, int element, Expansion expansion) {
    if (isNumber(
        requirement.where(),
        expansion,
        requirement.left()[element],
        requirement.right()[element])) {
      widen(ProblemClass.ofConstraint(blame(expansion)));
    }
  }

  /** Refuses if anything was found. */
  void refuse() {
    if (!errors.isEmpty()) {
      throw new Refusal(errors.stream().distinct().toList());
    }
    if (widest == ProblemClass.LP) {
      return;
    }
    List<Fault> faults = new ArrayList<>();
    faults.add(
        new Fault(
            problem.title(),
            "this is a %s problem (%s), and Ulam solves only linear ones, with or without integers"
                .formatted(widest.title(), widest),
            "Make the formulas below linear"));
    culprits.forEach(
        (origin, degree) -> faults.add(culprit(problem.compiler().whereOfOrigin(origin), degree)));
    throw new Refusal(faults.stream().distinct().toList());
  }

  private static Fault culprit(String where, Degree degree) {
    return switch (degree) {
      case QUADRATIC ->
          new Fault(
              where,
              "it is quadratic: it multiplies decisions together",
              "Fix one of the factors with --set, or rewrite it");
      case NONSMOOTH ->
          new Fault(
              where,
              "it is non-smooth: it tests, rounds, looks up or takes an extreme of decisions",
              "State the choice with constraints and binary variables");
      default ->
          new Fault(
              where,
              "it is a smooth nonlinear function of decisions",
              "Multiply a ratio out, or use straight pieces in place of a curve");
    };
  }

  private boolean isNumber(String where, Expansion expansion, int... nodes) {
    for (int node : nodes) {
      Optional<ExcelError> error = structure.error(node);
      if (error.isPresent()) {
        errors.add(
            new Fault(
                where,
                "it is %s whatever the decisions are".formatted(error.get().text()),
                "Mend the error, which arises in "
                    + problem.compiler().nameOfOrigin(origin(node))));
        return false;
      }
    }
    if (!expansion.isFinite()) {
      errors.add(
          new Fault(where, "its coefficients are too large to compute", "Choose larger units"));
    }
    return expansion.isFinite();
  }

  private Degree blame(Expansion expansion) {
    Degree highest = Degree.LINEAR;
    for (int node : expansion.nonlinear()) {
      culprits.merge(origin(node), structure.degree(node), Degree::max);
      highest = highest.max(structure.degree(node));
    }
    return highest;
  }

  private int origin(int node) {
    return problem.compiler().graph().origin(structure.cause(node));
  }

  private void widen(ProblemClass other) {
    widest = other.compareTo(widest) > 0 ? other : widest;
  }
}
