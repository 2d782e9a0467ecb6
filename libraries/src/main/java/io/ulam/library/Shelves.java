package io.ulam.library;

import io.ulam.compile.Shelf;
import io.ulam.files.FileFaults;
import io.ulam.files.Location;
import io.ulam.refusal.Refusal;
import io.ulam.sip.Slurp;
import io.ulam.storage.Storage;
import io.ulam.text.Signature;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what the paths of {@code --library} hold. */
public final class Shelves {
  /**
   * Executors may not see the driver's disk, so libraries there go with the model, up to this in
   * all.
   */
  private static final long MOST_BYTES_SENT = 64 << 20;

  private final Storage storage;
  private final List<Shelf.Stored> libraries = new ArrayList<>();
  private final List<Shelf.Publisher> publishers = new ArrayList<>();

  private long bytesSent;

  private Shelves(Storage storage) {
    this.storage = storage;
  }

  /** Each path is a library, a folder of libraries and add-in workbooks, or a model. */
  public static Shelf of(List<String> paths, Storage storage) {
    Shelves found = new Shelves(storage);
    for (String path : paths) {
      try {
        found.add(path, Location.parse(path));
      } catch (IOException e) {
        throw FileFaults.cannotRead("--library " + path, e);
      }
    }
    return new Shelf(List.copyOf(found.libraries), List.copyOf(found.publishers));
  }

  private void add(String path, Location location) throws IOException {
    if (Library.isAt(location)) {
      addLibrary(path, location);
      return;
    }
    switch (location.kind()) {
      case MISSING -> throw FileFaults.missing("--library " + path, location, "library or model");
      case FOLDER -> addFolder(path, location);
      default -> addModel(path);
    }
  }

  private void addFolder(String path, Location folder) throws IOException {
    int before = libraries.size() + publishers.size();
    for (String name :
        folder.names().stream().map(Staging::libraryOf).distinct().sorted().toList()) {
      Location entry = folder.child(name);
      if (name.toLowerCase(Locale.ROOT).matches("[^~.].*\\.xlam")) {
        addModel(entry.toString());
      } else if (isReadableLibrary(entry)) {
        addLibrary(entry.toString(), entry);
      }
    }
    if (libraries.size() + publishers.size() == before) {
      throw folder.names().stream().anyMatch(Part::isName)
          ? Damage.of(path, "the library has lost its " + Manifest.FILE)
          : new Refusal(
              "--library " + path,
              "this folder is not a library, and holds none",
              "Make one with 'library generate' or 'library import', or name a model");
    }
  }

  /** A shared folder may well hold other teams' closed ones. */
  private static boolean isReadableLibrary(Location entry) throws IOException {
    try {
      return Library.isAt(entry);
    } catch (AccessDeniedException closed) {
      return false;
    }
  }

  /**
   * One that cannot be opened is refused when a formula needs it, under its folder's name if it has
   * no other.
   */
  private void addLibrary(String path, Location location) throws IOException {
    String folder = location.normalized().name();
    try {
      Library library = Library.open(path);
      long bytes = library.manifest().bytes();
      boolean travels = location.isLocal() && bytesSent + bytes <= MOST_BYTES_SENT;
      bytesSent += travels ? bytes : 0;
      Slurp slurp = library.slurp(travels);
      libraries.add(new Shelf.Stored(slurp.certificate().name(), folder, path, () -> slurp));
    } catch (Refusal refusal) {
      libraries.add(
          new Shelf.Stored(
              nameOfDamaged(path, location).orElse(folder),
              folder,
              path,
              () -> {
                throw refusal;
              }));
    }
  }

  private static Optional<String> nameOfDamaged(String path, Location location) {
    try {
      return Optional.of(Library.manifest(path, location).name());
    } catch (IOException | Refusal e) {
      return Optional.empty();
    }
  }

  private void addModel(String path) {
    if (Signature.extension(path).matches("csv|tsv|parquet|xml|sip|sipmath|dist|json")) {
      throw new Refusal(
          "--library " + path,
          "this is neither a library nor a model",
          "Make a library of it with 'library import'");
    }
    ModelSource source = ModelSource.read(path, storage);
    publishers.add(new Shelf.Publisher(source.model(), source.file(), source.hash()));
  }
}
