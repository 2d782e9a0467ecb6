package io.ulam.solve;

import io.ulam.interval.Interval;
import io.ulam.solve.interval.InnerBox;
import io.ulam.solve.interval.IntervalBounding;
import io.ulam.solve.interval.RootSearch;
import io.ulam.solve.linear.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The interval engine's answers to a problem with nothing to optimize. */
final class IntervalSystems {
  /** Roots that agree in a decision to this share of its size, or of 1, are sorted by the next. */
  private static final double SAME = 1e-9;

  private final Nonlinear nonlinear;
  private final List<String> warnings;

  /** It adds to the warnings. */
  IntervalSystems(Nonlinear nonlinear, List<String> warnings) {
    this.nonlinear = nonlinear;
    this.warnings = warnings;
  }

  /** Those that are proved, or that the user's formulas bear out. */
  SolutionSet.Roots roots(RootSearch.Roots found, Clock clock) {
    List<SolutionSet.Root> roots =
        Stream.concat(
                found.proved().stream().map(box -> root(box, true)),
                found.doubtful().stream().map(box -> root(box, false)))
            .filter(root -> root.proved() || root.answer().isFeasible())
            .toList();
    long unproved = roots.stream().filter(root -> !root.proved()).count();
    int unlisted = found.proved().size() + found.doubtful().size() - roots.size();
    if (!found.finished()) {
      warnings.add(
          (clock.isOver() ? Solver.warningOfStop(clock) + " " : "")
              + "Boxes are left, so there may be other roots."
              + (clock.isOver() ? "" : " A bound may be missing, or the roots may be too many."));
    }
    if (unproved > 0) {
      warnings.add(
          "%d of the solutions meet the equations within the tolerance, but are not proved to be single roots. Each may stand for a multiple root, for several, or for none."
              .formatted(unproved));
    }
    long steep = roots.stream().filter(root -> !root.answer().isFeasible()).count();
    if (steep > 0) {
      warnings.add(
          "At %d of the proved roots the equations are so steep that rounding leaves them off by more than 1e-6. Dividing them by their size would mend that."
              .formatted(steep));
    }
    if (unlisted > 0) {
      warnings.add(
          "In %d small boxes a root was neither found nor ruled out, as happens at a pole or a jump."
              .formatted(unlisted));
    }
    return new SolutionSet.Roots(
        sorted(roots, 0), found.finished() && unproved == 0 && unlisted == 0);
  }

  private SolutionSet.Root root(Interval[] box, boolean proved) {
    double[] point = Arrays.stream(box).mapToDouble(IntervalSystems::plainest).toArray();
    Answer answer = Answer.at(nonlinear.reduced(), point);
    return new SolutionSet.Root(
        answer.isFeasible()
            ? answer
            : Answer.at(
                nonlinear.reduced(), Arrays.stream(box).mapToDouble(Interval::centre).toArray()),
        List.of(box),
        proved);
  }

  /** The whole number in a range, so that a root at 0 is not shown as 1e-17; else its centre. */
  private static double plainest(Interval range) {
    return range.contains(Math.rint(range.centre())) ? Math.rint(range.centre()) : range.centre();
  }

  /**
   * By one decision, and each run of equal values by the next, so that rounding does not decide the
   * order.
   */
  private static List<SolutionSet.Root> sorted(List<SolutionSet.Root> roots, int decision) {
    if (roots.size() < 2 || decision == roots.get(0).box().size()) {
      return roots;
    }
    ToDoubleFunction<SolutionSet.Root> value = root -> root.answer().values()[decision];
    List<SolutionSet.Root> ordered =
        roots.stream().sorted(Comparator.comparingDouble(value)).toList();
    List<SolutionSet.Root> all = new ArrayList<>();
    for (int end = 1; end <= ordered.size(); end++) {
      double first = value.applyAsDouble(ordered.get(all.size()));
      if (end == ordered.size()
          || value.applyAsDouble(ordered.get(end)) - first > SAME * Math.max(1, Math.abs(first))) {
        all.addAll(sorted(ordered.subList(all.size(), end), decision + 1));
      }
    }
    return all;
  }

  Optional<SolutionSet> innerBox(Answer feasible, IntervalBounding bounding, Clock clock) {
    Optional<Interval[]> box = InnerBox.around(feasible.values(), bounding, clock::isOver);
    if (clock.isOver()) {
      warnings.add(Solver.warningOfStop(clock));
    } else if (box.isEmpty()) {
      warnings.add(
          "No box was proved to lie inside the constraints. They may leave no room around the answer.");
    }
    return box.map(sides -> new SolutionSet.Inner(List.of(sides)));
  }
}
