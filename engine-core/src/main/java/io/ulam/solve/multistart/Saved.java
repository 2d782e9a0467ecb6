package io.ulam.solve.multistart;

import io.ulam.solve.local.LocalResult;
import io.ulam.solve.local.Method;
import io.ulam.storage.Envelope;
import io.ulam.storage.SaveFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A multistart as it can be taken up again. {@code docs/nonlinear.md} gives the layout of its
 * bytes.
 *
 * @param options those that decide its course, as the user would type them
 * @param starts the numbers of the points that were chosen, in order
 * @param runs how many of those are searched
 * @param best whether feasible or not
 */
record Saved(
    String fingerprint,
    String options,
    int samples,
    int[] starts,
    int runs,
    long work,
    LocalResult best,
    List<Catalogue.Entry> entries) {
  private static final Envelope ENVELOPE = new Envelope("ULAMMULT", 1);

  byte[] encode() {
    return ENVELOPE.seal(
        fingerprint,
        options,
        out -> {
          out.writeInt(samples);
          Envelope.write(out, Arrays.stream(starts).asDoubleStream().toArray());
          out.writeInt(runs);
          out.writeLong(work);
          write(out, best);
          out.writeInt(entries.size());
          for (Catalogue.Entry entry : entries) {
            write(out, entry.result());
            out.writeInt(entry.runs());
          }
        });
  }

  private static void write(DataOutputStream out, LocalResult result) throws IOException {
    out.writeUTF(result.ending().name());
    out.writeUTF(result.method().name());
    Envelope.write(out, result.point());
    out.writeDouble(result.objective());
    out.writeDouble(result.breach());
    Envelope.write(out, result.multipliers());
    Envelope.write(out, result.slopes());
    out.writeDouble(result.bound());
  }

  /** The one in a file, if there is any. That of another model or other options is refused. */
  static Optional<Saved> read(SaveFile file, String fingerprint, String options, int variables) {
    return ENVELOPE.read(
        file,
        fingerprint,
        options,
        in -> {
          Saved saved = read(in, fingerprint, options);
          Envelope.require(
              Stream.concat(
                      Stream.of(saved.best), saved.entries.stream().map(Catalogue.Entry::result))
                  .allMatch(result -> result.point().length == variables));
          return saved;
        });
  }

  private static Saved read(DataInputStream in, String fingerprint, String options)
      throws IOException {
    int samples = in.readInt();
    int[] starts =
        Arrays.stream(Envelope.readNumbers(in)).mapToInt(number -> (int) number).toArray();
    int runs = in.readInt();
    long work = in.readLong();
    LocalResult best = readResult(in);
    List<Catalogue.Entry> entries = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      entries.add(new Catalogue.Entry(readResult(in), in.readInt()));
    }
    Envelope.require(
        runs > 0
            && runs <= starts.length
            && Arrays.stream(starts).allMatch(number -> number >= 0 && number <= samples));
    return new Saved(fingerprint, options, samples, starts, runs, work, best, entries);
  }

  private static LocalResult readResult(DataInputStream in) throws IOException {
    return new LocalResult(
        LocalResult.Ending.valueOf(in.readUTF()),
        Method.valueOf(in.readUTF()),
        Envelope.readNumbers(in),
        in.readDouble(),
        in.readDouble(),
        Envelope.readNumbers(in),
        Envelope.readNumbers(in),
        in.readDouble(),
        0);
  }
}
