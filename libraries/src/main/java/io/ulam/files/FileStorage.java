package io.ulam.files;

import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.storage.Storage;
import io.ulam.table.Tables;
import io.ulam.value.Value;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.util.List;

/** Storage on the local disk and on any Hadoop file system. */
public final class FileStorage implements Storage {
  private static final int MEBIBYTE = 1 << 20;
  private static final int LARGEST_FILE = 1024 * MEBIBYTE;

  /** Reading a stream of unknown length holds its bytes twice, and the reader needs room too. */
  private static final int HEAP_PER_FILE_BYTE = 3;

  private final int mostBytes;
  private final AllowedHosts hosts;

  /** Storage that reads files of up to 1 GiB, or a third of the heap if that is less. */
  public FileStorage() {
    this(List.of());
  }

  /**
   * The same, where a model may also name files on the servers that a command line's words name.
   */
  public FileStorage(List<String> arguments) {
    this(
        (int) Math.min(LARGEST_FILE, Runtime.getRuntime().maxMemory() / HEAP_PER_FILE_BYTE),
        arguments);
  }

  FileStorage(int mostBytes) {
    this(mostBytes, List.of());
  }

  private FileStorage(int mostBytes, List<String> arguments) {
    this.mostBytes = mostBytes;
    this.hosts = new AllowedHosts(arguments, File.separatorChar == '\\');
  }

  @Override
  public byte[] read(String location) {
    return Heap.guard(location, () -> content(location));
  }

  private byte[] content(String location) {
    Location file = Location.parse(location);
    try {
      Location.Kind kind = file.kind();
      if (kind == Location.Kind.MISSING) {
        throw FileFaults.missing(location, file, "file");
      }
      if (kind == Location.Kind.FOLDER) {
        throw FileFaults.folder(location);
      }
      checkSize(location, file.size());
      try (InputStream in = file.openStream()) {
        byte[] content = in.readNBytes(mostBytes + 1);
        checkSize(location, content.length);
        return content;
      }
    } catch (IOException e) {
      throw FileFaults.cannotRead(location, e);
    }
  }

  private void checkSize(String location, long bytes) {
    if (bytes > mostBytes) {
      throw new Refusal(
          location,
          "the file is larger than the limit of %d MiB".formatted(mostBytes / MEBIBYTE),
          mostBytes < LARGEST_FILE
              ? "Give Java more memory, as with ULAM_JAVA_OPTS=-Xmx4g, or make the file smaller"
              : "Keep only what the model needs in it");
    }
  }

  @Override
  public String resolve(String base, String relative) {
    hosts.check(base, relative);
    if (relative.isBlank() || Location.SCHEME.matcher(relative).lookingAt()) {
      return relative;
    }
    try {
      return Location.parse(base).sibling(relative).toString();
    } catch (InvalidPathException e) {
      // Reading it gives the refusal.
      return relative;
    }
  }

  @Override
  public List<List<Value>> table(String location, List<String> columns) {
    Location table = Location.parse(location);
    try {
      return ParquetFile.isTable(table)
          ? ParquetTable.read(location, table, columns).rows()
          : Tables.read(location, read(location), columns);
    } catch (IOException e) {
      throw FileFaults.cannotRead(location, e);
    }
  }

  @Override
  public List<String> headers(String location) {
    Location table = Location.parse(location);
    try {
      return ParquetFile.isTable(table)
          ? ParquetTable.read(location, table, List.of()).headers()
          : Tables.headers(location, read(location));
    } catch (IOException e) {
      throw FileFaults.cannotRead(location, e);
    }
  }

  @Override
  public void checkWritable(String location) {
    try {
      // Opening a pipe to try it would end its reader's input.
      if (Location.parse(location).kind() != Location.Kind.STREAM) {
        create(location).close();
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(location, e);
    }
  }

  @Override
  public void write(String location, byte[] content) {
    try (PendingFile file = create(location)) {
      file.stream().write(content);
      file.commit();
    } catch (IOException e) {
      throw FileFaults.cannotWrite(location, e);
    }
  }

  /** Starts a file that is too large to hold in memory. Any old one stays until the commit. */
  public PendingFile create(String location) {
    return PendingFile.open(location);
  }

  /** Whether a file or a folder is there. */
  public boolean exists(String location) {
    try {
      return Location.parse(location).kind() != Location.Kind.MISSING;
    } catch (IOException e) {
      throw FileFaults.cannotRead(location, e);
    }
  }

  /** Whether both name one file, through whatever links and spellings. It need not exist yet. */
  public boolean same(String a, String b) {
    try {
      return Location.parse(a).isSame(Location.parse(b));
    } catch (IOException e) {
      throw FileFaults.cannotRead(a, e);
    }
  }
}
