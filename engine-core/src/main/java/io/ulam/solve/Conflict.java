package io.ulam.solve;

import io.ulam.problem.Problem;
import io.ulam.problem.Row;
import io.ulam.solve.linear.Clock;
import io.ulam.transform.Formulation;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Constraints that cannot hold together, given the variables' own bounds and types.
 *
 * @param irreducible whether it was shown that the rest can hold without any one of them
 */
record Conflict(List<Row> rows, boolean irreducible) {
  /** The search may take this long, or ten times as long as the proof did. */
  private static final double LEAST_SECONDS = 20;

  /** The problem is known to be infeasible. */
  static Conflict of(Problem problem, Formulation formulation, Clock solve) {
    List<Row> all = problem.conditions();
    return among(
        problem,
        clock -> {
          BitSet proof = ElasticProgram.rowsOfProof(formulation.program().linear(), clock.left());
          return IntStream.range(0, all.size())
              .filter(row -> formulation.rows()[row] >= 0 && proof.get(formulation.rows()[row]))
              .mapToObj(all::get)
              .toList();
        },
        solve);
  }

  /** The same, beginning with some suspects if those alone cannot hold. */
  static Conflict among(Problem problem, Function<Clock, List<Row>> suspicion, Clock solve) {
    Search search =
        new Search(problem, solve.forAtMost(Math.max(LEAST_SECONDS, 10 * solve.secondsUsed())));
    List<Row> all = problem.conditions();
    List<Row> suspects = suspicion.apply(search.clock);
    List<Row> rows =
        search.reduce(
            suspects.size() < all.size() && search.cannotHold(suspects, false) ? suspects : all);
    return new Conflict(rows, !search.inDoubt);
  }

  List<String> keys() {
    return rows.stream().map(Row::key).toList();
  }

  Optional<String> warning() {
    return irreducible
        ? Optional.empty()
        : Optional.of(
            "The constraints of the conflict cannot hold together, but it was not shown that each of them is needed for that.");
  }

  private static final class Search {
    private final Problem problem;
    private final Clock clock;
    private boolean inDoubt;

    Search(Problem problem, Clock clock) {
      this.problem = problem;
      this.clock = clock;
    }

    /**
     * A deletion filter (Chinneck, <i>Feasibility and Infeasibility in Optimization</i>, 2008, ch.
     * 6). It tries to drop more rows at once after each success and fewer after a failure, so a few
     * among many are found quickly.
     */
    List<Row> reduce(List<Row> conflicting) {
      List<Row> kept = conflicting;
      int needed = 0;
      for (int step = 1; needed < kept.size(); ) {
        int end = Math.min(kept.size(), needed + step);
        List<Row> rest =
            Stream.concat(kept.subList(0, needed).stream(), kept.subList(end, kept.size()).stream())
                .toList();
        if (cannotHold(rest, end == needed + 1)) {
          kept = rest;
          step *= 2;
        } else if (end == needed + 1) {
          needed++;
          step = 1;
        } else {
          step = (end - needed) / 2;
        }
        if (clock.isOver()) {
          inDoubt |= needed < kept.size();
          break;
        }
      }
      return kept;
    }

    /**
     * True only on a proof. Where the answer decides that a row is needed, the lack of one is
     * noted.
     */
    boolean cannotHold(List<Row> rows, boolean decisive) {
      Status status = Solver.feasibility(problem.keepingOnly(rows), clock);
      inDoubt |= decisive && status == Status.NO_SOLUTION;
      return status == Status.INFEASIBLE;
    }
  }
}
