package io.ulam.files;

import io.ulam.refusal.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file or folder on some file system. It need not exist. */
public sealed interface Location permits LocalLocation, HadoopLocation {
  /** Two letters at least, since {@code C:/models} is a path. */
  Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]+):/");

  /** What is at a location. */
  enum Kind {
    MISSING,
    FILE,
    FOLDER,
    /** A pipe or a device, such as {@code /dev/stdout}: it has no size and is never replaced. */
    STREAM
  }

  /** The location that a user means by this text. */
  static Location parse(String text) {
    if (text.isBlank()) {
      throw new Refusal("'" + text + "'", "the file name is empty", "Name a file");
    }
    try {
      Matcher scheme = SCHEME.matcher(text);
      if (!scheme.lookingAt() || namesLocalFolder(scheme, text)) {
        return new LocalLocation(Path.of(text));
      }
      return scheme.group(1).equalsIgnoreCase("file")
          ? LocalLocation.ofFileUri(text)
          : HadoopLocation.of(text, scheme.group(1));
    } catch (InvalidPathException e) {
      throw new Refusal(
          text,
          "this is not a valid path (" + e.getReason() + ")",
          "Check its characters, and that the system's locale can spell them");
    }
  }

  /** Whether {@code name:/rest} begins with a folder whose name ends in a colon. */
  private static boolean namesLocalFolder(Matcher scheme, String text) {
    return !text.startsWith("/", scheme.end())
        && File.separatorChar == '/'
        && Files.isDirectory(Path.of(scheme.group(1) + ":"));
  }

  /** Undoes escapes such as {@code %20}, and leaves any other percent sign alone. */
  static String unescape(String text) {
    String escaped = text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
  }

  /** Whether it is on this machine's own file system, which others may not see. */
  default boolean isLocal() {
    return this instanceof LocalLocation;
  }

  /** The last part of the path. */
  String name();

  /** What {@code path} means in the folder that holds this location. */
  Location sibling(String path);

  Kind kind() throws IOException;

  long size() throws IOException;

  /** What a folder holds. */
  List<Location> children() throws IOException;

  /** The names of what a folder holds, in order. */
  default List<String> names() throws IOException {
    return children().stream().map(Location::name).sorted().toList();
  }

  /** What has this name in this folder. */
  Location child(String name);

  /**
   * The same place, spelled so that its {@link #name} is a real one, as that of {@code .} is not.
   */
  Location normalized();

  /** Fills the start of an array from a place in the file. */
  void read(long position, byte[] into, int length) throws IOException;

  /** Makes this folder, and any above it. */
  void makeFolders() throws IOException;

  /** Gives this the permissions of another on its file system. */
  void takePermissionsOf(Location other) throws IOException;

  /** Renames this file or folder in one step. Nothing may be at the target. */
  void renameTo(Location target) throws IOException;

  /** Removes this folder with all in it, if it is there. No link is followed. */
  void deleteAll() throws IOException;

  /** Whether both are one file, by whatever name. */
  boolean isSame(Location other) throws IOException;

  InputStream openStream() throws IOException;

  /** The file that a write to this location should replace, refused if it is protected. */
  Location writeTarget() throws IOException;

  /** Opens a new file, or a stream that is already there. */
  OutputStream create() throws IOException;

  /** The same in a folder that must be there, where Hadoop would make it anew. */
  default OutputStream createInFolder() throws IOException {
    return create();
  }

  /** Renames this file, replacing any file at the target, which is on the same file system. */
  void moveOnto(Location target) throws IOException;

  /**
   * Makes a written file outlast a loss of power. Hadoop's file systems see to that with replicas.
   */
  default void sync() throws IOException {}

  /** Removes the file if it is there. */
  void delete() throws IOException;

  /** Text that {@link #parse} reads as this location. */
  @Override
  String toString();
}
