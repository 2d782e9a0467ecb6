package io.ulam.simulate;

import io.ulam.graph.Statistic;
import io.ulam.graph.Subgraph;
import io.ulam.random.Design;
import io.ulam.statistics.RankCorrelation;
import io.ulam.storage.Envelope;
import io.ulam.value.ExcelError;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.Workers;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rank correlation of two outputs within one group of trials, over those where both are
 * numbers.
 *
 * <p>A run of up to a million trials is one group, and exact. A longer one takes the mean over
 * equal groups, which needs no sort of all the trials. That is unbiased for Kendall's tau, and
 * within about a millionth for Spearman's rho; to first order it varies no more than the figure of
 * all the trials would (Hoeffding, 1948).
 */
record RankTask(Statistic statistic, Blocks blocks) implements Task<Trials, RankTask.Result> {
  private static final int BLOCKS_A_GROUP = 1024;

  record Result(double correlation, int pairs) implements Serializable {}

  static double run(
      Statistic statistic,
      Subgraph pair,
      Design design,
      Workers workers,
      Progress progress,
      Journal.Step step) {
    Blocks all = Blocks.covering(design.trials());
    List<RankTask> tasks =
        all.split((int) ((all.count() + BLOCKS_A_GROUP - 1) / BLOCKS_A_GROUP)).stream()
            .map(group -> new RankTask(statistic, group))
            .toList();
    List<Result> groups = step.saved(in -> read(in, tasks.size())).orElseGet(ArrayList::new);
    try (Shared<Trials> job = workers.share(new Trials(pair, design))) {
      workers.run(
          "Ranking trials",
          job,
          tasks.subList(groups.size(), tasks.size()),
          result -> {
            progress.advance(
                "Ranking",
                tasks.get(groups.size()).blocks.trialsThrough(design.trials()),
                design.trials());
            groups.add(result);
            step.advance(out -> write(out, groups));
          });
    }
    step.end(out -> write(out, groups));
    groups.removeIf(group -> Double.isNaN(group.correlation));
    double pairs = groups.stream().mapToDouble(Result::pairs).sum();
    return groups.isEmpty()
        ? ExcelError.DIV0.encode()
        : groups.stream().mapToDouble(group -> group.correlation * (group.pairs / pairs)).sum();
  }

  private static void write(DataOutputStream out, List<Result> groups) throws IOException {
    out.writeInt(groups.size());
    for (Result group : groups) {
      out.writeDouble(group.correlation);
      out.writeInt(group.pairs);
    }
  }

  private static List<Result> read(DataInputStream in, int most) throws IOException {
    List<Result> groups = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      groups.add(new Result(in.readDouble(), in.readInt()));
    }
    Envelope.require(groups.size() <= most);
    return groups;
  }

  @Override
  public Result run(Trials pair) {
    double[][] columns = new TrialsTask(blocks).run(pair).columns();
    int[] kept =
        IntStream.range(0, columns[0].length)
            .filter(k -> Double.isFinite(columns[0][k]) && Double.isFinite(columns[1][k]))
            .toArray();
    double[] x = Arrays.stream(kept).mapToDouble(k -> columns[0][k]).toArray();
    double[] y = Arrays.stream(kept).mapToDouble(k -> columns[1][k]).toArray();
    return new Result(
        statistic == Statistic.KENDALL
            ? RankCorrelation.kendall(x, y)
            : RankCorrelation.spearman(x, y),
        kept.length);
  }
}
