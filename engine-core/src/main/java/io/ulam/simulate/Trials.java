package io.ulam.simulate;

import io.ulam.graph.GraphBuilder;
import io.ulam.graph.Op;
import io.ulam.graph.Subgraph;
import io.ulam.kernel.Kernel;
import io.ulam.random.Design;
import io.ulam.random.Sampling;
import io.ulam.sip.Sip;
import io.ulam.storage.NumberDigest;
import io.ulam.work.Workers;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Series of trials that any worker can compute, by ranges: a model's outputs, or SIPs as they are.
 * It is shared with the workers that store them.
 */
public final class Trials implements Serializable {
  private static final long serialVersionUID = 1;

  private final Job job;
  private final long count;

  /** Takes one block of each series. The arrays are reused. */
  public interface Receiver {
    /** The first trial counts from 0. */
    void take(long firstTrial, double[][] columns, int count);
  }

  public Trials(Subgraph series, Design design) {
    this.job = new Job(series, design);
    this.count = design.trials();
  }

  /** SIPs of one length. */
  public static Trials of(List<Sip> sips) {
    return new Trials(graphOf(sips), designOf(sips));
  }

  public int series() {
    return job.series();
  }

  public long count() {
    return count;
  }

  /**
   * Computes whole blocks in order. A value that is no number is not finite, and no zero has a
   * sign.
   */
  public void compute(Blocks blocks, Receiver receiver) {
    double[][] columns = new double[job.series()][Kernel.BLOCK];
    try (Kernel kernel = job.program().newKernel()) {
      for (long block = blocks.first(); block < blocks.end(); block++) {
        int length = job.run(kernel, block);
        for (int series = 0; series < columns.length; series++) {
          copyWithoutSignedZero(kernel.memory(), kernel.offsetOf(series), columns[series], length);
        }
        receiver.take(block * Kernel.BLOCK, columns, length);
      }
    }
  }

  /** For each series, its values in some blocks. */
  public double[][] values(Blocks blocks) {
    long first = blocks.first() * Kernel.BLOCK;
    double[][] columns = new double[series()][(int) (blocks.trialsThrough(count) - first)];
    compute(
        blocks,
        (firstTrial, block, length) -> {
          for (int series = 0; series < columns.length; series++) {
            System.arraycopy(block[series], 0, columns[series], (int) (firstTrial - first), length);
          }
        });
    return columns;
  }

  /** All errors count as one, since the kernel does not always keep their kinds. */
  public NumberDigest digestOfFirstBlock() {
    NumberDigest digest = new NumberDigest();
    compute(
        new Blocks(0, 1),
        (firstTrial, columns, length) -> {
          for (double[] column : columns) {
            digest.add(
                Arrays.stream(column, 0, length)
                    .map(value -> Double.isFinite(value) ? value : Double.POSITIVE_INFINITY)
                    .toArray());
          }
        });
    return digest;
  }

  private static void copyWithoutSignedZero(double[] from, int offset, double[] to, int count) {
    for (int i = 0; i < count; i++) {
      to[i] = from[offset + i] + 0.0;
    }
  }

  /** The statistics of SIPs of one length, as a simulation would give them for its outputs. */
  public static List<Description> describe(
      List<Sip> sips, Workers workers, Progress progress, Journal journal) {
    Subgraph stored = graphOf(sips);
    Design design = designOf(sips);
    Stages stages =
        new Stages(
            stored.graph(),
            new Passes(
                design,
                workers,
                (activity, done, total) -> progress.advance("Reading", done, total),
                journal));
    Map<Integer, List<Double>> wanted = new LinkedHashMap<>();
    Arrays.stream(stored.roots()).forEach(node -> wanted.put(node, Summary.SHARES));
    stages.run(wanted, new int[0]);
    return Arrays.stream(stored.roots())
        .mapToObj(stages::series)
        .map(
            series ->
                Description.of(
                    series.moments(),
                    design.trials() - series.moments().count(),
                    series.percentiles()))
        .toList();
  }

  private static Subgraph graphOf(List<Sip> sips) {
    GraphBuilder builder = new GraphBuilder();
    int[] roots = sips.stream().mapToInt(sip -> builder.detailed(Op.STORED, sip)).toArray();
    return new Subgraph(builder.graph(), roots);
  }

  private static Design designOf(List<Sip> sips) {
    return Design.of(Sampling.MONTE_CARLO, 1, sips.get(0).trials(), List.of());
  }
}
