package io.ulam.library;

import io.ulam.files.Address;
import io.ulam.files.Location;
import io.ulam.simulate.Trials;
import io.ulam.trials.ParquetPart;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Writes the Parquet files of a library, on the workers. Each attempt has a file of its own, so a
 * retry or a straggler can spoil nothing.
 *
 * @param where the library as the user named it
 */
public record PartWriter(List<String> names, Address attempts, String where)
    implements Serializable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** The attempt's file, unless the range is empty, and its share of each SIP's digest. */
  public record Written(@Nullable Part part, long[] digests) implements Serializable {}

  /**
   * Writes one file.
   *
   * @param before how many trials the earlier files hold
   * @param source hands over this file's trials in order, a block at most at a time
   */
  public Written write(long before, long trials, Consumer<Trials.Receiver> source) {
    if (trials == 0) {
      return new Written(null, new long[names.size()]);
    }
    Location file = attempts.resolve().child(UUID.randomUUID().toString());
    try (Checked out = new Checked(new BufferedOutputStream(file.createInFolder(), BUFFER_BYTES))) {
      return write(before, trials, source, file.name(), out);
    } catch (UncheckedIOException e) {
      throw Staging.cannotWrite(where, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw Staging.cannotWrite(where, e);
    }
  }

  private Written write(
      long before, long trials, Consumer<Trials.Receiver> source, String name, Checked out)
      throws IOException {
    Digest digest = new Digest(names.size());
    try (ParquetPart parquet = new ParquetPart(names, trials, out)) {
      source.accept(
          (firstTrial, columns, count) -> {
            digest.add(firstTrial + 1, columns, count);
            try {
              parquet.write(firstTrial + 1, columns, count);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
      parquet.flush();
      long pagesEnd = out.beginTail();
      long[] digests = digest.sums();
      // With the digests in it, the footer's checksum tells this file from any other of its shape.
      parquet.finish(
          Map.of(
              "ulam.digests",
              Arrays.stream(digests)
                  .mapToObj(HexFormat.of()::toHexDigits)
                  .collect(Collectors.joining(" "))));
      return new Written(
          new Part(
              name,
              before + 1,
              trials,
              out.bytes,
              (int) out.whole.getValue(),
              (int) (out.bytes - pagesEnd),
              (int) out.tail.getValue()),
          digests);
    }
  }

  /** Counts what passes, and takes its checksums. */
  private static final class Checked extends FilterOutputStream {
    private final CRC32C whole = new CRC32C();
    private final CRC32C tail = new CRC32C();
    private boolean inTail;
    private long bytes;

    Checked(OutputStream out) {
      super(out);
    }

    long beginTail() {
      inTail = true;
      return bytes;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] content, int from, int length) throws IOException {
      out.write(content, from, length);
      whole.update(content, from, length);
      if (inTail) {
        tail.update(content, from, length);
      }
      bytes += length;
    }
  }
}
