package io.ulam.simulate;

import io.ulam.statistics.Histogram;
import io.ulam.statistics.MomentTree;
import io.ulam.statistics.Moments;
import io.ulam.statistics.Selection;
import io.ulam.statistics.Sieve;
import io.ulam.storage.Envelope;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One node's trials, as the driver gathers them. */
final class Series {
  private final int node;
  private final double[] shares;
  private MomentTree tree = new MomentTree();
  private @Nullable Selection selection;
  private Position position = new Position(0, 0);
  private boolean complete;
  private boolean settled;
  private long firstError = SummaryTask.NEVER;

  /**
   * How far a series has come.
   *
   * @param sweep counts the rounds, and then the repeated passes
   * @param block the next one in this sweep, or 0 at its start
   */
  record Position(int sweep, long block) {}

  /** Takes the node in the compiler's graph, and the percentiles wanted of it, from 0 to 1. */
  Series(int node, double[] shares) {
    this.node = node;
    this.shares = shares;
  }

  int node() {
    return node;
  }

  /** Its weight in memory, where a series with nine percentiles is 1. */
  double weight() {
    return shares.length == 0 ? 0 : Math.max(1, shares.length / 9.0);
  }

  void begin(double usuallyKept) {
    // Three times the usual leaves room for chance, and still bounds a series that has a trend.
    selection =
        shares.length == 0
            ? null
            : new Selection(shares, (int) Math.min(1 << 30, 3 * usuallyKept * weight()));
  }

  Sieve.@Nullable Plan plan() {
    return selection == null || settled ? null : selection.plan();
  }

  double[] shares() {
    return shares;
  }

  Position position() {
    return position;
  }

  /** Whether it needs no more trials. */
  boolean isSettled() {
    return settled;
  }

  void add(Blocks blocks, SummaryTask.Part part) {
    position = new Position(position.sweep, blocks.end());
    if (!complete) {
      tree.addAll(part.moments());
      firstError = Math.min(firstError, part.firstError());
    }
    if (selection != null && part.tally() != null) {
      selection.add(part.tally());
    }
  }

  /** Ends a round that more trials will follow. */
  void narrow() {
    position = new Position(position.sweep + 1, 0);
    if (selection != null) {
      selection.narrow();
    }
  }

  /** Ends a pass over all trials. */
  void finish() {
    position = new Position(position.sweep + 1, 0);
    complete = true;
    settled = settled || selection == null || selection.finish(moments());
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(position.sweep);
    out.writeLong(position.block);
    out.writeBoolean(settled);
    out.writeLong(firstError);
    tree.write(out);
    if (selection != null) {
      selection.write(out);
    }
  }

  /** Takes up what {@link #write} wrote, in a run of these rounds and trials. */
  void restore(DataInputStream in, List<Blocks> rounds, long trials) throws IOException {
    position = new Position(in.readInt(), in.readLong());
    complete = position.sweep >= rounds.size();
    settled = in.readBoolean();
    firstError = in.readLong();
    tree = MomentTree.read(in);
    if (selection != null) {
      selection.restore(in);
    }
    Envelope.require(selection == null || selection.hasCounted(moments().count(), complete));
    Envelope.require(
        moments().count() <= trials && (firstError < trials || firstError == SummaryTask.NEVER));
    Envelope.require(position.sweep >= 0 && position.block >= 0 && firstError >= 0);
    Envelope.require(
        position.block <= rounds.get(Math.min(position.sweep, rounds.size() - 1)).end());
    Envelope.require(
        !settled || (complete && (selection == null || selection.knowsAll(moments().count()))));
  }

  Moments moments() {
    return tree.total();
  }

  double percentile(double share) {
    return Objects.requireNonNull(selection).percentile(share, moments().count());
  }

  /** The usual ones, by percent. */
  NavigableMap<Integer, Double> percentiles() {
    NavigableMap<Integer, Double> percentiles = new TreeMap<>();
    Summary.PERCENTS.forEach(percent -> percentiles.put(percent, percentile(percent / 100.0)));
    return percentiles;
  }

  Histogram histogram() {
    return Objects.requireNonNull(selection).histogram();
  }

  /** The first trial, from 0, whose value is not a number. */
  OptionalLong firstError() {
    return firstError == SummaryTask.NEVER ? OptionalLong.empty() : OptionalLong.of(firstError);
  }
}
