package io.ulam.solve;

import io.ulam.diagnose.Degree;
import io.ulam.diagnose.Degrees;
import io.ulam.diagnose.Diagnosis;
import io.ulam.diagnose.ProblemClass;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.interval.Interval;
import io.ulam.problem.Problem;
import io.ulam.problem.Unknown;
import io.ulam.refusal.Refusal;
import io.ulam.solve.evolve.Archipelago;
import io.ulam.solve.evolve.SearchSpace;
import io.ulam.solve.local.NonlinearProgram;
import io.ulam.solve.local.Tactic;
import io.ulam.solve.mixed.Discreteness;
import io.ulam.solve.multistart.Multistart;
import io.ulam.solve.multistart.Region;
import io.ulam.transform.NonlinearForm;
import io.ulam.value.ExcelError;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A problem in the form that the local methods take, with what is known of its shape. */
public record Nonlinear(
    ReducedProblem reduced, ProblemClass problemClass, NonlinearForm form, double[] start) {
  /**
   * A kink or a jump nearer than this share of a decision's size spoils a test made with slopes.
   */
  private static final double CLEAR = 1e-6;

  private static final int MOST_CHOICES_FOR_TREE = 16;
  private static final int MOST_NAMED = 5;

  public static Nonlinear of(ReducedProblem reduced) {
    NonlinearProgram.Shape shape =
        Diagnosis.hasConvexFunctions(reduced)
            ? NonlinearProgram.Shape.CONVEX
            : Diagnosis.isConvex(reduced)
                ? NonlinearProgram.Shape.CONVEX_REGION
                : NonlinearProgram.Shape.GENERAL;
    NonlinearForm form = new NonlinearForm(reduced, shape);
    return new Nonlinear(
        reduced,
        Diagnosis.classOf(reduced),
        form,
        form.program()
            .box()
            .nearest(reduced.problem().unknowns().stream().mapToDouble(Unknown::start).toArray()));
  }

  public Nonlinear startingAt(double[] point) {
    return new Nonlinear(reduced, problemClass, form, point);
  }

  Problem problem() {
    return reduced.problem();
  }

  NonlinearProgram program() {
    return form.program();
  }

  boolean isSmooth() {
    return problemClass != ProblemClass.NSP;
  }

  /** Whether some decision that is not fixed has a type that a relaxation leaves out. */
  boolean isDiscrete() {
    return problem().unknowns().stream()
        .anyMatch(each -> (each.integer() || each.semicontinuous()) && each.fixed().isEmpty());
  }

  /**
   * The engine that {@code auto} takes first. A tree over relaxations is no use where those say
   * little, or where it may be vast.
   */
  Engine bestEngine() {
    Discreteness discrete = discreteness();
    boolean blind =
        !isSmooth()
            || !discrete.permutations().isEmpty()
            || discrete.integers().cardinality() + discrete.gaps().size() > MOST_CHOICES_FOR_TREE;
    boolean evolves =
        isDiscrete()
            && blind
            && program().shape() != NonlinearProgram.Shape.CONVEX
            && program().variables() <= Archipelago.MOST_VARIABLES;
    return evolves ? Engine.EVOLUTIONARY : bestLocalEngine();
  }

  Engine bestLocalEngine() {
    boolean proves =
        isDiscrete() ? program().shape() == NonlinearProgram.Shape.CONVEX : program().isConvex();
    return proves || program().variables() > Multistart.MOST_VARIABLES
        ? Engine.of(tactics(Engine.AUTO, LocalOptions.DEFAULT).get(0).method())
        : Engine.MULTISTART;
  }

  List<Tactic> tactics(Engine engine, LocalOptions options) {
    return options.tactics(engine, program().variables() + program().rows(), isSmooth());
  }

  /** Where starts are drawn: within the bounds, and those that the constraints imply. */
  Region region(long seed) {
    return new Region(
        program().narrowed(program().box(), unused -> false).orElse(program().box()),
        start(),
        seed);
  }

  public SearchSpace searchSpace(long seed) {
    Degrees degrees = new Degrees(reduced.graph(), reduced.atoms());
    int[] curved =
        Arrays.stream(reduced.atoms()).filter(atom -> !reduced.isDecision(atom)).toArray();
    return new SearchSpace(
        program(),
        discreteness(),
        region(seed),
        decisionsUnder(degrees.breaks()),
        decisionsUnder(curved));
  }

  private BitSet decisionsUnder(int[] nodes) {
    Graph graph = reduced.graph();
    BitSet decisions = new BitSet();
    graph.neededBy(nodes).stream()
        .filter(reduced::isDecision)
        .forEach(node -> decisions.set(graph.detail(node, Decision.class).index()));
    return decisions;
  }

  void requireAtMost(int decisions, Engine engine) {
    if (program().variables() > decisions) {
      throw new Refusal(
          "--engine " + engine.key(),
          "it takes up to %d decisions, and this model has %d"
              .formatted(decisions, program().variables()),
          "Use --engine interior");
    }
  }

  Discreteness discreteness() {
    BitSet integers = new BitSet();
    SortedMap<Integer, Interval> gaps = new TreeMap<>();
    for (int index = 0; index < program().variables(); index++) {
      Unknown unknown = problem().unknowns().get(index);
      integers.set(index, unknown.integer() && unknown.fixed().isEmpty());
      if (unknown.semicontinuous()
          && unknown.fixed().isEmpty()
          && (unknown.lower() > 0 || unknown.upper() < 0)) {
        gaps.put(
            index,
            unknown.lower() > 0
                ? new Interval(0, unknown.lower())
                : new Interval(unknown.upper(), 0));
      }
    }
    return new Discreteness(
        integers,
        gaps,
        problem().permutations().stream()
            .map(group -> group.members().stream().mapToInt(Integer::intValue).toArray())
            .toList());
  }

  /** Whether every test, extreme and lookup goes the same way all around a point. */
  boolean isSmoothNear(double[] x) {
    return isSmooth()
        || Diagnosis.classOf(
                ReducedProblem.of(
                    problem()
                        .within(
                            j ->
                                Interval.of(x[j])
                                    .plus(
                                        new Interval(-1, 1)
                                            .times(CLEAR * program().box().extent(j, x[j]))))))
            != ProblemClass.NSP;
  }

  Optional<String> warningOfJumps() {
    if (isSmooth()) {
      return Optional.empty();
    }
    Degrees degrees = new Degrees(reduced.graph(), reduced.atoms());
    List<String> cells =
        reduced
            .functions()
            .filter(function -> degrees.of(function.value()) == Degree.DISCONTINUOUS)
            .flatMapToInt(
                function -> Arrays.stream(degrees.causes(function.value(), Diagnosis.MOST_CAUSES)))
            .mapToObj(problem().places()::name)
            .distinct()
            .limit(Diagnosis.MOST_CAUSES)
            .toList();
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The model may jump at %s. A local method follows slopes and cannot see past a jump, so it may miss better answers."
                .formatted(String.join(", ", cells)));
  }

  Optional<String> warningOfMissingBounds(Region region) {
    List<String> keys =
        IntStream.range(0, program().variables())
            .filter(j -> !Double.isFinite(region.box().upper()[j] - region.box().lower()[j]))
            .mapToObj(
                j ->
                    "%s from %s to %s"
                        .formatted(
                            problem().unknowns().get(j).key(),
                            roughly(region.value(j, 0)),
                            roughly(region.value(j, 1))))
            .toList();
    String more =
        keys.size() > MOST_NAMED
            ? ", and %d more likewise".formatted(keys.size() - MOST_NAMED)
            : "";
    return keys.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Where a bound is missing, points were drawn from an assumed range: %s%s. Bounds would make the search surer."
                .formatted(
                    String.join(", ", keys.subList(0, Math.min(MOST_NAMED, keys.size()))), more));
  }

  private static String roughly(double number) {
    return new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** For a model that is an error, or has no slopes, wherever it was tried. */
  Refusal undefined() {
    double[] x = start();
    Graph graph = reduced.graph();
    int[] roots = problem().roots();
    Evaluation values =
        new Evaluation(graph, roots, node -> x[graph.detail(node, Decision.class).index()]);
    String cure = "Give the decisions starting values, or bounds, at which it is a number";
    return Arrays.stream(roots)
        .filter(root -> !Double.isFinite(values.value(root)))
        .mapToObj(
            root ->
                new Refusal(
                    problem().places().where(graph.origin(values.sourceOfError(root))),
                    "it is %s at the starting values, and no point near them was found where the model has no error"
                        .formatted(ExcelError.decode(values.value(root)).text()),
                    cure))
        .findFirst()
        .orElseGet(
            () ->
                new Refusal(
                    problem().title(),
                    "the model has no slopes at the starting values, or near them",
                    "Start it elsewhere"));
  }
}
