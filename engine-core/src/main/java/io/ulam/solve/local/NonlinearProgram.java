package io.ulam.solve.local;

import io.ulam.graph.Subgraph;
import io.ulam.interval.Interval;
import io.ulam.interval.Narrowing;
import io.ulam.solve.linear.LinearProgram;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Minimize one node of a graph, with some others between limits and the decisions in a box. */
public final class NonlinearProgram implements Serializable {
  private static final long serialVersionUID = 1;

  /** What is shown of a program's curvature, and so what a local method can prove. */
  public enum Shape {
    GENERAL,
    /** The objective and the feasible region are convex, so a local optimum is the optimum. */
    CONVEX_REGION,
    /**
     * Each limited function is convex too, so a least violation above 0 shows that no point is
     * feasible.
     */
    CONVEX
  }

  private final Subgraph functions;
  private final Box box;
  private final Box limits;
  private final Shape shape;
  private transient @Nullable Differentiated differentiated;
  private transient @Nullable LinearProgram linearRows;

  /**
   * Takes the functions of the decisions whose indexes are the box's.
   *
   * @param functions the objective, each row, and then any nodes that must merely be no error
   * @param limits of the rows, each with at least one that is finite
   */
  public NonlinearProgram(Subgraph functions, Box box, Box limits, Shape shape) {
    this.functions = functions;
    this.box = box;
    this.limits = limits;
    this.shape = shape;
  }

  public Subgraph functions() {
    return functions;
  }

  public Box box() {
    return box;
  }

  public Box limits() {
    return limits;
  }

  public int variables() {
    return box.size();
  }

  public int rows() {
    return limits.size();
  }

  public Shape shape() {
    return shape;
  }

  public boolean isConvex() {
    return shape != Shape.GENERAL;
  }

  /** Whether any feasible point is as good as another. */
  public boolean hasConstantObjective() {
    return functions.graph().isConstant(functions.roots()[0]);
  }

  /** Whether second derivatives are cheap enough to use. */
  public boolean hasExactHessian() {
    return differentiated().second().isPresent();
  }

  /**
   * The part of a box that hull consistency leaves; absent if it shows that no point there is
   * feasible.
   */
  public Optional<Box> narrowed(Box within, IntPredicate isInteger) {
    Interval[] ranges = new Interval[variables()];
    Arrays.setAll(ranges, j -> new Interval(within.lower()[j], within.upper()[j]));
    List<Narrowing.Requirement> requirements = new ArrayList<>();
    for (int root = 0; root < functions.roots().length; root++) {
      requirements.add(
          new Narrowing.Requirement(
              functions.roots()[root],
              root == 0 || root > rows() ? Interval.ALL : loosened(root - 1)));
    }
    Narrowing narrowing = new Narrowing(functions.graph(), ranges, isInteger, requirements);
    Arrays.setAll(ranges, narrowing::ofDecision);
    return narrowing.isContradicted()
        ? Optional.empty()
        : Optional.of(
            new Box(
                Arrays.stream(ranges).mapToDouble(Interval::low).toArray(),
                Arrays.stream(ranges).mapToDouble(Interval::high).toArray()));
  }

  /** A row's limits, with room for the rounding of its data, as in 0.1 + 0.2 = 0.3. */
  private Interval loosened(int row) {
    double low = limits.lower()[row];
    double high = limits.upper()[row];
    return new Interval(
        low - ScaledProblem.FEASIBLE * Math.max(1, Math.abs(low)),
        high + ScaledProblem.FEASIBLE * Math.max(1, Math.abs(high)));
  }

  /** The rows that are linear, with the box and the objective's linear terms. */
  public synchronized LinearProgram linearRows() {
    if (linearRows == null) {
      linearRows = LinearRows.of(this);
    }
    return linearRows;
  }

  /** Made once on each machine. */
  synchronized Differentiated differentiated() {
    if (differentiated == null) {
      differentiated = new Differentiated(this);
    }
    return differentiated;
  }
}
