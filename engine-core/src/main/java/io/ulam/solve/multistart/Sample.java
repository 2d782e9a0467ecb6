package io.ulam.solve.multistart;
import io.ulam.math.Elementary;
import java.util.List;
import java.util.Comparator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

import org.hipparchus.special.Gamma;

/**
 * Some points of a region, and the choice of starts among the lowest fifth of them. A point is a
 * good start if no lower one lies within the critical distance (multi-level single linkage: Rinnooy
 * Kan and Timmer, Math. Program. 39, 1987), and if it is lower than each of its nearest neighbours
 * (topographic selection: Törn and Viitanen, J. Global Optim. 5, 1994).
 */
public final class Sample {
  /** A sample has so many points for each start that is wanted of it. */
 public static final int POINTS_PER_START = 12;

 /** One point in so many is a candidate. */
  private static final int REDUCTION = 5;

  /** The factor in the critical distance. */
  private static final double SIGMA = 2;

  private static final int MOST_NEIGHBOURS = 10;

  /** A point by its number, with the tests that it failed and the squared distance to the nearest lower one. */
  private record Candidate(int number, int failed, double height, double isolation) {}

  /** The number in the region of the point at position 0. */
 private final int first;

 private final double[][] places;

  private final double[] heights;
  private final int dimensions;

  /** The multipliers are the largest that each row had at any optimum so far. */
  public Sample(Landscape landscape, Region region, int first, int size, double[] multipliers) {
 this.first = first;
    int[] axes = region.axes();
    dimensions = axes.length;
    places = new double[size][];
    Arrays.setAll(places, k -> region.place(first + k, axes));
    heights = landscape.heights(IntStream.range(first, first + size).mapToObj(region::point).toList(), multipliers);
  }

  /**
   * The numbers of the best starts that are not taken: those that pass both tests, lowest first, then
   * those that pass one, and then the most isolated of the rest.
   */
  public int[] starts(int count, BitSet taken) {
    double[] sorted = heights.clone();
    Arrays.sort(sorted);
    double highest = sorted[Math.min(sorted.length, Math.max(sorted.length / REDUCTION, count + taken.get(first, first + sorted.length).cardinality())) - 1];
    double critical = criticalDistance();
    List<Candidate> candidates = new ArrayList<>();
    double[] distances = new double[places.length];
    for (int k = 0; k < heights.length; k++) {
      if (heights[k] <= highest && !taken.get(first + k) && candidates.size() < count + heights.length / REDUCTION) {
        candidates.add(examine(k, critical * critical, distances));
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::failed).thenComparingDouble(each -> each.failed < 2 ? each.height : -each.isolation));
    return candidates.stream().limit(count).mapToInt(Candidate::number).toArray();
  }

  private Candidate examine(int position, double critical, double[] distances) {
    double isolation = Double.POSITIVE_INFINITY;
    for (int other = 0; other < places.length; other++) {
      distances[other] = squaredDistance(places[position], places[other]);
      boolean lower = heights[other] < heights[position] || (heights[other] == heights[position] && other < position);
      isolation = lower && distances[other] < isolation ? distances[other] : isolation;
    }
    int nearer = -1;
    for (double distance : distances) {
      nearer += distance < isolation ? 1 : 0;
    }
    int failed = (isolation > critical ? 0 : 1) + (nearer >= Math.min(2 * dimensions, MOST_NEIGHBOURS) ? 0 : 1);
    return new Candidate(first + position, Double.isFinite(heights[position]) ? failed : 3, heights[position], isolation);
  }

  /** The radius of a ball that holds the share σ ln(N) / N of the cube. */
  private double criticalDistance() {
    double share = SIGMA * Elementary.log(places.length) / places.length;
    double logVolume = Gamma.logGamma(1 + dimensions / 2.0) + Elementary.log(share);
    return Elementary.exp(logVolume / Math.max(1, dimensions)) / Math.sqrt(Math.PI);
  }

  private static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (a[k] - b[k]) * (a[k] - b[k]);
    }
    return sum;
  }
}
