package io.ulam.files;

import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Kind;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.hdfs.DistributedFileSystem;
import org.apache.hadoop.security.AccessControlException;

/** A path on HDFS, or on any other file system for which Hadoop has a connector. */
record HadoopLocation(FileSystem files, Path path) implements Location {
  static Location of(String uri, String scheme) {
    try {
      Path path = new Path(uri);
      FileSystem files = HadoopFileSystems.of(path.toUri());
      return new HadoopLocation(files, files.makeQualified(path));
    } catch (UnsupportedFileSystemException e) {
      throw noConnector(uri, scheme);
    } catch (IOException | RuntimeException e) {
      // Hadoop knows the class names of connectors, such as s3a's, that it does not come with.
      if (e.getCause() instanceof ClassNotFoundException) {
        throw noConnector(uri, scheme);
      }
      throw new Refusal(
          uri,
          "its file system cannot be opened (" + FileFaults.reason(e) + ")",
          "Check the URI's host and port, and HADOOP_CONF_DIR");
    }
  }

  private static Refusal noConnector(String uri, String scheme) {
    return new Refusal(
        uri,
        "no connector for the scheme '" + scheme + "' is installed",
        "Use a local path or hdfs://, or add the connector's jars to ULAM_CLASSPATH"
            + " (under spark-submit, to the driver's class path)");
  }

  @Override
  public String name() {
    return path.getName();
  }

  @Override
  public Location sibling(String other) {
    Path folder = path.isRoot() ? path : path.getParent();
    return new HadoopLocation(files, new Path(folder, new Path(null, null, other)));
  }

  @Override
  public Kind kind() throws IOException {
    try {
      return call(() -> files.getFileStatus(path)).isDirectory() ? Kind.FOLDER : Kind.FILE;
    } catch (FileNotFoundException e) {
      return Kind.MISSING;
    }
  }

  @Override
  public long size() throws IOException {
    return call(() -> files.getFileStatus(path)).getLen();
  }

  @Override
  public List<Location> children() throws IOException {
    return Arrays.stream(call(() -> files.listStatus(path)))
        .<Location>map(child -> new HadoopLocation(files, child.getPath()))
        .toList();
  }

  @Override
  public Location child(String name) {
    return new HadoopLocation(files, new Path(path, new Path(null, null, name)));
  }

  @Override
  public Location normalized() {
    return this;
  }

  @Override
  public void read(long position, byte[] into, int length) throws IOException {
    try (FSDataInputStream in = call(() -> files.open(path))) {
      in.readFully(position, into, 0, length);
    }
  }

  @Override
  public void makeFolders() throws IOException {
    if (!call(() -> files.mkdirs(path))) {
      throw new IOException("the file system would not make " + path.getName());
    }
  }

  /**
   * Hadoop's usual rename moves a folder into one that is at the target. HDFS has one that fails.
   */
  @Override
  public void renameTo(Location target) throws IOException {
    Path renamed = ((HadoopLocation) target).path;
    if (files instanceof DistributedFileSystem hdfs) {
      call(
          () -> {
            hdfs.rename(path, renamed, Options.Rename.NONE);
            return renamed;
          });
    } else if (files.exists(renamed) || !call(() -> files.rename(path, renamed))) {
      throw new IOException("the file system would not rename " + path.getName());
    }
  }

  @Override
  public void takePermissionsOf(Location other) throws IOException {
    files.setPermission(path, files.getFileStatus(((HadoopLocation) other).path).getPermission());
  }

  @Override
  public void deleteAll() throws IOException {
    files.delete(path, true);
  }

  @Override
  public boolean isSame(Location other) {
    if (!(other instanceof HadoopLocation that)
        || !path.toUri().getPath().equals(that.path.toUri().getPath())) {
      return false;
    }
    // The service's name is the same however its host and port are spelled.
    String service = files.getCanonicalServiceName();
    return path.equals(that.path)
        || (service != null && service.equals(that.files.getCanonicalServiceName()));
  }

  @Override
  public InputStream openStream() throws IOException {
    return call(() -> files.open(path));
  }

  @Override
  public Location writeTarget() {
    return this;
  }

  @Override
  public OutputStream create() throws IOException {
    return call(() -> files.create(path, false));
  }

  /** Only HDFS is known to tell. */
  @Override
  public OutputStream createInFolder() throws IOException {
    return files instanceof DistributedFileSystem hdfs
        ? call(() -> hdfs.createFile(path).overwrite(false).build())
        : create();
  }

  @Override
  public void moveOnto(Location target) throws IOException {
    Path replaced = ((HadoopLocation) target).path;
    if (files instanceof DistributedFileSystem hdfs) {
      hdfs.rename(path, replaced, Options.Rename.OVERWRITE);
      return;
    }
    // Elsewhere no rename replaces a file, so the old one is kept until the new one is in place.
    Path aside = path.suffix(".old");
    boolean movedAside = files.exists(replaced) && files.rename(replaced, aside);
    boolean moved = false;
    try {
      moved = files.rename(path, replaced);
    } finally {
      if (movedAside && moved) {
        files.delete(aside, false);
      } else if (movedAside) {
        files.rename(aside, replaced);
      }
    }
    if (!moved) {
      throw new IOException("the file system would not rename " + path.getName());
    }
  }

  @Override
  public void delete() throws IOException {
    files.delete(path, false);
  }

  @Override
  public String toString() {
    return path.toString();
  }

  private interface Call<T> {
    T make() throws IOException;
  }

  /** Makes a call, and says what went wrong in the same terms as a local file would. */
  private <T> T call(Call<T> call) throws IOException {
    try {
      return call.make();
    } catch (AccessControlException e) {
      throw new AccessDeniedException(toString(), null, e.getMessage());
    } catch (IllegalArgumentException badName) {
      throw new IOException(badName.getMessage(), badName);
    }
  }
}
