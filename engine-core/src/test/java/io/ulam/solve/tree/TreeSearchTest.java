package io.ulam.solve.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.storage.SaveFile;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The driver, under faults that no real solver gives to order. The optima are from dynamic
 * programming.
 */
class TreeSearchTest {
  private static final Pacing HURRIED = new Pacing(0, 0, 0, 0, 0);
  private static final Knapsack.Fault NO_FAULT = (tuning, path) -> Knapsack.Mishap.NONE;
  private static final Checkpoint.Subject SUBJECT =
      new Checkpoint.Subject("knapsack", 9, new double[0]);

  private static Knapsack knapsack(long seed, Knapsack.Fault fault) {
    return Knapsack.random(seed, SUBJECT.variables(), fault);
  }

  private static TreeSearch.Outcome search(
      Knapsack problem,
      int lanes,
      LinearSolver.Limits limits,
      Consumer<Standing> watcher,
      Optional<SaveFile> file) {
    try (Workers workers = new ThreadWorkers(2, OptionalInt.of(lanes))) {
      return TreeSearch.run(
          problem,
          problem::objective,
          Clock.start(limits),
          new Staffing(() -> workers, HURRIED, watcher),
          file.map(saved -> new Saving(saved, SUBJECT, Checkpoint.read(saved))));
    }
  }

  private static TreeSearch.Outcome search(Knapsack problem, int lanes, Optional<SaveFile> file) {
    return search(
        problem,
        lanes,
        LinearSolver.Limits.DEFAULT,
        standing -> assertThat(problem.optimum()).isBetween(standing.bound(), standing.objective()),
        file);
  }

  private static void assertSolved(Knapsack problem, TreeSearch.Outcome outcome) {
    assertThat(outcome.settled()).isTrue();
    assertThat(outcome.incumbent().orElseThrow().objective()).isEqualTo(problem.optimum());
    assertThat(outcome.bound()).isEqualTo(problem.optimum());
  }

