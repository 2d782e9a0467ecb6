package io.ulam.simulate;

import io.ulam.graph.Subgraph;
import io.ulam.kernel.Kernel;
import io.ulam.random.Design;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.Serializable;

/** Computes some trials and returns every value, for saving. */
record TrialsTask(Blocks blocks, int outputs, long trials) implements Task<Job, TrialsTask.Result> {
  /** A task returns about this many values, so that few are in flight at once. */
  private static final int VALUES_A_TASK = 1 << 20;

  /** The most tasks handed over at once, so that their list stays small too. */
  private static final int TASKS_A_JOB = 10_000;

  /** For each output, its values in the task's trials. */
  record Result(Blocks blocks, double[][] columns) implements Serializable {}

  /** Computes all the trials again and hands them to the sink in order. */
  static void stream(
      Subgraph model, Design design, Workers workers, Progress progress, TrialSink sink) {
    int outputs = model.roots().length;
    long trials = design.trials();
    long blocksATask = Math.max(1, VALUES_A_TASK / Kernel.BLOCK / Math.max(1, outputs));
    long end = Blocks.covering(trials).end();
    try (Shared<Job> job = workers.share(new Job(model, design))) {
      for (long first = 0; first < end && outputs > 0; first += blocksATask * TASKS_A_JOB) {
        Blocks span = new Blocks(first, Math.min(end, first + blocksATask * TASKS_A_JOB));
        int parts = (int) ((span.count() + blocksATask - 1) / blocksATask);
        workers.run(
            "Saving trials",
            job,
            span.split(parts).stream()
                .map(blocks -> new TrialsTask(blocks, outputs, trials))
                .toList(),
            result -> {
              sink.write(
                  result.blocks.first() * Kernel.BLOCK + 1,
                  result.columns,
                  result.columns[0].length);
              progress.advance("Saving", result.blocks.trialsThrough(trials), trials);
            });
      }
    }
  }

  @Override
  public Result run(Job job) {
    double[][] columns =
        new double[outputs][(int) (blocks.trialsThrough(trials) - blocks.first() * Kernel.BLOCK)];
    try (Kernel kernel = job.program().newKernel()) {
      for (long block = blocks.first(); block < blocks.end(); block++) {
        int count = job.run(kernel, block);
        int start = (int) (block - blocks.first()) * Kernel.BLOCK;
        for (int output = 0; output < outputs; output++) {
          copyWithoutSignedZero(
              kernel.memory(), kernel.offsetOf(output), columns[output], start, count);
        }
      }
    }
    return new Result(blocks, columns);
  }

  private static void copyWithoutSignedZero(
      double[] from, int offset, double[] to, int start, int count) {
    for (int i = 0; i < count; i++) {
      to[start + i] = from[offset + i] + 0.0;
    }
  }
}
