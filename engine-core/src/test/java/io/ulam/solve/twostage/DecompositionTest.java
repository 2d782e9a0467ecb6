package io.ulam.solve.twostage;

import static io.ulam.solve.twostage.Examples.NONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ulam.refusal.Refusal;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.HighsSolver;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.LinearSolution.Status;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.MemoryFile;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.Standing;
import io.ulam.solve.twostage.Decomposition.Outcome;
import io.ulam.storage.SaveFile;
import io.ulam.work.Cancellation;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DecompositionTest {
  private static final Pacing ON_DRIVER = new Pacing(1e9, 1, 1, 0, 0);

  private static Outcome solve(TwoStageProgram program) {
    return solve(program, Optional.empty(), Integer.MAX_VALUE, new ArrayList<>());
  }

  /** On the driver, with Ctrl-C after so many iterations. */
  private static Outcome solve(
      TwoStageProgram program, Optional<SaveFile> file, int iterations, List<Standing> seen) {
    BooleanSupplier cancelled =
        () -> !seen.isEmpty() && seen.get(seen.size() - 1).nodes() >= iterations;
    Supplier<Workers> none =
        () -> {
          throw new AssertionError("No workers are needed");
        };
    return Decomposition.solve(
        program,
        Clock.start(new LinearSolver.Limits(60, 1e-6, cancelled)),
        new Staffing(none, ON_DRIVER, seen::add),
        file);
  }

  private static LinearSolution assertAgreesWithEquivalent(TwoStageProgram program) {
    LinearSolution expected =
        new HighsSolver().solve(Examples.equivalent(program), new LinearSolver.Limits(60, 1e-8));
    Outcome outcome = solve(program);
    if (expected.isSettled()) {
      assertThat(outcome.status()).isEqualTo(expected.status());
    }
    if (expected.status() == Status.OPTIMAL) {
      double optimum = expected.point().orElseThrow().objective();
      double gap = 1e-6 * Math.max(1, Math.abs(optimum));
      assertThat(outcome.objective()).isCloseTo(optimum, within(1.1 * gap));
      assertThat(outcome.bound()).isBetween(optimum - 1.1 * gap, optimum + 0.1 * gap);
      assertThat(program.firstStage().violation(outcome.point().orElseThrow())).isLessThan(1e-7);
    }
    return expected;
  }

  @Property(seed = "1", tries = 400)
  void agreesWithTheEquivalent(
      @ForAll long seed,
      @ForAll boolean complete,
      @ForAll boolean integers,
      @ForAll @IntRange(max = 2) int spread) {
    assertAgreesWithEquivalent(Examples.random(seed, complete, integers, spread));
  }

  @Test
  void theFarmerPlantsAsInBirgeAndLouveaux() {
    Outcome outcome = solve(Examples.farmer());
    assertThat(outcome.status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.objective()).isCloseTo(-108_390, within(1e-6));
    assertThat(outcome.point().orElseThrow())
        .containsExactly(new double[] {170, 80, 250}, within(1e-6));
    // One more acre goes to wheat, of which the mean 2.5 tons sell at 170, for a cost of 150.
    assertThat(outcome.duals().orElseThrow().rows())
        .containsExactly(new double[] {-275}, within(1e-6));
  }

  @Test
  void aFreeThresholdIsNoProofOfUnboundedness() {
    assertThat(assertAgreesWithEquivalent(Examples.portfolio(5, 1500)).status())
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void opensTheBestPlants() {
    assertAgreesWithEquivalent(Examples.transport(8, 6, 10, true, true));
  }

  @Test
  void dualsThatAreOnlyRoundingErrorGiveNoFalseBound() {
    assertAgreesWithEquivalent(Examples.random(246, true, false, 0));
    assertAgreesWithEquivalent(Examples.random(1696, true, false, 3));
  }

  @Test
  void aSecondStageTooLargeForOurSimplexGoesToHighs() {
    Examples.Builder b = new Examples.Builder();
    b.column(1);
    for (int row = 0; row <= WarmSimplex.MOST_ROWS; row++) {
      b.term(0, 1)
          .term(b.column(0.002, 0, 4, false), 1)
          .plus(r -> -10 * r.nextDouble())
          .between(0, NONE);
    }
    assertAgreesWithEquivalent(b.build(1, 0, 2, false, 1));
  }

  @Test
  void aHugeBoundIsStillABound() {
    Examples.Builder b = new Examples.Builder();
    b.term(b.column(-2, 0, 1e30, false), -1).term(b.column(1), 1).between(0, NONE);
    Outcome outcome = solve(b.build(1, 0, 2, true, 1));
    assertThat(outcome.status()).isEqualTo(Status.FEASIBLE);
    assertThat(outcome.warnings()).singleElement().asString().contains("1e20");
  }

  @Test
  void hasTheSameBitsOnAnyWorkers() {
    for (TwoStageProgram program :
        List.of(
            Examples.farmer(60_000),
            Examples.transport(3, 5, 1100, false, false),
            Examples.transport(5, 4, 70, true, true))) {
      Outcome alone = solve(program);
      assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
      assertThat(onThreads(program, 1, OptionalInt.empty()))
          .usingRecursiveComparison()
          .isEqualTo(alone);
      assertThat(onThreads(program, 3, OptionalInt.empty()))
          .usingRecursiveComparison()
          .isEqualTo(alone);
      assertThat(onThreads(program, 2, OptionalInt.of(7)))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
  }

  private static Outcome onThreads(TwoStageProgram program, int threads, OptionalInt partitions) {
    try (Workers workers = new ThreadWorkers(threads, partitions)) {
      Outcome outcome =
          Decomposition.solve(
              program,
              Clock.start(LinearSolver.Limits.DEFAULT),
              new Staffing(() -> workers, ON_DRIVER.withoutHeadStart(), standing -> {}),
              Optional.empty());
      assertThat(workers.tasksRun())
          .isGreaterThanOrEqualTo((long) outcome.iterations() * partitions.orElse(1));
      return outcome;
    }
  }

  @Test
  void aTaskGivesTheSameOnAnotherMachine() throws IOException, ClassNotFoundException {
    Subproblems here = new Subproblems(Examples.farmer(3000), 5, new Cancellation(() -> false));
    Batches task = new Batches(new double[] {100, 100, 300}, false, 3, 11, 60);
    assertThat(
            sent(
                sent(task, Batches.class).run(sent(here, Subproblems.class)),
                Batches.Findings.class))
        .usingRecursiveComparison()
        .isEqualTo(task.run(here));
  }

  private static <T extends Serializable> T sent(T value, Class<T> type)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return type.cast(
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  @Test
  void stopsWithBothBoundsAndGoesOnFromItsCheckpoint() {
    for (boolean integers : List.of(false, true)) {
      TwoStageProgram program = Examples.transport(6, 6, 100, integers, false);
      Outcome whole = solve(program);
      Optional<SaveFile> file = Optional.of(new MemoryFile());
      List<Standing> seen = new ArrayList<>();
      Outcome stopped = solve(program, file, whole.iterations() - 3, seen);
      assertThat(stopped.resumed()).isFalse();
      assertThat(stopped.warnings()).isEmpty();
      assertThat(stopped.bound()).isFinite();
      assertThat(seen)
          .allMatch(
              at ->
                  at.bound() <= whole.objective() + 1e-6 && at.objective() >= whole.bound() - 1e-6);
      Outcome resumed = solve(program, file, Integer.MAX_VALUE, new ArrayList<>());
      assertThat(resumed.resumed()).isTrue();
      assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
      assertThat(resumed).usingRecursiveComparison().ignoringFields("resumed").isEqualTo(whole);
    }
  }

  @Test
  void goesOnFromItsCutsIfTheSweepsAreBehindOrOfAnotherRun() {
    TwoStageProgram program = Examples.transport(6, 6, 100, false, false);
    Outcome whole = solve(program);
    MemoryFile early = new MemoryFile();
    MemoryFile late = new MemoryFile();
    solve(program, Optional.of(early), 2, new ArrayList<>());
    solve(program, Optional.of(late), whole.iterations() - 3, new ArrayList<>());
    Transcript elsewhere = Transcript.blank();
    Cut flat = new Cut(Cut.FEASIBILITY, 0, new double[program.firstColumns()]);
    List<Finding> findings =
        Collections.nCopies(
            whole.groups(), new Finding(0, Recourse.Result.INFEASIBLE, 0, 0, flat, 0));
    for (int sweep = 0; sweep < whole.iterations(); sweep++) {
      elsewhere.sweep(flat.slopes(), true, () -> new Sweeper.Sweep(findings));
    }
    for (byte[] sweeps :
        List.of(
            early.beside("sweeps").read().orElseThrow(),
            elsewhere.encode(Ledger.fingerprint(program)))) {
      MemoryFile file = MemoryFile.holding(late.read().orElseThrow());
      file.beside("sweeps").write(sweeps);
      List<Standing> seen = new ArrayList<>();
      Outcome resumed = solve(program, Optional.of(file), Integer.MAX_VALUE, seen);
      assertThat(resumed.status()).isEqualTo(Status.OPTIMAL);
      assertThat(resumed.objective()).isCloseTo(whole.objective(), withinPercentage(1e-4));
      assertThat(seen).noneMatch(at -> at.nodes() > 0 && at.nodes() < whole.iterations() - 3);
    }
  }

  @Test
  void claimsNoOptimumWhenItIsStopped() {
    assertThat(solve(Examples.farmer(500), Optional.empty(), 2, new ArrayList<>()).status())
        .isEqualTo(Status.FEASIBLE);
    assertThat(solve(Examples.farmer(500), Optional.empty(), 0, new ArrayList<>()).status())
        .isEqualTo(Status.NO_SOLUTION);
  }

  @Test
  void refusesTheCheckpointOfOtherScenarios() {
    Optional<SaveFile> file = Optional.of(new MemoryFile());
    solve(Examples.farmer(3), file, 2, new ArrayList<>());
    assertThatThrownBy(() -> solve(Examples.farmer(), file, 9, new ArrayList<>()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("another model");
  }

  @Test
  void goesOnFromFormatVersion1() throws IOException {
    try (InputStream in =
        DecompositionTest.class.getResourceAsStream("/decomposition-format-1/farmer.checkpoint")) {
      Outcome outcome =
          solve(
              Examples.farmer(),
              Optional.of(MemoryFile.holding(in.readAllBytes())),
              Integer.MAX_VALUE,
              new ArrayList<>());
      assertThat(outcome.resumed()).isTrue();
      assertThat(outcome.objective()).isCloseTo(-108_390, within(1e-6));
    }
  }

  @Test
  void goesOnFromSweepsOfFormatVersion1() throws IOException {
    MemoryFile file = new MemoryFile();
    try (InputStream in =
        DecompositionTest.class.getResourceAsStream(
            "/decomposition-format-1/farmer-sweeps.checkpoint")) {
      file.beside("sweeps").write(in.readAllBytes());
    }
    Outcome outcome =
        solve(Examples.farmer(), Optional.of(file), Integer.MAX_VALUE, new ArrayList<>());
    assertThat(outcome.resumed()).isTrue();
    assertThat(outcome.objective()).isCloseTo(-108_390, within(1e-6));
  }
}
