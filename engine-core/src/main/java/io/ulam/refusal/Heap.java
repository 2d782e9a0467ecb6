package io.ulam.refusal;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/**
 * Refuses an input that is within every stated limit, but does not fit Java's heap.
 *
 * <p>What a cell or a formula costs varies tenfold, so the heap itself is watched and no estimate
 * refuses what would have fitted. Left alone, Java collects a full heap many times over before it
 * gives up.
 */
public final class Heap {
  private static final int STEPS_BETWEEN_LOOKS = 256;
  private static final long MOST = Runtime.getRuntime().maxMemory();

  /** With less than this free after a collection, nothing could be done with what was read. */
  private static final long NEEDED_FREE = Math.min(MOST / 8, 128L << 20);

  private Heap() {}

  /** Does work that reads or expands an input, and refuses the input if the heap runs out. */
  public static <T> T guard(String where, Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError full) {
      throw refusal(where);
    }
  }

  public static Refusal refusal(String where) {
    return new Refusal(
        where,
        "this needs more memory than the %d MB that Java was given".formatted(MOST >> 20),
        "Give Java more, as with ULAM_JAVA_OPTS=-Xmx%dg (under spark-submit, --driver-memory), or make it smaller"
            .formatted(Math.max(4, 4 * Math.round((double) MOST / (1 << 30)))));
  }

  /**
   * For a loop that keeps what it makes. Now and then it looks at the heap.
   *
   * @param count how many things the loop has made, which rises by 1 between calls
   * @throws OutOfMemoryError if the heap is all but full
   */
  public static void watch(long count) {
    if ((count + 1) % STEPS_BETWEEN_LOOKS == 0
        && free() < NEEDED_FREE * 3 / 4
        && collect()
        && free() < NEEDED_FREE) {
      throw new OutOfMemoryError("Java's heap is all but full");
    }
  }

  /**
   * Gives up at once on what a file only declares.
   *
   * @param leastBytes no more than it is sure to take
   * @throws OutOfMemoryError if the whole heap is smaller
   */
  public static void require(long leastBytes) {
    if (leastBytes > MOST) {
      throw new OutOfMemoryError("Java's heap is too small for " + leastBytes + " bytes");
    }
  }

  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    return MOST - runtime.totalMemory() + runtime.freeMemory();
  }

  /** False if Java was told to ignore the request, so that garbage still counts as used. */
  private static boolean collect() {
    WeakReference<Object> witness = new WeakReference<>(new Object());
    System.gc();
    return witness.refersTo(null);
  }
}
