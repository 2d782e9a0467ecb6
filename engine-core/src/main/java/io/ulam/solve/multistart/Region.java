package io.ulam.solve.multistart;

import io.ulam.math.Elementary;
import io.ulam.random.SplitMix;
import io.ulam.solve.local.Box;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where starts are drawn, as a map from the unit cube. A range of a usual width is covered evenly.
 * A vast or endless one is covered by orders of magnitude around the start, as the answer may be at
 * any.
 */
public record Region(Box box, double[] start, long seed) implements Serializable {
  /** Toward a missing bound, points lie up to this many times the start's size away, or times 1. */
  private static final double REACH = 1000;

  /** A range wider than this many times the start's size is vast. */
  private static final double VAST = 1e4;

  /** The same for a node of a tree, with draws of its own. */
  public Region within(Box part) {
    long key =
        SplitMix.combine(
            SplitMix.combine(seed, Arrays.hashCode(part.lower())), Arrays.hashCode(part.upper()));
    return new Region(
        new Box(part.nearest(box.lower()), part.nearest(box.upper())), part.nearest(start), key);
  }

  /** The variables that can move. */
  int[] axes() {
    return IntStream.range(0, box.size()).filter(j -> box.lower()[j] < box.upper()[j]).toArray();
  }

  /** The place in the cube of the point with a number, along some axes. */
  double[] place(int number, int[] axes) {
    SplitMix draws = new SplitMix(SplitMix.combine(seed, number));
    double[] place = new double[axes.length];
    for (int k = 0; k < place.length; k++) {
      place[k] = draws.at(axes[k]);
    }
    return place;
  }

  /** Point 0 is the start itself. */
  public double[] point(int number) {
    double[] point = start.clone();
    SplitMix draws = new SplitMix(SplitMix.combine(seed, number));
    for (int j = 0; j < point.length && number > 0; j++) {
      point[j] = box.nearest(j, value(j, draws.at(j)));
    }
    return point;
  }

  /** A variable's value at a place from 0 to 1. */
  public double value(int variable, double share) {
    double low = box.lower()[variable];
    double high = box.upper()[variable];
    double centre = box.nearest(variable, start[variable]);
    double unit = Math.max(1, Math.abs(centre));
    if (high - low <= VAST * unit) {
      return low + share * (high - low);
    }
    double below = magnitudes((centre - low) / unit);
    double above = magnitudes((high - centre) / unit);
    // Cubing keeps most points within a few units.
    double signed = 2 * share - 1;
    double side = below == 0 ? share : above == 0 ? share - 1 : signed;
    double size = Math.abs(side);
    double distance =
        Elementary.exp((side > 0 ? above : below) * size * (0.3 + 0.7 * size * size)) - 1;
    return centre + Math.copySign(unit * distance, side);
  }

  private static double magnitudes(double room) {
    return Elementary.log(1 + (Double.isFinite(room) ? room : REACH));
  }
}
