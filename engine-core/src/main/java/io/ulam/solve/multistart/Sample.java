package io.ulam.solve.multistart;

import io.ulam.math.Elementary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

  /**
   * A point by its number, with the tests that it failed and the squared distance to the nearest
   * lower one.
   */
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
    heights =
        landscape.heights(
            IntStream.range(first, first + size).mapToObj(region::point).toList(), multipliers);
  }

  /**
   * The numbers of the best starts that are not taken: those that pass both tests, lowest first,
   * then those that pass one, and then the most isolated of the rest.
   */
  public int[] starts(int count, BitSet taken) {
    int[] lowest =
        lowest(
            Math.max(
                heights.length / REDUCTION,
                count + taken.get(first, first + heights.length).cardinality()));
    double critical = criticalDistance();
    List<Candidate> candidates = new ArrayList<>();
    for (int rank = 0; rank < lowest.length; rank++) {
      if (!taken.get(first + lowest[rank])) {
        candidates.add(examine(lowest, rank, critical * critical));
      }
    }
    candidates.sort(
        Comparator.comparingInt(Candidate::failed)
            .thenComparingDouble(each -> each.failed < 2 ? each.height : -each.isolation));
    return candidates.stream().limit(count).mapToInt(Candidate::number).toArray();
  }

  /** The positions of so many points, from the lowest up. */
  private int[] lowest(int count) {
    double[] sorted = heights.clone();
    Arrays.sort(sorted);
    double highest = sorted[Math.min(count, sorted.length) - 1];
    return IntStream.range(0, heights.length)
        .filter(k -> heights[k] <= highest)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> heights[k]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private Candidate examine(int[] lowest, int rank, double critical) {
    int position = lowest[rank];
    double isolation = Double.POSITIVE_INFINITY;
    for (int lower = 0; lower < rank; lower++) {
      double distance = squaredDistance(places[position], places[lowest[lower]]);
      isolation = distance < isolation ? distance : isolation;
    }
    int failed =
        (isolation > critical ? 0 : 1) + (hasNeighboursWithin(position, isolation) ? 0 : 1);
    return new Candidate(
        first + position,
        Double.isFinite(heights[position]) ? failed : 3,
        heights[position],
        isolation);
  }

  /** Whether all its nearest neighbours are nearer than a squared distance. */
  private boolean hasNeighboursWithin(int position, double distance) {
    double[] place = places[position];
    int wanted = 1 + Math.min(2 * dimensions, MOST_NEIGHBOURS);
    for (int other = 0; other < places.length && wanted > 0; other++) {
      wanted -= squaredDistance(place, places[other]) < distance ? 1 : 0;
    }
    return wanted == 0;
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
