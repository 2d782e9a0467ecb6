package io.ulam.statistics;

import io.ulam.storage.Envelope;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;

/** The parts of a {@link Selection}, as a checkpoint holds them. */
final class Saved {
  private Saved() {}

  static void write(DataOutputStream out, Tally tally) throws IOException {
    Envelope.write(out, tally.windows().ends());
    for (boolean kept : tally.windows().kept()) {
      out.writeBoolean(kept);
    }
    write(out, tally.counts());
    Envelope.write(out, tally.values());
  }

  static Tally readTally(DataInputStream in) throws IOException {
    double[] ends = readAscending(in);
    Windows windows = new Windows(ends, new boolean[ends.length + 1]);
    for (int gap = 0; gap <= ends.length; gap++) {
      windows.kept()[gap] = in.readBoolean();
    }
    return new Tally(windows, readCounts(in, windows.classes()), readAscending(in));
  }

  static void write(DataOutputStream out, Histogram histogram) throws IOException {
    Envelope.write(out, histogram.edges());
    write(out, histogram.counts());
    out.writeBoolean(histogram.wholeNumbers());
  }

  static Histogram readHistogram(DataInputStream in) throws IOException {
    double[] edges = readAscending(in);
    return new Histogram(edges, readCounts(in, edges.length + 1), in.readBoolean());
  }

  static void write(DataOutputStream out, Mesh mesh) throws IOException {
    Envelope.write(out, new double[] {mesh.origin(), mesh.scale()});
    out.writeBoolean(mesh.geometric());
  }

  static Mesh readMesh(DataInputStream in) throws IOException {
    double[] numbers = Envelope.readNumbers(in);
    Envelope.require(numbers.length == 2 && numbers[1] >= 0);
    return new Mesh(numbers[0], numbers[1], in.readBoolean());
  }

  private static void write(DataOutputStream out, long[] counts) throws IOException {
    for (long count : counts) {
      out.writeLong(count);
    }
  }

  private static long[] readCounts(DataInputStream in, int length) throws IOException {
    long[] counts = new long[length];
    for (int k = 0; k < length; k++) {
      counts[k] = in.readLong();
      Envelope.require(counts[k] >= 0);
    }
    return counts;
  }

  private static double[] readAscending(DataInputStream in) throws IOException {
    double[] numbers = Envelope.readNumbers(in);
    Envelope.require(
        IntStream.range(1, numbers.length).allMatch(k -> numbers[k - 1] <= numbers[k]));
    return numbers;
  }
}
