package io.ulam.solve.interval;

import io.ulam.diagnose.Condition;
import io.ulam.diagnose.ReducedProblem;
import io.ulam.graph.Graph;
import io.ulam.graph.Subgraph;
import io.ulam.interval.Interval;
import io.ulam.problem.Problem;
import io.ulam.problem.Unknown;
import io.ulam.solve.mixed.Discreteness;
import io.ulam.storage.NumberDigest;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem as the interval methods take it. It is made from the problem's own nodes and bounds, so
 * no rounding by a reduction comes between the user's formulas and a proof. Function 0 is the
 * objective to minimize, and each other is a row's left side less its right.
 */
public final class IntervalProgram implements Serializable {
  static final int OBJECTIVE = 0;

  private static final long serialVersionUID = 1;

  /** A bound covers the points that miss a row by this much too. */
  private static final double SLACK = 1e-9;

  /** Or by this share of the row's constant, if that is more. */
  private static final double RELATIVE_SLACK = 1e-13;

  private final Formulas formulas;
  private final Circuit circuit;
  private final Interval[] bounds;
  private final Interval[] limits;
  private final Interval[] loosened;
  private final Discreteness discreteness;
  private final BitSet permuted = new BitSet();

  /** The problem must have no {@link #obstacles}. */
  public IntervalProgram(ReducedProblem reduced, Discreteness discreteness) {
    Problem problem = reduced.problem();
    int rows = reduced.rows().size();
    this.discreteness = discreteness;
    this.bounds = problem.unknowns().stream().map(Unknown::range).toArray(Interval[]::new);
    this.limits =
        Stream.concat(Stream.of(Interval.ALL), reduced.rows().stream().map(Condition::allowed))
            .toArray(Interval[]::new);
    this.formulas =
        new Formulas(
            Subgraph.of(problem.graph(), roots(problem), Map.of()), problem.sign(), limits);
    this.circuit = formulas.circuit(bounds.length);
    this.loosened = limits.clone();
    for (int row = 0; row < rows; row++) {
      double slack =
          Math.max(SLACK, RELATIVE_SLACK * Math.abs(reduced.rows().get(row).value().constant()));
      loosened[row + 1] = limits[row + 1].plus(new Interval(-slack, slack));
    }
    discreteness.permutations().forEach(group -> Arrays.stream(group).forEach(permuted::set));
  }

  /** The objective, and then both sides of each condition. */
  private static int[] roots(Problem problem) {
    int objective =
        problem.optimizes() ? problem.goal().orElseThrow().node() : problem.builder().constant(0);
    return IntStream.concat(
            IntStream.of(objective),
            problem.conditions().stream()
                .flatMapToInt(row -> IntStream.of(row.left(), row.right())))
        .toArray();
  }

  /** The origins of the operations that have no interval form. */
  public static int[] obstacles(Problem problem) {
    Graph graph = problem.graph();
    return graph.neededBy(problem.roots()).stream()
        .filter(node -> !CircuitBuilder.takes(graph.op(node)))
        .map(graph::origin)
        .distinct()
        .toArray();
  }

  /** Whether it has as many equations as decisions that are not fixed, and those are continuous. */
  public boolean isSquare() {
    return isContinuous() && unfixed().length > 0 && equations().length == unfixed().length;
  }

  /** Whether it has continuous decisions and no equation. */
  public boolean hasOnlyInequalities() {
    return isContinuous() && equations().length == 0;
  }

  /** It differs for a problem with any other formula, number, bound or type. */
  public String fingerprint() {
    NumberDigest digest = new NumberDigest();
    digest.add(discreteness.marks());
    Stream.of(bounds, limits)
        .forEach(
            each ->
                digest.add(
                    Arrays.stream(each)
                        .flatMapToDouble(range -> DoubleStream.of(range.low(), range.high()))
                        .toArray()));
    formulas.addTo(digest);
    return "interval " + digest.text();
  }

  Formulas formulas() {
    return formulas;
  }

  Circuit circuit() {
    return circuit;
  }

  Discreteness discreteness() {
    return discreteness;
  }

  int functions() {
    return limits.length;
  }

  Interval[] box() {
    return bounds.clone();
  }

  Interval bounds(int variable) {
    return bounds[variable];
  }

  /** Of each function, as stated. */
  Interval[] limits() {
    return limits.clone();
  }

  Interval loosened(int function) {
    return loosened[function];
  }

  /** The loosened limits, with the objective held to a ceiling. */
  Interval[] limitsUnder(double ceiling) {
    return Boxes.with(loosened, OBJECTIVE, Interval.atMost(ceiling));
  }

  int[] equations() {
    return IntStream.range(1, limits.length).filter(row -> limits[row].isPoint()).toArray();
  }

  int[] unfixed() {
    return IntStream.range(0, bounds.length).filter(j -> !bounds[j].isPoint()).toArray();
  }

  boolean isContinuous() {
    return discreteness.integers().isEmpty() && discreteness.gaps().isEmpty();
  }

  boolean isContinuous(int variable) {
    return !discreteness.integers().get(variable) && !discreteness.gaps().containsKey(variable);
  }

  boolean isPermuted(int variable) {
    return permuted.get(variable);
  }

  /** Moves the ends of a box in to values that the decisions can take. */
  boolean tighten(Interval[] box) {
    if (!isContinuous()) {
      System.arraycopy(
          Boxes.of(discreteness.tightened(Boxes.ends(box), List.of())), 0, box, 0, box.length);
    }
    for (Interval side : box) {
      if (side.isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