  @Property(tries = 30, seed = "1")
  void theBoundIsTrueAtEveryMomentOnAnyNumberOfLanes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int lanes) {
    Knapsack problem = knapsack(seed, NO_FAULT);
    TreeSearch.Outcome outcome = search(problem, lanes, Optional.empty());
    assertSolved(problem, outcome);
    assertThat(outcome.effort().discardedSeconds()).isZero();
    assertThat(outcome.effort().subtrees()).isGreaterThanOrEqualTo(lanes);
  }

  @ParameterizedTest
  @EnumSource(names = {"THROWS", "GIVES_UP", "FALSE_POINT"})
  void aTroubledSubtreeGoesToTheFallback(Knapsack.Mishap mishap) {
    Knapsack problem =
        knapsack(
            1,
            (tuning, path) ->
                tuning.equals(Knapsack.PLAIN) && path.size() == 3 ? mishap : Knapsack.Mishap.NONE);
    assertSolved(problem, search(problem, 3, Optional.empty()));
  }

  @ParameterizedTest
  @EnumSource(names = {"THROWS", "GIVES_UP", "FALSE_POINT"})
  void aSubtreeThatNoSolverSettlesStaysInTheBoundAndTheCheckpoint(Knapsack.Mishap mishap) {
    Knapsack problem =
        knapsack(
            1,
            (tuning, path) ->
                path.size() == 3 && path.stream().noneMatch(Limit::upper)
                    ? mishap
                    : Knapsack.Mishap.NONE);
    MemoryFile file = new MemoryFile();
    TreeSearch.Outcome outcome = search(problem, 3, Optional.of(file));
    assertThat(outcome.settled()).isFalse();
    assertThat(outcome.trouble()).isPresent();
    assertThat(outcome.bound()).isLessThan(problem.optimum());
    assertSolved(problem, search(knapsack(1, NO_FAULT), 2, Optional.of(file)));
  }

  @Test
  void aBoundThatAnAnswerBeatsProvesNothing() {
    Knapsack problem = knapsack(1, (tuning, path) -> Knapsack.Mishap.FALSE_BOUND);
    TreeSearch.Outcome outcome =
        search(problem, 1, LinearSolver.Limits.DEFAULT, standing -> {}, Optional.empty());
    assertThat(outcome.settled()).isFalse();
    assertThat(outcome.bound()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(outcome.trouble()).isPresent();
  }

  @Test
  void goesOnFromAnyCheckpointOnAnyNumberOfLanes() {
    Knapsack problem = knapsack(2, NO_FAULT);
    MemoryFile file = new MemoryFile();
    long nodes = search(problem, 4, Optional.of(file)).effort().nodes();
    assertThat(file.written()).hasSizeGreaterThan(5);
    for (int k = 0; k < file.written().size(); k += 1 + file.written().size() / 30) {
      assertSolved(
          problem,
          search(problem, 1 + k % 7, Optional.of(MemoryFile.holding(file.written().get(k)))));
    }
    TreeSearch.Outcome finished = search(problem, 2, Optional.of(file));
    assertSolved(problem, finished);
    assertThat(nodes).isPositive();
    assertThat(finished.effort().nodes()).isZero();
  }

  @Test
  void anInterruptLosesNoNode() {
    Knapsack problem = knapsack(3, NO_FAULT);
    MemoryFile file = new MemoryFile();
    AtomicBoolean stop = new AtomicBoolean();
    TreeSearch.Outcome stopped =
        search(
            problem,
            1,
            new LinearSolver.Limits(Double.POSITIVE_INFINITY, 0, stop::get),
            standing -> stop.set(standing.nodes() >= 100),
            Optional.of(file));
    assertThat(stopped.settled()).isFalse();
    assertThat(problem.optimum())
        .isBetween(stopped.bound(), stopped.incumbent().orElseThrow().objective());
    TreeSearch.Outcome resumed = search(problem, 1, Optional.of(file));
    assertSolved(problem, resumed);
    assertThat(resumed.effort().nodes())
        .isLessThan(search(problem, 1, Optional.empty()).effort().nodes());
  }

  @Test
  void aCheckpointOfAWiderGapProvesNoNarrowerOne() {
    Knapsack problem = knapsack(4, NO_FAULT);
    MemoryFile file = new MemoryFile();
    TreeSearch.Outcome rough =
        search(
            problem,
            2,
            new LinearSolver.Limits(Double.POSITIVE_INFINITY, 0.5),
            standing -> {},
            Optional.of(file));
    assertThat(rough.settled()).isTrue();
    assertThat(rough.bound()).isLessThan(problem.optimum());
    int written = file.written().size();
    assertThatThrownBy(() -> search(problem, 2, Optional.of(file)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("wider gap");
    assertThat(file.written()).hasSize(written);
  }

  @Test
  void whatWasFoundIsSavedIfTheWorkersCannotStart() {
    Knapsack problem = knapsack(4, NO_FAULT);
    MemoryFile file = new MemoryFile();
    Staffing none =
        new Staffing(
            () -> {
              throw new Refusal("--master", "it cannot be reached", "Check it");
            },
            new Pacing(0, 0, 0, 0, 100),
            standing -> {});
    assertThatThrownBy(
            () ->
                TreeSearch.run(
                    problem,
                    problem::objective,
                    Clock.start(LinearSolver.Limits.DEFAULT),
                    none,
                    Optional.of(new Saving(file, SUBJECT, Optional.empty()))))
        .hasMessageContaining("cannot be reached");
    assertThat(file.written()).hasSize(1);
  }

  @Test
  void aCheckpointThatCannotBeWrittenDoesNotEndTheSearch() {
    Knapsack problem = knapsack(5, NO_FAULT);
    SaveFile full =
        new SaveFile() {
          @Override
          public SaveFile beside(String word) {
            return this;
          }

          @Override
          public String where() {
            return "full";
          }

          @Override
          public Optional<byte[]> read() {
            return Optional.empty();
          }

          @Override
          public void write(byte[] content) {
            throw new Refusal("full", "the disk is full", "Make room");
          }
        };
    TreeSearch.Outcome outcome = search(problem, 2, Optional.of(full));
    assertSolved(problem, outcome);
    assertThat(outcome.warnings()).singleElement().asString().contains("the disk is full");
  }

  @Property(tries = 10, seed = "2")
  void aSolverThatCannotGiveUpLeavesIsSplitAnew(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int lanes) {
    Knapsack problem = knapsack(seed, NO_FAULT).racedBy(Knapsack.OPAQUE);
    TreeSearch.Outcome outcome = search(problem, lanes, Optional.empty());
    assertSolved(problem, outcome);
    assertThat(outcome.effort().subtrees()).isGreaterThan(4L * lanes);
    assertThat(outcome.effort().discardedSeconds()).isPositive();
  }

  @Test
  void aRacerThatFailsDropsOut() {
    Knapsack problem =
        knapsack(
                1,
                (tuning, path) ->
                    tuning.equals(Knapsack.OPAQUE) ? Knapsack.Mishap.THROWS : Knapsack.Mishap.NONE)
            .racedBy(Knapsack.OPAQUE, Knapsack.PLAIN);
    TreeSearch.Outcome outcome = search(problem, 2, Optional.empty());
    assertSolved(problem, outcome);
    assertThat(outcome.effort().solver()).isEqualTo("plain");
  }

  @Test
  void aRacerThatAKnownAnswerRefutesProvesNothing() {
    Knapsack problem =
        knapsack(
                1,
                (tuning, path) ->
                    tuning.equals(Knapsack.OPAQUE)
                        ? Knapsack.Mishap.CALLS_IT_EMPTY
                        : Knapsack.Mishap.NONE)
            .racedBy(Knapsack.OPAQUE, Knapsack.PLAIN);
    Checkpoint nothingPacked =
        new Checkpoint(
            SUBJECT,
            "",
            Optional.of(new double[SUBJECT.variables()]),
            Double.POSITIVE_INFINITY,
            List.of(Subtree.WHOLE));
    assertSolved(
        problem, search(problem, 2, Optional.of(MemoryFile.holding(nothingPacked.encode()))));
  }
}
