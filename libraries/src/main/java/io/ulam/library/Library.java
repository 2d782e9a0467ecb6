package io.ulam.library;

import io.ulam.files.FileFaults;
import io.ulam.files.FileStorage;
import io.ulam.files.Location;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Progress;
import io.ulam.sip.Slurp;
import io.ulam.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A library whose manifest is sound and whose files are all there, at their sizes. Pages are
 * checked as they are read.
 */
public record Library(String where, Location folder, Manifest manifest) {
  /** How often to start again when a library is replaced under the reader. */
  private static final int ATTEMPTS = 5;

  public static Library open(String where) {
    return open(where, library -> {});
  }

  /** Opens a library and checks every byte of it. */
  public static Library verified(String where, Supplier<Workers> workers, Progress progress) {
    return open(
        where,
        library ->
            VerifyTask.run(
                library.manifest.name(),
                library.folder,
                library.manifest.parts(),
                workers.get(),
                progress));
  }

  private static Library open(String where, Consumer<Library> check) {
    Location named = Location.parse(where);
    for (int attempt = 1; ; attempt++) {
      List<String> before = state(named);
      try {
        Location folder = Staging.current(named);
        Library library = new Library(where, folder, manifest(where, folder));
        library.requireFiles();
        check.accept(library);
        return library;
      } catch (IOException e) {
        if (attempt == ATTEMPTS || state(named).equals(before)) {
          throw FileFaults.cannotRead(where, e);
        }
      } catch (Refusal refusal) {
        if (attempt == ATTEMPTS || state(named).equals(before)) {
          throw refusal;
        }
      }
    }
  }

  /** The names in and beside the folder, which change with each step of a commit. */
  private static List<String> state(Location folder) {
    try {
      return folder.kind() == Location.Kind.FOLDER
          ? folder.names()
          : Staging.beside(folder).stream().map(Location::name).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** Whether a folder is meant as a library, be it sound or not. */
  public static boolean isAt(Location folder) throws IOException {
    Location current = Staging.current(folder);
    return current.kind() == Location.Kind.FOLDER
        && current.child(Manifest.FILE).kind() == Location.Kind.FILE;
  }

  /** Whether a file would lie in a library's folder. */
  public static boolean holds(String file) {
    try {
      return Location.parse(file).sibling(Manifest.FILE).kind() == Location.Kind.FILE;
    } catch (IOException e) {
      throw FileFaults.cannotWrite(file, e);
    }
  }

  static Manifest manifest(String where, Location folder) throws IOException {
    if (!isAt(folder)) {
      throw notOne(where, folder);
    }
    Location file = folder.child(Manifest.FILE);
    return ManifestJson.read(file.toString(), new FileStorage().read(file.toString()));
  }

  private static Refusal notOne(String where, Location folder) throws IOException {
    if (folder.kind() == Location.Kind.MISSING) {
      return FileFaults.missing(where, folder, "library");
    }
    if (state(folder).stream().anyMatch(Part::isName)) {
      return Damage.of(where, "the library has lost its " + Manifest.FILE);
    }
    return new Refusal(
        where,
        "this is not a library, which is a folder with a " + Manifest.FILE,
        "Name a library's folder, or make one of this with 'library import'");
  }

  private void requireFiles() throws IOException {
    Set<String> present = new TreeSet<>(folder.names());
    for (Part part : manifest.parts()) {
      Location file = folder.child(part.name());
      if (!present.remove(part.name())) {
        throw Damage.of(file.toString(), "this file of the library is missing");
      }
      long size = file.size();
      if (size != part.bytes()) {
        throw Damage.of(
            file.toString(),
            "the file was %s: it has %d bytes, and was written with %d"
                .formatted(size < part.bytes() ? "cut short" : "altered", size, part.bytes()));
      }
    }
    for (String name : present) {
      if (name.matches("(?is)[^._].*\\.parquet")) {
        throw new Refusal(
            folder.child(name).toString(),
            "this file is no part of the library, and other readers would mix it in",
            "Move it out of the folder");
      }
    }
  }

  /** Its SIPs, which read nothing until they are asked for trials. */
  public Slurp slurp() {
    return slurp(false);
  }

  /** If they travel, other machines are sent their values, and need not see the folder. */
  Slurp slurp(boolean travels) {
    PartFiles files = new PartFiles(folder, manifest.parts());
    List<Slurp.Column> columns = new ArrayList<>();
    for (Manifest.Column column : manifest.columns()) {
      columns.add(
          new Slurp.Column(
              column.name(),
              new StoredSip(files, columns.size(), "the library " + where, travels),
              column.metadata()));
    }
    return new Slurp(manifest.provenance().certificate(), columns, manifest.lineage());
  }
}
