package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Every real root of a square system within its bounds, by branch and prune with interval Newton.
 */
public final class RootSearch {
  private static final int MOST_ROOTS = 10_000;

  /**
   * Once some box is left for good the list cannot be shown to be whole, and only so many more are
   * searched.
   */
  private static final int MOST_IN_VAIN = 20_000;

  /** A side is not split below this share of its size, or of {@link #LEAST_SIZE}. */
  private static final double NARROWEST = 1e-9;

  private static final double LEAST_SIZE = 1e-3;

  /** Boxes that are left within this share of their size, or of 1, of each other count as one. */
  private static final double NEAR = 1e-5;

  private static final double FAR = 1e4;
  private static final int MOST_STEPS = 30;

  /**
   * What a search found. Every root lies in one of its boxes if it is finished.
   *
   * @param proved disjoint boxes with exactly one root each
   * @param doubtful tiny boxes with any number of roots, as around a double one
   * @param finished whether nothing else is left
   */
  public record Roots(
      List<Interval[]> proved, List<Interval[]> doubtful, boolean finished, long nodes) {}

  /** A root in a tight box, and a wider one that has no other. */
  private record Isolated(Interval[] tight, Interval[] wide) {}

  private final IntervalProgram program;
  private final Circuit circuit;
  private final Interval[] limits;
  private final int[] equations;
  private final int[] variables;
  private final Deque<Interval[]> open = new ArrayDeque<>();
  private final List<Isolated> isolated = new ArrayList<>();
  private final List<Interval[]> doubtful = new ArrayList<>();
  private boolean tooFar;

  private RootSearch(IntervalProgram program) {
    this.program = program;
    this.circuit = program.circuit();
    this.equations = program.equations();
    this.variables = program.unfixed();
    this.limits = program.limitsUnder(Double.POSITIVE_INFINITY);
    Arrays.stream(equations).forEach(row -> limits[row] = Operation.ZERO);
  }

  /** The program must be {@link IntervalProgram#isSquare square}. */
  public static Roots of(IntervalProgram program, BooleanSupplier isOver) {
    return new RootSearch(program).run(isOver);
  }

  private Roots run(BooleanSupplier isOver) {
    open.add(program.box());
    long nodes = 0;
    int inVain = 0;
    while (!open.isEmpty()
        && isolated.size() < MOST_ROOTS
        && inVain < MOST_IN_VAIN
        && !isOver.getAsBoolean()) {
      Interval[] box = open.pop();
      nodes++;
      inVain += tooFar || !doubtful.isEmpty() || isFarOut(box) ? 1 : 0;
      if (narrow(box) && !joinsACluster(box)) {
        divide(box);
      }
    }
    return new Roots(
        isolated.stream().map(Isolated::tight).filter(this::mayBeAllowed).toList(),
        List.copyOf(doubtful),
        open.isEmpty() && !tooFar,
        nodes);
  }

  /** Whether a box lies a long way toward a bound that is missing. */
  private boolean isFarOut(Interval[] box) {
    return Arrays.stream(variables)
        .anyMatch(j -> !program.bounds(j).isBounded() && box[j].magnitude() > FAR);
  }

  private boolean mayBeAllowed(Interval[] root) {
    Valuation values = new Valuation(circuit, root);
    return Boxes.meet(root, program.box())
        && IntStream.range(1, limits.length)
            .noneMatch(row -> values.ofFunction(row).intersection(limits[row]).isEmpty());
  }

  private boolean narrow(Interval[] box) {
    for (int step = 0; step < MOST_STEPS; step++) {
      Interval[] before = box.clone();
      if (!new Ranges(circuit, box).narrow(box, limits)) {
        return false;
      }
      Slopes slopes = new Slopes(circuit, box);
      if (newton(slopes, box) == Newton.Finding.NONE
          || !Arrays.stream(equations)
              .allMatch(row -> MeanValue.narrow(slopes, row, Operation.ZERO, box))) {
        return false;
      }
      if (!Boxes.hasShrunk(before, box, 0.7)) {
        break;
      }
    }
    return true;
  }

  private Newton.Finding newton(Slopes slopes, Interval[] box) {
    if (!Arrays.stream(equations).allMatch(row -> slopes.values().is(row, Regularity.CONTINUOUS))) {
      return Newton.Finding.UNKNOWN;
    }
    Interval[][] jacobian = new Interval[equations.length][variables.length];
    for (int i = 0; i < equations.length; i++) {
      Interval[] gradient = slopes.gradient(equations[i]);
      Arrays.setAll(jacobian[i], k -> gradient[variables[k]]);
    }
    Interval[] residuals =
        Arrays.stream(equations).mapToObj(slopes.atCentre()::ofFunction).toArray(Interval[]::new);
    return Newton.narrow(jacobian, residuals, variables, box);
  }

