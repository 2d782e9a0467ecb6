package io.ulam.statistics;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Makes a {@link Tally} of a stream of values, for one thread.
 *
 * <p>Nearly every value falls in a cell of the {@link Mesh} that touches no window, and costs one
 * increment. Only the others are compared with the windows' ends.
 */
public final class Sieve {
  /** Cell counts are moved to the classes before they could overflow. */
  private static final long LONGEST_RUN = 1L << 30;

  private static final int CHUNK = 1024;

  private final Plan plan;
  private final double[] ends;
  private final long[] counts;
  private final double[] doubtful = new double[CHUNK];

  /** For each cell, twice its count, plus 1 if its values must be looked at one by one. */
  private final int[] cells;

  /** For each cell, how many ends lie in the cells below it. */
  private final short[] endsBelow;

  private long run;
  private boolean keeping = true;
  private double[] kept = new double[64];
  private int keptCount;

  /**
   * What a sieve is to do.
   *
   * @param mostKept past this many values it goes on counting, and keeps none
   */
  public record Plan(Windows windows, Mesh mesh, int mostKept) implements Serializable {}

  public Sieve(Plan plan) {
    this.plan = plan;
    this.ends = plan.windows.ends();
    this.counts = new long[plan.windows.classes()];
    this.cells = new int[ends.length == 0 ? 0 : Mesh.CELLS];
    this.endsBelow = new short[cells.length];
    int below = 0;
    for (int cell = 0; cell < cells.length; cell++) {
      endsBelow[cell] = (short) below;
      cells[cell] = plan.windows.kept()[below] ? 1 : 0;
      for (; below < ends.length && plan.mesh.cellOf(ends[below]) == cell; below++) {
        cells[cell] = 1;
      }
    }
  }

  /** Takes finite values. */
  public void add(double[] values, int from, int count) {
    if (ends.length == 0) {
      counts[0] += count;
      if (plan.windows.kept()[0] && reserve(count)) {
        System.arraycopy(values, from, kept, keptCount, count);
        keptCount += count;
      }
      return;
    }
    for (int done = 0; done < count; done += CHUNK) {
      classify(sift(values, from + done, Math.min(CHUNK, count - done)));
      run += CHUNK;
      if (run >= LONGEST_RUN) {
        emptyCells();
      }
    }
  }

  public Tally tally() {
    emptyCells();
    double[] values = Arrays.copyOf(kept, keptCount);
    Arrays.sort(values);
    return new Tally(keeping ? plan.windows : plan.windows.countingOnly(), counts, values);
  }

  /** Counts each value in its cell and sets the doubtful ones aside, without a branch. */
  private int sift(double[] values, int from, int count) {
    Mesh mesh = plan.mesh;
    int[] counted = cells;
    double[] aside = doubtful;
    int doubts = 0;
    for (int i = 0; i < count; i++) {
      double value = values[from + i];
      int cell = mesh.cellOf(value);
      int state = counted[cell];
      counted[cell] = state + 2;
      aside[doubts] = value;
      doubts += state & 1;
    }
    return doubts;
  }

  private void classify(int doubts) {
    boolean[] isKept = plan.windows.kept();
    boolean room = reserve(doubts);
    for (int i = 0; i < doubts; i++) {
      double value = doubtful[i];
      int gap = endsBelow[plan.mesh.cellOf(value)];
      while (gap < ends.length && ends[gap] < value) {
        gap++;
      }
      if (gap < ends.length && ends[gap] == value) {
        counts[2 * gap + 1]++;
      } else {
        counts[2 * gap]++;
        if (room && isKept[gap]) {
          kept[keptCount++] = value;
        }
      }
    }
  }

  private boolean reserve(int more) {
    if (keptCount > plan.mostKept) {
      keeping = false;
      keptCount = 0;
      kept = new double[0];
    }
    if (keeping && keptCount + more > kept.length) {
      kept = Arrays.copyOf(kept, keptCount + more + keptCount / 2);
    }
    return keeping;
  }

  private void emptyCells() {
    for (int cell = 0; cell < cells.length; cell++) {
      if ((cells[cell] & 1) == 0) {
        counts[2 * endsBelow[cell]] += cells[cell] >>> 1;
      }
      cells[cell] &= 1;
    }
    run = 0;
  }
}
