package io.ulam.diagnose;

import io.ulam.graph.Decision;
import io.ulam.graph.Dependence;
import io.ulam.graph.Graph;
import io.ulam.interval.Interval;
import io.ulam.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works a {@link Diagnosis} out. */
final class Examiner {
  /** How many functions may be searched, once the rules have failed on them. */
  private static final int MOST_SEARCHES = 100;

  private final ReducedProblem reduced;
  private final Problem problem;
  private final Degrees degrees;
  private final Curvatures curvatures;
  private final Products products;
  private int searches;

  Examiner(ReducedProblem reduced) {
    this.reduced = reduced;
    this.problem = reduced.problem();
    this.degrees = new Degrees(reduced.graph(), reduced.atoms());
    this.curvatures = new Curvatures(reduced, degrees);
    this.products = new Products(reduced.enclosures(), reduced.expansions());
  }

  Diagnosis diagnosis() {
    List<Diagnosis.Verdict> rows =
        reduced.rows().stream().map(row -> verdict(row, row.limitedAbove())).toList();
    Optional<Diagnosis.Verdict> objective =
        problem
            .goal()
            .map(
                goal ->
                    problem.optimizes()
                        ? verdict(reduced.objective(), List.of(minimized()))
                        : rows.get(rows.size() - 1));
    Convexity convexity =
        Stream.concat(objective.stream(), rows.stream())
            .map(Diagnosis.Verdict::convexity)
            .reduce(Convexity.CONVEX, Convexity::and);
    return new Diagnosis(
        problemClass(),
        convexity,
        objective,
        rows.subList(0, problem.rows().size()),
        nonlinearDecisions());
  }

  boolean isConvex(boolean byRegion) {
    return reduced.functions().allMatch(function -> reduced.graph().isConstant(function.fails()))
        && reduced.rows().stream()
            .allMatch(
                row ->
                    row.limitedAbove().stream()
                        .allMatch(side -> isShownConvex(side, row, byRegion)))
        && isShownConvex(minimized(), reduced.objective(), false);
  }

  private boolean isShownConvex(Affine side, Condition function, boolean byRegion) {
    return (byRegion || !isPolynomial(side))
        ? convexity(side, function) == Convexity.CONVEX
        : curvatures.isConvex(side);
  }

  ProblemClass problemClass() {
    Affine objective = minimized();
    Stream<ProblemClass> ofRows =
        reduced.rows().stream()
            .map(
                row ->
                    row.limitedAbove().size() == 1 && isConic(row.limitedAbove().get(0))
                        ? ProblemClass.SOCP
                        : ProblemClass.ofConstraint(degree(row.value())));
    return ofRows.reduce(
        isConic(objective) ? ProblemClass.SOCP : ProblemClass.ofObjective(degree(objective)),
        BinaryOperator.maxBy(Comparator.<ProblemClass>naturalOrder()));
  }

  private Affine minimized() {
    return reduced.objective().value().times(problem.sign());
  }

  /** Products may cancel, as in (x + 1)^2 - x^2. */
  private Degree degree(Affine function) {
    Degree degree = degrees.of(function);
    boolean cancels =
        degree == Degree.QUADRATIC && isPolynomial(function) && products.cancelIn(function);
    return cancels ? degrees.of(products.multipliedOut(function).rest()) : degree;
  }

  private boolean isPolynomial(Affine function) {
    return function.allAtoms(atom -> reduced.isDecision(atom) || curvatures.isQuadratic(atom));
  }

  /** Whether it is convex, and has norms but nothing else beyond a quadratic. */
  private boolean isConic(Affine function) {
    return degrees.of(function) == Degree.SMOOTH
        && function.allAtoms(
            atom -> !degrees.of(atom).exceeds(Degree.QUADRATIC) || curvatures.isNorm(atom))
        && curvatures.isConvex(function);
  }

  private Diagnosis.Verdict verdict(Condition function, List<Affine> sides) {
    Degree degree = degree(function.value());
    List<String> causes =
        degree.exceeds(Degree.LINEAR)
            ? Arrays.stream(degrees.causes(function.value(), Diagnosis.MOST_CAUSES))
                .mapToObj(problem.places()::name)
                .distinct()
                .toList()
            : List.of();
    Convexity convexity =
        sides.stream()
            .map(side -> convexity(side, function))
            .reduce(Convexity.CONVEX, Convexity::and);
    // A formula that gives an error outright may cut holes in the feasible region.
    return new Diagnosis.Verdict(
        degree,
        reduced.graph().isConstant(function.fails()) ? convexity : convexity.and(Convexity.UNKNOWN),
        causes);
  }

  private Convexity convexity(Affine side, Condition function) {
    boolean isConstraint = !function.allowed().equals(Interval.ALL);
    if (curvatures.isConvex(side)
        || (isConstraint && isPolynomial(side) && products.asHyperbolic(side).isPresent())) {
      return Convexity.CONVEX;
    }
    if (isPolynomial(side)
        && Arrays.stream(products.multipliedOut(side).atoms())
            .allMatch(
                atom -> reduced.isDecision(atom) && !reduced.enclosures().of(atom).isPoint())) {
      return Convexity.NONCONVEX;
    }
    if (searches++ >= MOST_SEARCHES
        || IntStream.concat(Arrays.stream(side.atoms()), IntStream.of(function.fails()))
            .anyMatch(this::isUncertain)) {
      return Convexity.UNKNOWN;
    }
    CurvatureSearch search =
        new CurvatureSearch(
            reduced,
            side.keeping(atom -> !reduced.isDecision(atom)).plus(-side.constant()),
            function.fails());
    if (search.findsWitness()) {
      return Convexity.NONCONVEX;
    }
    return !degrees.of(side).exceeds(Degree.SMOOTH) && search.provesConvex()
        ? Convexity.CONVEX
        : Convexity.UNKNOWN;
  }

  private boolean isUncertain(int node) {
    return reduced.graph().dependsOn(node, Dependence.UNCERTAINTY)
        || reduced.graph().dependsOn(node, Dependence.STATISTICS);
  }

  private BitSet nonlinearDecisions() {
    Graph graph = reduced.graph();
    BitSet nonlinear = new BitSet();
    int[] atoms =
        reduced
            .functions()
            .filter(each -> degree(each.value()).exceeds(Degree.LINEAR))
            .flatMapToInt(each -> Arrays.stream(each.value().atoms()))
            .filter(atom -> degrees.of(atom).exceeds(Degree.LINEAR))
            .toArray();
    graph.neededBy(atoms).stream()
        .filter(reduced::isDecision)
        .forEach(node -> nonlinear.set(graph.detail(node, Decision.class).index()));
    return nonlinear;
  }
}
