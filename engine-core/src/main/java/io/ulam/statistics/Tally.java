package io.ulam.statistics;

import io.ulam.statistics.Windows.Interval;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some values as {@link Windows} see them: how many fell in each class, and those that were kept.
 *
 * @param values ascending
 */
public record Tally(Windows windows, long[] counts, double[] values) implements Serializable {
  public Tally {
    long kept =
        IntStream.range(0, counts.length).filter(windows::isKept).mapToLong(c -> counts[c]).sum();
    if (kept != values.length) {
      throw new IllegalArgumentException(
          values.length + " values are kept, of " + kept + " counted");
    }
  }

  /**
   * Tallies made through the same ends, as one. If any of them gave up keeping values, so does it.
   */
  static Tally merge(List<Tally> parts) {
    Windows windows = parts.get(0).windows;
    long[] counts = new long[windows.classes()];
    for (Tally part : parts) {
      Arrays.setAll(counts, ofClass -> counts[ofClass] + part.counts[ofClass]);
    }
    if (!parts.stream().allMatch(part -> Arrays.equals(part.windows.kept(), windows.kept()))) {
      return new Tally(windows.countingOnly(), counts, new double[0]);
    }
    return new Tally(windows, counts, SortedRuns.merge(parts.stream().map(Tally::values).toList()));
  }

  Tally countsOnly() {
    return new Tally(windows.countingOnly(), counts, new double[0]);
  }

  public long count() {
    return Arrays.stream(counts).sum();
  }

  /** The value at a rank from 0, if it is known. */
  OptionalDouble valueAt(long rank) {
    Place place = placeOf(rank);
    if (place.ofClass % 2 == 1) {
      return OptionalDouble.of(windows.ends()[place.ofClass / 2]);
    }
    return windows.isKept(place.ofClass)
        ? OptionalDouble.of(values[place.keptIndex] + 0.0)
        : OptionalDouble.empty();
  }

  /** The gap that holds a rank whose value is not known. */
  Interval gapAround(long rank) {
    int gap = placeOf(rank).ofClass / 2;
    return new Interval(windows.below(gap), windows.above(gap));
  }

  /** How many values share a rank's class. */
  long sizeOfClassAt(long rank) {
    return counts[placeOf(rank).ofClass];
  }

  /**
   * A window from one rank to another, as far as it stays within the present window around a rank
   * between them. Empty if that rank is in no window.
   */
  Optional<Interval> window(long from, long around, long to) {
    int first = placeOf(around).ofClass;
    int last = first;
    if (first % 2 == 0 && !windows.isKept(first)) {
      return Optional.empty();
    }
    while (first > 0 && (first % 2 == 0 || windows.isKept(first - 1))) {
      first--;
    }
    while (last < counts.length - 1 && (last % 2 == 0 || windows.isKept(last + 1))) {
      last++;
    }
    double lowest = first % 2 == 1 ? windows.ends()[first / 2] : Double.NEGATIVE_INFINITY;
    double highest = last % 2 == 1 ? windows.ends()[last / 2] : Double.POSITIVE_INFINITY;
    double low = from < 0 ? lowest : Math.max(lowest, valueAt(from).orElse(lowest));
    double high = to >= count() ? highest : Math.min(highest, valueAt(to).orElse(highest));
    return Optional.of(new Interval(low, high));
  }

  /** The same values through intervals that lie in the old windows or are old ends. */
  Tally through(List<Interval> intervals) {
    // The values at an old end were counted and not kept, so inside a new window it must stay an
    // end.
    Stream<Interval> inside =
        Arrays.stream(windows.ends())
            .filter(
                end -> intervals.stream().anyMatch(each -> each.low() < end && end < each.high()))
            .mapToObj(Interval::point);
    Windows narrower = Windows.of(Stream.concat(intervals.stream(), inside).toList());
    long[] narrowed = new long[narrower.classes()];
    for (int ofClass = 0; ofClass < counts.length; ofClass++) {
      if (ofClass % 2 == 1) {
        narrowed[narrower.classOf(windows.ends()[ofClass / 2])] += counts[ofClass];
      } else if (!windows.isKept(ofClass)) {
        narrowed[(narrower.classOf(windows.below(ofClass / 2)) + 1) / 2 * 2] += counts[ofClass];
      }
    }
    DoubleStream.Builder kept = DoubleStream.builder();
    int from = 0;
    for (int ofClass = 0; ofClass < narrowed.length; ofClass++) {
      double end = narrower.above(ofClass / 2);
      int to = SortedRuns.countBelow(values, ofClass % 2 == 1 ? Math.nextUp(end) : end);
      narrowed[ofClass] += to - from;
      if (narrower.isKept(ofClass)) {
        Arrays.stream(values, from, to).forEach(kept);
      }
      from = to;
    }
    return new Tally(narrower, narrowed, kept.build().toArray());
  }

  /** How many values are below one of the ends. */
  long countBelow(double end) {
    return Arrays.stream(counts, 0, windows.classOf(end)).sum();
  }

  private record Place(int ofClass, int keptIndex) {}

  private Place placeOf(long rank) {
    long rest = rank;
    long keptBefore = 0;
    int ofClass = 0;
    for (; rest >= counts[ofClass]; ofClass++) {
      rest -= counts[ofClass];
      keptBefore += windows.isKept(ofClass) ? counts[ofClass] : 0;
    }
    return new Place(ofClass, (int) (keptBefore + rest));
  }
}
