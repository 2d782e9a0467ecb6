package io.ulam.library;

import io.ulam.files.FileFaults;
import io.ulam.files.Location;
import io.ulam.refusal.Refusal;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The hidden folder beside a library in which its next version is made, and the renames that commit
 * it.
 *
 * <p>Workers write to {@code attempts}, and the driver moves their winning files to {@code new}.
 * The commit renames the library to {@code old}, and then {@code new} to the library. Between the
 * two a plain reader finds nothing, while Ulam finds {@code old}: it counts as long as {@code new}
 * is beside it. So at no step can anyone see a part of a library, or parts of two.
 */
final class Staging implements AutoCloseable {
  private static final Pattern NAME = Pattern.compile("(?s)\\.(.+)\\.ulam-\\p{XDigit}{16}");

  private final Destination destination;
  private final String token = newToken();
  private final Location folder;
  private final Thread onExit = new Thread(this::discard, "ulam-clean-up");

  private volatile boolean outlasting;

  /**
   * Clears what earlier runs left. One that is still going fails at its next step.
   *
   * @param saved the files that a checkpoint names, whose folder is taken over if it is there
   */
  Staging(Destination destination, List<Part> saved) throws IOException {
    this.destination = destination;
    this.folder = folderFor(destination.folder(), token);
    for (Location earlier : beside(destination.folder())) {
      Location attempts = earlier.child(attempts().name());
      if (!saved.isEmpty() && attempts.child(saved.get(0).name()).kind() == Location.Kind.FILE) {
        folder.makeFolders();
        attempts.renameTo(attempts());
        outlasting = true;
      }
      clear(earlier, destination.folder());
    }
    attempts().makeFolders();
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Leaves the attempts for a later run to go on from, unless this one comes to its commit. */
  void outlastFailure() {
    outlasting = true;
  }

  /** Removes the other attempts, such as those that a killed run had not finished. */
  void keepOnly(List<Part> parts) throws IOException {
    Set<String> kept = parts.stream().map(Part::name).collect(Collectors.toSet());
    for (Location file : attempts().children()) {
      if (!kept.contains(file.name())) {
        file.delete();
      }
    }
  }

  void requireAttempts() throws IOException {
    if (attempts().kind() == Location.Kind.MISSING) {
      throw new NoSuchFileException(attempts().toString());
    }
  }

  /**
   * Where the library at a location now is: there, unless a commit stands between its two renames.
   */
  static Location current(Location library) throws IOException {
    if (library.kind() == Location.Kind.MISSING) {
      for (Location staging : beside(library)) {
        if (isHalfCommitted(staging)) {
          return staging.child("old");
        }
      }
    }
    return library;
  }

  /** The name of the library that a folder's entry stands for. */
  static String libraryOf(String entry) {
    Matcher staging = NAME.matcher(entry);
    return staging.matches() ? staging.group(1) : entry;
  }

  static Refusal cannotWrite(String where, IOException failure) {
    return failure instanceof NoSuchFileException || failure instanceof FileNotFoundException
        ? new Refusal(
            where,
            "its working folder is gone: another run is writing the same library, or a worker cannot see the folder",
            "Run one at a time; on a cluster, use a file system that all machines share")
        : FileFaults.cannotWrite(where, failure);
  }

  Location attempts() {
    return folder.child("attempts");
  }

  /** The next version, once the parts are {@link #accept accepted}. */
  private Location next() {
    return folder.child("new");
  }

  /** Moves the files that the tasks reported into the next version, under their lasting names. */
  List<Part> accept(List<Part> written) throws IOException {
    outlasting = false;
    requireAttempts();
    next().makeFolders();
    List<Part> parts = new ArrayList<>();
    for (Part attempt : written) {
      Part part = attempt.named(Part.name(parts.size(), token));
      attempts().child(attempt.name()).renameTo(next().child(part.name()));
      parts.add(part);
    }
    return parts;
  }

  synchronized void commit(Manifest manifest) throws IOException {
    try (OutputStream out = next().child(Manifest.FILE).create()) {
      out.write(ManifestJson.write(manifest));
    }
    // Hadoop makes a missing folder anew, so files may have gone to another run's clearing
    // unnoticed.
    if (next().names().stream().filter(Part::isName).count() != manifest.parts().size()) {
      throw new NoSuchFileException(next().toString());
    }
    if (destination.requireFree()) {
      next().takePermissionsOf(destination.folder());
      destination.folder().renameTo(folder.child("old"));
    }
    next().renameTo(destination.folder());
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException alreadyExiting) {
      // The hook runs too, and finds nothing left.
    }
  }

  private synchronized void discard() {
    try {
      if (!outlasting && folder.kind() != Location.Kind.MISSING) {
        clear(folder, destination.folder());
      }
    } catch (IOException ignored) {
      // The outcome of the run is the thing to report. The next run clears this.
    }
  }

  /**
   * Renaming comes before removing, so that the folder's owner cannot commit a half-removed
   * library.
   */
  private static void clear(Location staging, Location library) throws IOException {
    Location doomed = folderFor(library, newToken());
    try {
      staging.renameTo(doomed);
      if (library.kind() == Location.Kind.MISSING && isHalfCommitted(doomed)) {
        doomed.child("old").renameTo(library);
      }
      // Without it, what remains of the old one never counts.
      doomed.child("new").deleteAll();
      doomed.deleteAll();
    } catch (NoSuchFileException | FileNotFoundException takenByAnotherRun) {
      // That run clears it.
    }
  }

  private static boolean isHalfCommitted(Location staging) throws IOException {
    return staging.child("old").kind() == Location.Kind.FOLDER
        && staging.child("new").kind() == Location.Kind.FOLDER;
  }

  /** Those of any run on a library. */
  static List<Location> beside(Location library) throws IOException {
    Location parent = library.sibling(".");
    return parent.kind() != Location.Kind.FOLDER
        ? List.of()
        : parent.names().stream()
            .filter(
                entry -> NAME.matcher(entry).matches() && libraryOf(entry).equals(library.name()))
            .map(parent::child)
            .toList();
  }

  private static Location folderFor(Location library, String token) {
    return library.sibling("." + library.name() + ".ulam-" + token);
  }

  private static String newToken() {
    return HexFormat.of().toHexDigits(UUID.randomUUID().getLeastSignificantBits());
  }
}
