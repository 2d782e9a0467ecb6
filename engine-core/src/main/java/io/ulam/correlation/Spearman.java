package io.ulam.correlation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rank correlations of data. Values that tie share the mean of their ranks. */
public final class Spearman {
  private Spearman() {}

  /** Takes columns of one length, none of which is constant. */
  public static CorrelationMatrix of(List<double[]> columns) {
    List<double[]> ranks = columns.stream().map(Spearman::centredRanks).toList();
    double[] lengths =
        ranks.stream().mapToDouble(each -> Math.sqrt(CorrelationMatrix.dot(each, each))).toArray();
    double[][] entries = new double[ranks.size()][ranks.size()];
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j <= i; j++) {
        double cosine =
            CorrelationMatrix.dot(ranks.get(i), ranks.get(j)) / (lengths[i] * lengths[j]);
        entries[i][j] = i == j ? 1 : Math.max(-1, Math.min(1, cosine));
        entries[j][i] = entries[i][j];
      }
    }
    return new CorrelationMatrix(entries);
  }

  private static double[] centredRanks(double[] values) {
    int[] order =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> values[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] ranks = new double[values.length];
    for (int first = 0, end = 0; first < order.length; first = end) {
      while (end < order.length && values[order[end]] == values[order[first]]) {
        end++;
      }
      for (int k = first; k < end; k++) {
        ranks[order[k]] = (first + end - order.length) / 2.0;
      }
    }
    return ranks;
  }
}
