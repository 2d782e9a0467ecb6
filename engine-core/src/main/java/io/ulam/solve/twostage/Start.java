package io.ulam.solve.twostage;

import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolution;
import io.ulam.solve.linear.SparseRows;
import io.ulam.solve.tree.Staffing;

/** Where the search begins. It has no bearing on what is proved. */
final class Start {

  /** A sample has one scenario in so many, and at most a block. */
  private static final int THINNING = 24;

  private static final int LEAST_SAMPLE = 64;
  private static final int BLOCKS_SAMPLED = 8;
  private static final double SAMPLE_GAP = 3e-4;

  /** In second-stage rows and columns, over all scenarios. */
  private static final double DEAR_SWEEP = 500_000;

  /** About how far a sample's optimum is from the true one. */
  private static final double SAMPLE_RADIUS = 0.03;

  private Start() {}

  /** Near the optimum for mean values or, if sweeps are dear, for a sample of the scenarios. */
  static TrustRegion of(Subproblems all, Clock clock, Staffing staffing) {
    TwoStageProgram program = all.program;
    int size = (int) Math.min(ScenarioSource.BLOCK, program.scenarios().count() / THINNING);
    if (size < LEAST_SAMPLE || program.sweepSize() < DEAR_SWEEP) {
      return TrustRegion.around(forMeanOf(all.block(0), program, clock));
    }
    Scenarios sample = sample(all, size);
    TwoStageProgram small =
        new TwoStageProgram(
            program.core(), program.firstColumns(), program.firstRows(), program.slots(), sample);
    Ledger ledger = Ledger.blank(small);
    ledger.region = TrustRegion.around(forMeanOf(sample, program, clock));
    // Half the time is kept for a point that is known to suit every scenario.
    Clock part = clock.forAtMost(clock.left().seconds() / 2);
    try (Sweeper sweeper = new Sweeper(small, ledger.groups, part, staffing, Transcript.none())) {
      new LShaped(new Oracle(sweeper, ledger, part, () -> {}), SAMPLE_GAP).run();
    } catch (Halt early) {
      return TrustRegion.around(ledger.region.center());
    }
    return new TrustRegion(ledger.region.center(), Double.POSITIVE_INFINITY, SAMPLE_RADIUS);
  }

  /** Evenly spaced scenarios of evenly spaced blocks. */
  private static Scenarios sample(Subproblems all, int size) {
    long blocks = Math.max(1, all.program.scenarios().count() / ScenarioSource.BLOCK);
    int used = (int) Math.min(BLOCKS_SAMPLED, blocks);
    int each = size / used;
    double[][] values = new double[all.program.slots().size()][used * each];
    double[] weights = new double[used * each];
    for (int k = 0; k < used; k++) {
      Scenarios block = all.block(k * blocks / used);
      for (int s = 0; s < each; s++) {
        int source = s * block.size() / each;
        weights[k * each + s] = block.probabilities()[source];
        for (int slot = 0; slot < values.length; slot++) {
          values[slot][k * each + s] = block.values()[slot][source];
        }
      }
    }
    double mass = new Scenarios(weights.length, values, weights).mass();
    return new Scenarios(
        weights.length, values, Vectors.of(weights.length, s -> weights[s] / mass));
  }

  /** The best first stage for the mean of some scenarios, or else one near the origin. */
  private static double[] forMeanOf(Scenarios some, TwoStageProgram program, Clock clock) {
    LinearProgram core = program.core();
    double[] costs = core.costs().clone();
    double[] values = core.matrix().values().clone();
    double[] constants = new double[core.rows()];
    for (int slot = 0; slot < program.slots().size(); slot++) {
      double[] target =
          switch (program.slots().get(slot).kind()) {
            case COST -> costs;
            case COEFFICIENT -> values;
            case CONSTANT -> constants;
          };
      target[program.slots().get(slot).index()] = some.mean(slot);
    }
    LinearProgram mean =
        new LinearProgram(
            core.sense(),
            costs,
            0,
            core.columnLower(),
            core.columnUpper(),
            new boolean[core.columns()],
            Vectors.of(core.rows(), i -> core.rowLower()[i] - constants[i]),
            Vectors.of(core.rows(), i -> core.rowUpper()[i] - constants[i]),
            new SparseRows(core.matrix().starts(), core.matrix().columns(), values));
    double[] point =
        new QuickSolver(mean)
            .solve(clock.left())
            .point()
            .map(LinearSolution.Point::values)
            .orElse(new double[core.columns()]);
    return Vectors.of(
        program.firstColumns(),
        j -> Vectors.clamp(point[j], core.columnLower()[j], core.columnUpper()[j]));
  }
}