  /** Rounding blurs a multiple root over a range that would take all the search to split finely. */
  private boolean joinsACluster(Interval[] box) {
    if (doubtful.isEmpty()
        || Arrays.stream(variables).anyMatch(j -> Boxes.isSplittable(box[j], NEAR / 10, 1))) {
      return false;
    }
    Interval[] near = inflated(box, NEAR);
    boolean joins = doubtful.stream().anyMatch(cluster -> Boxes.meet(near, cluster));
    if (joins) {
      settle(box);
    }
    return joins;
  }

  private void divide(Interval[] box) {
    int variable = sideToSplit(box);
    if (variable < 0) {
      settle(box);
      return;
    }
    double cut = Boxes.cut(box[variable]);
    for (Interval half : List.of(Interval.atLeast(cut), Interval.atMost(cut))) {
      Interval[] part = Boxes.with(box, variable, box[variable].intersection(half));
      // Far parts wait, so that roots of ordinary size are found first.
      if (Boxes.isVast(box[variable])) {
        open.addLast(part);
      } else {
        open.push(part);
      }
    }
  }

  /**
   * The one with the greatest shares of the equations' widths (Trombettoni and others, AAAI 2011),
   * or -1.
   */
  private int sideToSplit(Interval[] box) {
    Slopes slopes = new Slopes(circuit, box);
    double[] scores = new double[box.length];
    for (int row : equations) {
      Interval[] gradient = slopes.gradient(row);
      IntToDoubleFunction smear =
          j -> gradient[j].magnitude() == 0 ? 0 : gradient[j].magnitude() * box[j].width();
      double total = Arrays.stream(variables).mapToDouble(smear).sum();
      boolean telling =
          slopes.values().is(row, Regularity.CONTINUOUS) && total > 0 && Double.isFinite(total);
      double widths =
          Arrays.stream(variables).mapToDouble(j -> Math.min(box[j].width(), Boxes.FARTHEST)).sum();
      for (int j : variables) {
        scores[j] +=
            telling
                ? smear.applyAsDouble(j) / total
                : Math.min(box[j].width(), Boxes.FARTHEST) / widths;
      }
    }
    return Arrays.stream(variables)
        .filter(j -> Boxes.isSplittable(box[j], NARROWEST, LEAST_SIZE))
        .boxed()
        .max(
            Comparator.comparingDouble(
                j ->
                    box[j].isBounded()
                        ? scores[j]
                        : equations.length + 1 / (1 + box[j].abs().low())))
        .orElse(-1);
  }

  private void settle(Interval[] box) {
    if (!Boxes.isBounded(box)) {
      tooFar = true;
    } else if (isolated.stream().noneMatch(known -> Boxes.isWithin(box, known.wide))
        && !isolate(box)) {
      doubt(box);
    }
  }

  /** Newton needs room around a root, so the box is inflated: by as much as still gives a proof. */
  private boolean isolate(Interval[] box) {
    for (double share = 1e-4; share > 1e-18; share /= 30) {
      Interval[] wide = inflated(box, share);
      Interval[] tight = wide.clone();
      Newton.Finding finding = newton(new Slopes(circuit, tight), tight);
      if (finding != Newton.Finding.UNKNOWN) {
        return finding == Newton.Finding.NONE || note(new Isolated(refined(tight), wide));
      }
    }
    return false;
  }

  private Interval[] inflated(Interval[] box, double share) {
    Interval[] wide = box.clone();
    for (int j : variables) {
      double margin = share * Math.max(1, box[j].magnitude());
      wide[j] = box[j].plus(new Interval(-margin, margin));
    }
    return wide;
  }

  private Interval[] refined(Interval[] root) {
    for (int step = 0; step < MOST_STEPS; step++) {
      Interval[] before = root.clone();
      newton(new Slopes(circuit, root), root);
      if (!Boxes.hasShrunk(before, root, 0.9)) {
        break;
      }
    }
    return root;
  }

  /** False if it cannot be told whether the root is a new one. */
  private boolean note(Isolated root) {
    for (Isolated known : isolated) {
      if (Boxes.meet(root.tight, known.tight)) {
        return Boxes.isWithin(root.tight, known.wide) || Boxes.isWithin(known.tight, root.wide);
      }
    }
    isolated.add(root);
    return true;
  }

  private void doubt(Interval[] box) {
    Interval[] near = inflated(box, NEAR);
    for (int k = doubtful.size() - 1; k >= 0; k--) {
      Interval[] cluster = doubtful.get(k);
      if (Boxes.meet(near, cluster)) {
        Arrays.setAll(cluster, j -> cluster[j].hull(box[j]));
        return;
      }
    }
    doubtful.add(box);
  }
}
