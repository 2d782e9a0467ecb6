package io.ulam.statistics;

import io.ulam.math.OrderedBits;
import io.ulam.statistics.Windows.Interval;
import io.ulam.storage.Envelope;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Finds exact percentiles of one series of trials, in memory that grows as the root of their
 * number.
 *
 * <p>The trials come in rounds, each several times longer than all before it. The first is kept
 * whole. After each, the window around a wanted percentile narrows to the ranks that it can still
 * move to, so later rounds keep ever smaller shares (Munro and Paterson, "Selection and sorting
 * with limited storage", 1980). A percentile escapes its window about once in a million times, or
 * whenever the trials have a trend. Then the trials are computed again, until it is cornered. So
 * the answer is always exact, and only the time is left to chance.
 */
public final class Selection {
  /** A window reaches this many standard deviations of its rank to each side. */
  private static final double REACH = 5;

  /** A repeated pass that cannot keep a whole gap cuts it into this many parts. */
  private static final int CUTS = 256;

  private final double[] shares;
  private final int mostKept;
  private final Map<Long, Double> found = new HashMap<>();
  private final List<Tally> parts = new ArrayList<>();
  private long keptInParts;
  private Tally tally = new Tally(Windows.EVERYTHING, new long[1], new double[0]);
  private Mesh mesh = Mesh.NONE;
  private Histogram histogram = Histogram.shapedFor(new double[0]);
  private boolean shaped;
  private boolean counted;

  /**
   * Begins a search.
   *
   * @param shares the percentiles wanted, from 0 to 1
   * @param mostKept the most values to hold at once
   */
  public Selection(double[] shares, int mostKept) {
    this.shares = shares.clone();
    this.mostKept = mostKept;
  }

  /** About how many values a search for nine spread-out percentiles holds in its last round. */
  public static double expectedKept(long trialsBefore, long trials) {
    return 6 * REACH * (double) trials / Math.sqrt((double) trialsBefore);
  }

  /** How the coming round or pass is to be sifted. */
  public Sieve.Plan plan() {
    return new Sieve.Plan(tally.windows(), mesh, mostKept);
  }

  /** Takes one task's part of the round. */
  public void add(Tally part) {
    keptInParts += part.values().length;
    parts.add(keptInParts > mostKept ? part.countsOnly() : part);
  }

  /** Ends a round that more trials will follow. */
  public void narrow() {
    absorb();
    long count = tally.count();
    if (count == 0) {
      return;
    }
    List<Interval> windows = new ArrayList<>(histogram.cuts());
    for (double share : shares) {
      long rank = rankBelow(share, count);
      long reach =
          (long) (REACH * Math.sqrt((double) count * share * (1 - share)) + REACH * REACH / 2);
      tally.window(rank - reach, rank, rank + reach + 1).ifPresent(windows::add);
    }
    tally = tally.through(windows);
  }

  /**
   * Ends the last round, or a repeated pass.
   *
   * @return whether every percentile is known; if not, all the trials must be sifted again
   */
  public boolean finish(Moments moments) {
    absorb();
    if (!counted) {
      histogram = histogram.counting(tally);
      counted = true;
    }
    List<Interval> next = new ArrayList<>();
    for (long rank : ranks(moments.count())) {
      OptionalDouble value =
          rank == 0
              ? OptionalDouble.of(moments.min())
              : rank == moments.count() - 1
                  ? OptionalDouble.of(moments.max())
                  : tally.valueAt(rank);
      value.ifPresent(known -> found.putIfAbsent(rank, known));
      if (!found.containsKey(rank)) {
        next.addAll(corner(rank, moments));
      }
    }
    Windows windows = Windows.of(next.stream().distinct().toList());
    tally = new Tally(windows, new long[windows.classes()], new double[0]);
    return next.isEmpty();
  }

  /**
   * One of the wanted percentiles, as Excel's PERCENTILE.INC has it; NaN if there are no values.
   */
  public double percentile(double share, long count) {
    if (count == 0) {
      return Double.NaN;
    }
    long rank = rankBelow(share, count);
    double below = Objects.requireNonNull(found.get(rank));
    double above = Objects.requireNonNull(found.get(Math.min(rank + 1, count - 1)));
    double part = share * (double) (count - 1) - (double) rank;
    return Double.isFinite(above - below)
        ? below + part * (above - below)
        : (1 - part) * below + part * above;
  }

  /** Known once the last round has ended. */
  public Histogram histogram() {
    return histogram;
  }

  /** For a checkpoint, at any point of a round. */
  public void write(DataOutputStream out) throws IOException {
    Saved.write(out, tally);
    out.writeLong(keptInParts);
    out.writeBoolean(!parts.isEmpty());
    if (!parts.isEmpty()) {
      Tally merged = Tally.merge(parts);
      parts.clear();
      parts.add(merged);
      Saved.write(out, merged);
    }
    Saved.write(out, mesh);
    Saved.write(out, histogram);
    out.writeBoolean(shaped);
    out.writeBoolean(counted);
    out.writeInt(found.size());
    for (Map.Entry<Long, Double> each : new TreeMap<>(found).entrySet()) {
      out.writeLong(each.getKey());
      out.writeDouble(each.getValue());
    }
  }

  /** Takes up what {@link #write} wrote, in a search that has had no trials yet. */
  public void restore(DataInputStream in) throws IOException {
    tally = Saved.readTally(in);
    keptInParts = in.readLong();
    if (in.readBoolean()) {
      parts.add(Saved.readTally(in));
      Envelope.require(Arrays.equals(parts.get(0).windows().ends(), tally.windows().ends()));
    }
    mesh = Saved.readMesh(in);
    histogram = Saved.readHistogram(in);
    shaped = in.readBoolean();
    counted = in.readBoolean();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      found.put(in.readLong(), in.readDouble());
    }
  }

  /** Whether it has counted so many values; in a repeated pass, no more than that. */
  public boolean hasCounted(long count, boolean repeating) {
    long sifted = tally.count() + parts.stream().mapToLong(Tally::count).sum();
    return counted == repeating && (repeating ? sifted >= 0 && sifted <= count : sifted == count);
  }

  /** Whether every wanted percentile of so many values is known. */
  public boolean knowsAll(long count) {
    return Arrays.stream(ranks(count)).allMatch(found::containsKey);
  }

  /**
   * Merges the round's parts. The first values to come decide the mesh and the histogram's edges.
   */
  private void absorb() {
    parts.add(tally);
    tally = Tally.merge(parts);
    parts.clear();
    keptInParts = 0;
    if (!shaped && tally.count() > 0) {
      histogram = Histogram.shapedFor(tally.values());
      mesh = Mesh.fitting(tally.values());
      shaped = true;
    }
  }

  private long[] ranks(long count) {
    return Arrays.stream(shares)
        .mapToLong(share -> rankBelow(share, count))
        .flatMap(rank -> LongStream.of(rank, rank + 1))
        .filter(rank -> rank >= 0 && rank < count)
        .toArray();
  }

  private static long rankBelow(double share, long count) {
    return (long) Math.floor(share * (double) (count - 1));
  }

  /**
   * Keeps the gap around a missing rank if it is small enough, or else cuts it evenly in its bits.
   */
  private List<Interval> corner(long rank, Moments moments) {
    Interval gap = tally.gapAround(rank);
    double low = Math.max(gap.low(), moments.min());
    double high = Math.min(gap.high(), moments.max());
    if (tally.sizeOfClassAt(rank) <= mostKept / (2L * shares.length)) {
      return List.of(new Interval(low, high));
    }
    long first = OrderedBits.of(low);
    long last = OrderedBits.of(high);
    long step = Math.max(1, Long.divideUnsigned(last - first, CUTS));
    return LongStream.rangeClosed(0, CUTS)
        .map(cut -> cut == CUTS ? last : Math.min(last, first + cut * step))
        .mapToObj(bits -> Interval.point(OrderedBits.toDouble(bits)))
        .toList();
  }
}
