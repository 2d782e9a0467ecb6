package io.ulam.model.workbook;

import io.ulam.refusal.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.openxml4j.util.ZipSecureFile;

/**
 * A zip file's entries for POI, each checked against its declared size and checksum.
 *
 * <p>POI's own guard against zip bombs is a setting of the whole process, and refuses ordinary
 * sheets of repeated formulas. This one is ours alone, and refuses before anything is unpacked.
 */
final class Archive extends ZipFileZipEntrySource {
  private static final long MOST_BYTES = 4L << 30;
  private static final int MOST_PARTS = 20_000;

  /** Real sheets pack less than 100 to 1, as each cell has its address; filler packs 1,000 to 1. */
  private static final int MOST_RATIO = 400;

  private static final long MOST_BYTES_AT_ANY_RATIO = 64L << 20;

  /** The author and dates are not needed, and POI refuses a whole file over a slip in them. */
  private static final String PROPERTIES = "docProps/core.xml";

  private final String location;

  /** A part that many others link to is unpacked for each of them. */
  private long unpacked;

  private Archive(String location, ZipFile zip) {
    super(zip);
    this.location = location;
  }

  static Archive open(String location, byte[] content) throws IOException {
    Archive archive =
        new Archive(
            location,
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                .get());
    List<? extends ZipArchiveEntry> parts = Collections.list(archive.getEntries());
    archive.admit(parts.size());
    long total = 0;
    long suspect = 0;
    for (ZipArchiveEntry entry : parts) {
      long size = Math.min(entry.getSize(), MOST_BYTES + 1);
      total += size;
      suspect += size / MOST_RATIO > entry.getCompressedSize() ? size : 0;
    }
    if (total > MOST_BYTES || suspect > MOST_BYTES_AT_ANY_RATIO) {
      throw archive.unpacksTo(total);
    }
    return archive;
  }

  private void admit(int parts) {
    if (parts > MOST_PARTS) {
      throw new Refusal(
          location,
          "the file has %d parts, past the limit of %d".formatted(parts, MOST_PARTS),
          "Save a copy without the sheets and pictures that the model does not need");
    }
    // POI's own limit of 1,000, which a few hundred sheets with charts pass, has no narrower
    // setting.
    if (parts > ZipSecureFile.getMaxFileCount()) {
      ZipSecureFile.setMaxFileCount(MOST_PARTS);
    }
  }

  private Refusal unpacksTo(long bytes) {
    return new Refusal(
        location,
        "the file unpacks to %d MB or more, which is too much for its size".formatted(bytes >> 20),
        "If you trust it, save a copy in Excel without the sheets that the model does not need");
  }

  @Override
  public Enumeration<? extends ZipArchiveEntry> getEntries() {
    return Collections.enumeration(
        Collections.list(super.getEntries()).stream()
            .filter(entry -> !entry.getName().equals(PROPERTIES))
            .toList());
  }

  @Override
  public InputStream getInputStream(ZipArchiveEntry entry) throws IOException {
    return new Checked(entry, super.getInputStream(entry));
  }

  private final class Checked extends InputStream {
    private final ZipArchiveEntry entry;
    private final InputStream in;
    private final CRC32 checksum = new CRC32();
    private long size;

    Checked(ZipArchiveEntry entry, InputStream in) {
      this.entry = entry;
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      if (count > 0) {
        checksum.update(buffer, offset, count);
        size += count;
        unpacked += count;
      }
      if (unpacked > MOST_BYTES) {
        throw unpacksTo(unpacked);
      }
      boolean complete = count < 0 || size == entry.getSize();
      if (size > entry.getSize() || (complete && checksum.getValue() != entry.getCrc())) {
        throw new IOException(entry.getName() + " does not match its checksum");
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
