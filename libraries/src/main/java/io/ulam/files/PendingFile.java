package io.ulam.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file being written under a temporary name beside its own. It appears whole on {@link #commit},
 * and is removed if it is closed first, or if the JVM exits, as on SIGINT or SIGTERM.
 */
public final class PendingFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final Set<PendingFile> UNFINISHED = ConcurrentHashMap.newKeySet();
  private static boolean exiting;

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(PendingFile::discardAll, "ulam-clean-up"));
    } catch (IllegalStateException alreadyExiting) {
      exiting = true;
    }
  }

  private final String where;
  private final Location target;
  private final OutputStream unbuffered;
  private final OutputStream stream;

  /** Null for a pipe or a device, which is written directly. */
  private final @Nullable Location temporary;

  private PendingFile(String where, Location target, @Nullable Location temporary)
      throws IOException {
    this.where = where;
    this.target = target;
    this.temporary = temporary;
    this.unbuffered = (temporary == null ? target : temporary).create();
    this.stream = new BufferedOutputStream(unbuffered, BUFFER_BYTES);
  }

  static PendingFile open(String where) {
    Location location = Location.parse(where);
    try {
      Location.Kind kind = location.kind();
      if (kind == Location.Kind.FOLDER || where.endsWith("/")) {
        throw FileFaults.folder(where);
      }
      return kind == Location.Kind.STREAM
          ? new PendingFile(where, location, null)
          : beside(where, location.writeTarget());
    } catch (IOException e) {
      throw FileFaults.cannotWrite(where, e);
    }
  }

  private static synchronized PendingFile beside(String where, Location target) throws IOException {
    if (exiting) {
      throw new CancellationException("Ulam is exiting");
    }
    // Spark and Hadoop pass over names that begin with a dot.
    String name = ".ulam-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    PendingFile file = new PendingFile(where, target, target.sibling(name));
    UNFINISHED.add(file);
    return file;
  }

  private static synchronized void discardAll() {
    exiting = true;
    UNFINISHED.forEach(PendingFile::discard);
  }

  /** Where the content goes. It is buffered. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the file in place, over any older one. */
  public void commit() {
    try {
      stream.close();
      moveIntoPlace();
    } catch (IOException e) {
      throw FileFaults.cannotWrite(where, e);
    }
  }

  private synchronized void moveIntoPlace() throws IOException {
    if (temporary == null) {
      return;
    }
    if (!UNFINISHED.contains(this)) {
      throw new CancellationException(where + " was given up");
    }
    temporary.moveOnto(target);
    UNFINISHED.remove(this);
  }

  @Override
  public void close() {
    try {
      unbuffered.close();
    } catch (IOException ignored) {
      // What could not be written is about to be removed.
    }
    discard();
  }

  private synchronized void discard() {
    if (temporary == null || !UNFINISHED.contains(this)) {
      return;
    }
    try {
      temporary.delete();
      UNFINISHED.remove(this);
    } catch (IOException ignored) {
      // The failure that led here is the one to report. The exit tries once more.
    }
  }
}
