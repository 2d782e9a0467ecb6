package io.ulam.solve.evolve;

import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.LocalSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one epoch works with: the kernel, the local methods, dice, and a count of its work. */
final class Lab {
  /** What making and sorting a point costs, beside computing it. */
  private static final int POINT_WORK = 20;

  private static final int BATCH_WORK = 300;

  /** Thrown at the time limit, or on Ctrl-C. */
  static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final SearchSpace space;
  final Dice dice;
  private final BooleanSupplier isOver;
  private @Nullable LocalSearch local;
  private @Nullable Member best;
  private long work;
  private long evaluations;

  Lab(SearchSpace space, Dice dice, BooleanSupplier isOver) {
    this.space = space;
    this.dice = dice;
    this.isOver = isOver;
  }

  /** In the units of the local methods. */
  static long workPerPoint(SearchSpace space) {
    return (long) POINT_WORK + space.box.size() / 2 + space.merit().operations() / 3;
  }

  long work() {
    return work;
  }

  long evaluations() {
    return evaluations;
  }

  void spend(long more) {
    work += more;
    if (best != null && isOver()) {
      throw new OutOfTime();
    }
  }

  boolean isOver() {
    return isOver.getAsBoolean();
  }

  /** The best of all that it has computed. */
  Optional<Member> best() {
    return Optional.ofNullable(best);
  }

  /** Computes points all at once. */
  List<Member> appraise(List<double[]> points) {
    List<Member> members = new ArrayList<>(points.size());
    space
        .merit()
        .run(
            points,
            (first, count, memory, offsets) -> {
              for (int k = 0; k < count; k++) {
                double objective = memory[offsets[0] + k];
                double violation = memory[offsets[1] + k];
                boolean sound = Double.isFinite(objective) && Double.isFinite(violation);
                members.add(
                    new Member(
                        points.get(first + k),
                        sound ? objective : Double.POSITIVE_INFINITY,
                        sound ? violation : Double.POSITIVE_INFINITY));
              }
            });
    for (Member member : members) {
      best = best == null ? member : best.orBetter(member);
    }
    evaluations += points.size();
    spend(BATCH_WORK + (points.size() + 4) * workPerPoint(space));
    return members;
  }

  Member appraise(double[] point) {
    return appraise(List.of(point)).get(0);
  }

  /** The first of the best among some points. */
  Member bestOf(List<double[]> points) {
    return Collections.min(appraise(points), Member.BEST_FIRST);
  }

  /** Where a local method ends. */
  Member locally(Function<LocalSearch, LocalResult> search) {
    if (local == null) {
      local = new LocalSearch(space.program, isOver);
    }
    LocalResult result = search.apply(local);
    work += result.work();
    return appraise(result.point());
  }
}
