package io.ulam.files;

import io.ulam.refusal.Refusal;
import io.ulam.symbolic.Kind;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.stream.Stream;

/** A path on this machine. */
record LocalLocation(Path path) implements Location {
  /**
   * Reads a {@code file:} URI. Browsers write a space in it as {@code %20} and Hadoop's tools write
   * it as it is, so both are taken.
   */
  static LocalLocation ofFileUri(String uri) {
    String path = uri.substring("file:".length()).replaceFirst("(?i)^//(localhost)?(?=/)", "");
    if (path.startsWith("//")) {
      throw new Refusal(
          uri,
          "after 'file://' comes a host's name, not a folder's",
          "Write file:///folder/name with three slashes, or a plain path");
    }
    if (File.separatorChar == '\\') {
      path = path.replaceFirst("^/(?=[A-Za-z]:)", "");
    }
    Path literal = Path.of(path);
    if (Files.exists(literal)) {
      return new LocalLocation(literal);
    }
    return new LocalLocation(Path.of(Location.unescape(path)));
  }

  @Override
  public String name() {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }

  @Override
  public Location sibling(String other) {
    return new LocalLocation(path.resolveSibling(other));
  }

  @Override
  public Kind kind() throws IOException {
    try {
      BasicFileAttributes found = Files.readAttributes(path, BasicFileAttributes.class);
      if (found.isDirectory()) {
        return Kind.FOLDER;
      }
      return found.isRegularFile() ? Kind.FILE : Kind.STREAM;
    } catch (NoSuchFileException e) {
      return Kind.MISSING;
    }
  }

  @Override
  public long size() throws IOException {
    return Files.size(path);
  }

  @Override
  public List<Location> children() throws IOException {
    try (Stream<Path> children = Files.list(path)) {
      return children.<Location>map(LocalLocation::new).toList();
    }
  }

  @Override
  public Location child(String name) {
    return new LocalLocation(path.resolve(name));
  }

  @Override
  public Location normalized() {
    return name().matches("\\.{0,2}") ? new LocalLocation(path.toAbsolutePath().normalize()) : this;
  }

  @Override
  public void read(long position, byte[] into, int length) throws IOException {
    try (FileChannel file = FileChannel.open(path)) {
      for (ByteBuffer buffer = ByteBuffer.wrap(into, 0, length); buffer.hasRemaining(); ) {
        if (file.read(buffer, position + buffer.position()) < 0) {
          throw new EOFException();
        }
      }
    }
  }

  @Override
  public void makeFolders() throws IOException {
    Files.createDirectories(path);
  }

  @Override
  public void renameTo(Location target) throws IOException {
    Files.move(path, ((LocalLocation) target).path, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void deleteAll() throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Location child : children()) {
        child.deleteAll();
      }
    }
    delete();
  }

  @Override
  public boolean isSame(Location other) throws IOException {
    if (!(other instanceof LocalLocation that)) {
      return false;
    }
    return (Files.exists(path) && Files.exists(that.path))
        ? Files.isSameFile(path, that.path)
        : withoutLinks(path).equals(withoutLinks(that.path));
  }

  /** The real path of as much of the path as exists, and then the rest. */
  private static Path withoutLinks(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path existing = absolute;
    int missing = 0;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
      missing++;
    }
    Path real = existing.toRealPath();
    int names = absolute.getNameCount();
    return missing == 0 ? real : real.resolve(absolute.subpath(names - missing, names)).normalize();
  }

  @Override
  public InputStream openStream() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public Location writeTarget() throws IOException {
    if (!Files.exists(path)) {
      return this;
    }
    // A rename would get round a read-only file's protection, and would cut a link.
    if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    return new LocalLocation(path.toRealPath());
  }

  @Override
  public OutputStream create() throws IOException {
    return kind() == Kind.STREAM
        ? Files.newOutputStream(path, StandardOpenOption.WRITE)
        : Files.newOutputStream(path, StandardOpenOption.CREATE_NEW);
  }

  @Override
  public void moveOnto(Location target) throws IOException {
    takePermissionsOf(target);
    renameTo(target);
  }

  @Override
  public void takePermissionsOf(Location other) throws IOException {
    Path model = ((LocalLocation) other).path;
    PosixFileAttributeView view = Files.getFileAttributeView(model, PosixFileAttributeView.class);
    if (view != null && Files.exists(model)) {
      var permissions = view.readAttributes().permissions();
      if (!permissions.equals(Files.getPosixFilePermissions(path))) {
        Files.setPosixFilePermissions(path, permissions);
      }
    }
  }

  @Override
  public void sync() throws IOException {
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      file.force(true);
    }
  }

  @Override
  public void delete() throws IOException {
    Files.deleteIfExists(path);
  }

  @Override
  public String toString() {
    String text = path.toString();
    return SCHEME.matcher(text).lookingAt() ? "./" + text : text;
  }
}
