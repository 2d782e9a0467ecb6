package io.ulam.simulate;

import io.ulam.kernel.Backend;
import io.ulam.kernel.BlockSums;
import io.ulam.kernel.Kernel;
import io.ulam.kernel.Program;
import io.ulam.statistics.MomentTree;
import io.ulam.statistics.Moments;
import io.ulam.statistics.Sieve;
import io.ulam.statistics.Tally;
import io.ulam.work.Task;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Computes some trials and sums up each series.
 *
 * @param plans for each series how to sift it, or null if it needs no percentile
 */
record SummaryTask(Blocks blocks, List<Sieve.@Nullable Plan> plans)
    implements Task<Job, SummaryTask.Result> {
  /** The trial of a series that has no error. */
  static final long NEVER = Long.MAX_VALUE;

  /**
   * One series over the task's trials.
   *
   * @param firstError the first trial, from 0, whose value is not a number
   */
  record Part(MomentTree moments, @Nullable Tally tally, long firstError) implements Serializable {}

  /** What a task returns. The time only steers the size of later tasks. */
  record Result(Blocks blocks, List<Part> parts, Backend backend, long nanoseconds)
      implements Serializable {}

  @Override
  public Result run(Job job) {
    Program program = job.program();
    long started = System.nanoTime();
    BlockSums sums = program.backend().blockSums();
    List<Accumulator> accumulators = plans.stream().map(Accumulator::new).toList();
    try (Kernel kernel = program.newKernel()) {
      for (long block = blocks.first(); block < blocks.end(); block++) {
        int count = job.run(kernel, block);
        for (int series = 0; series < accumulators.size(); series++) {
          accumulators
              .get(series)
              .add(sums, block, kernel.memory(), kernel.offsetOf(series), count);
        }
      }
    }
    return new Result(
        blocks,
        accumulators.stream().map(Accumulator::part).toList(),
        job.backend(),
        System.nanoTime() - started);
  }

  private static final class Accumulator {
    private final MomentTree tree = new MomentTree();
    private final @Nullable Sieve sieve;
    private long firstError = NEVER;

    Accumulator(Sieve.@Nullable Plan plan) {
      this.sieve = plan == null ? null : new Sieve(plan);
    }

    void add(BlockSums sums, long block, double[] values, int from, int count) {
      Moments moments = sums.moments(values, from, count);
      tree.add(block, moments);
      if (moments.count() < count && firstError == NEVER) {
        firstError = block * Kernel.BLOCK + sums.firstLeftOut();
      }
      if (sieve != null) {
        sieve.add(values, from, (int) moments.count());
      }
    }

    Part part() {
      return new Part(tree, sieve == null ? null : sieve.tally(), firstError);
    }
  }
}
