package io.ulam.kernel;

import io.ulam.random.Design;
import io.ulam.random.Sampling;
import io.ulam.random.Source;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * While it is open, this process keeps Latin hypercube draws for the next run that needs them.
 * Their shuffle is a fifth or more of a small model's cost, which matters where the same trials are
 * run again and again. Results are the same with it and without.
 */
public final class DrawMemory implements AutoCloseable {
  private static volatile @Nullable DrawMemory current;

  private record Variable(Design design, Source source) {}

  /** Each batch of draws, by its first trial. */
  private final Map<Variable, Map<Long, double[]>> batches = new ConcurrentHashMap<>();

  private final AtomicLong bytesLeft;

  private DrawMemory(long bytes) {
    this.bytesLeft = new AtomicLong(bytes);
  }

  /** Draws past so many bytes are computed each time. */
  public static DrawMemory open(long bytes) {
    DrawMemory memory = new DrawMemory(bytes);
    current = memory;
    return memory;
  }

  /** A step that writes the same draws at {@code target} as the one given. */
  static Step recalling(Design design, Source source, int target, Step draw) {
    DrawMemory memory = current;
    return memory == null || design.sampling() != Sampling.LATIN_HYPERCUBE
        ? draw
        : memory.recalling(new Variable(design, source), target, draw);
  }

  private Step recalling(Variable variable, int target, Step draw) {
    Map<Long, double[]> kept =
        batches.computeIfAbsent(variable, unused -> new ConcurrentHashMap<>());
    return (lanes, firstTrial, count) -> {
      double[] batch = kept.get(firstTrial);
      if (batch != null && batch.length >= count) {
        System.arraycopy(batch, 0, lanes, target, count);
        return;
      }
      draw.run(lanes, firstTrial, count);
      if (bytesLeft.addAndGet((long) -Double.BYTES * count) >= 0) {
        kept.put(firstTrial, Arrays.copyOfRange(lanes, target, target + count));
      }
    };
  }

  @Override
  public void close() {
    current = null;
  }
}
