package io.ulam.solve.integer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Checkpoint;
import io.ulam.solve.tree.Descent;
import io.ulam.solve.tree.Incumbent;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Saving;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.Subtree;
import io.ulam.solve.tree.TreeSearch;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

/** Real solvers, made to pause and split at every node, against enumeration. */
class BranchAndCutPropertiesTest {
  private static final Pacing HURRIED = new Pacing(0, 0, 0, 0, 0);

  private static TreeSearch.Outcome assertSolved(
      SmallProgram small, List<Cutter> racers, int lanes, double gap, Optional<SaveFile> file) {
    double optimum = small.optimum();
    double noise = Double.isFinite(optimum) ? 1e-7 * Math.max(1, Math.abs(optimum)) : 0;
    LinearSolver.Limits limits = new LinearSolver.Limits(Double.POSITIVE_INFINITY, gap);
    Checkpoint.Subject subject =
        new Checkpoint.Subject(
            Fingerprint.of(small.program()), small.program().linear().columns(), new double[0]);
    try (Workers workers = new ThreadWorkers(2, OptionalInt.of(lanes))) {
      TreeSearch.Outcome outcome =
          TreeSearch.run(
              new BranchAndCut(small.program(), racers, gap),
              small::objective,
              Clock.start(limits),
              new Staffing(
                  () -> workers,
                  HURRIED,
                  standing -> assertThat(standing.bound()).isLessThanOrEqualTo(optimum + noise)),
              file.map(saved -> new Saving(saved, subject, Checkpoint.read(saved))));
      assertThat(outcome.trouble()).isEmpty();
      assertThat(outcome.settled()).isTrue();
      assertThat(outcome.bound()).isLessThanOrEqualTo(optimum + noise);
      double found = outcome.incumbent().map(Incumbent::objective).orElse(Double.POSITIVE_INFINITY);
      assertThat(found).isBetween(optimum - noise, optimum + limits.allowedGap(found));
      return outcome;
    }
  }

  @Property(tries = 40, seed = "1")
  void leavesThatAreGivenUpAreAllSearched(
      @ForAll long seed,
      @ForAll SmallProgram.Shape shape,
      @ForAll @IntRange(min = 2, max = 5) int lanes) {
    TreeSearch.Outcome outcome =
        assertSolved(
            SmallProgram.random(seed, shape),
            List.of(Cutter.SCIP_LEAN),
            lanes,
            1e-6,
            Optional.empty());
    Statistics.collect(outcome.effort().subtrees() > 2);
    Statistics.coverage(split -> split.check(true).percentage(share -> share > 50));
  }

  @Property(tries = 10, seed = "2")
  void aSolverThatCannotGiveUpLeavesGetsBoxes(@ForAll long seed, @ForAll boolean highs) {
    SmallProgram small = SmallProgram.random(seed, SmallProgram.Shape.LINEAR);
    Cutter cutter = !highs && Cutter.CP_SAT.takes(small.program()) ? Cutter.CP_SAT : Cutter.HIGHS;
    BranchAndCut bounding = new BranchAndCut(small.program(), List.of(cutter), 1e-6);
    Descent.Budget untilSplit =
        new Descent.Budget(Double.POSITIVE_INFINITY, 5, Double.POSITIVE_INFINITY, () -> false);
    double optimum = small.optimum();
    double least;
    try (Descent splitter =
        bounding.begin(
            bounding.splitter(), Subtree.WHOLE, Double.POSITIVE_INFINITY, Optional.empty())) {
      Descent.Findings split = splitter.advance(Double.POSITIVE_INFINITY, untilSplit);
      least = split.prunedAt();
      for (Subtree box :
          split.state() == Descent.State.PAUSED
              ? splitter.remainder().orElseThrow().dealt(99)
              : List.<Subtree>of()) {
        try (Descent descent =
            bounding.begin(bounding.racers().get(0), box, least, Optional.empty())) {
          Descent.Findings found = descent.advance(least, untilSplit);
          assertThat(found.state()).isEqualTo(Descent.State.FINISHED);
          assertThat(found.bound()).isLessThanOrEqualTo(least);
          least = found.prunedAt();
        }
      }
    }
    assertThat(least)
        .isCloseTo(
            optimum, within(Double.isFinite(optimum) ? 1e-6 * Math.max(1, Math.abs(optimum)) : 0));
    assertSolved(small, List.of(cutter), 3, 1e-6, Optional.empty());
  }

  @Property(tries = 12, seed = "3")
  void aRaceEndsWithinTheGap(
      @ForAll long seed, @ForAll SmallProgram.Shape shape, @ForAll boolean rough) {
    SmallProgram small = SmallProgram.random(seed, shape);
    assertSolved(
        small,
        Cutter.RACERS.stream().filter(racer -> racer.takes(small.program())).toList(),
        3,
        rough ? 0.02 : 1e-6,
        Optional.empty());
  }

  @Property(tries = 8, seed = "4")
  void aCheckpointFromMidwayLeadsToTheOptimum(@ForAll long seed, @ForAll SmallProgram.Shape shape) {
    SmallProgram small = SmallProgram.random(seed, shape);
    MemoryFile file = new MemoryFile();
    assertSolved(small, List.of(Cutter.SCIP_LEAN), 3, 1e-6, Optional.of(file));
    for (int third = 1; third <= 2; third++) {
      assertSolved(
          small,
          List.of(Cutter.SCIP_LEAN),
          third,
          1e-6,
          Optional.of(MemoryFile.holding(file.written().get(third * file.written().size() / 3))));
    }
  }
}
