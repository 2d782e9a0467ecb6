package io.ulam.files;

import io.ulam.refusal.Refusal;
import io.ulam.storage.SaveFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run's checkpoint in a folder, as {@code NAME-GENERATION.checkpoint}. A new generation gets a
 * new name before the old one is removed, since not every file system can replace a file in one
 * step.
 */
public final class CheckpointFile implements SaveFile {
  private final FileStorage storage;
  private final String where;
  private final Location folder;
  private final String name;
  private final Pattern generations;
  private final Runnable onFound;
  private long generation;

  public CheckpointFile(FileStorage storage, String folder, String name) {
    this(storage, folder, name, () -> {});
  }

  /** The callback hears when this file, or one beside it, is found to hold an earlier run. */
  public CheckpointFile(FileStorage storage, String folder, String name, Runnable onFound) {
    this.onFound = onFound;
    this.storage = storage;
    this.where = folder;
    this.folder = Location.parse(folder);
    this.name = name;
    this.generations = Pattern.compile(Pattern.quote(name) + "-([1-9][0-9]{0,14})\\.checkpoint");
  }

  @Override
  public String where() {
    return generation == 0 ? where : file(generation).toString();
  }

  private Location file(long number) {
    return folder.child(name + "-" + number + ".checkpoint");
  }

  private long[] present() throws IOException {
    return folder.names().stream()
        .map(generations::matcher)
        .filter(Matcher::matches)
        .mapToLong(match -> Long.parseLong(match.group(1)))
        .sorted()
        .toArray();
  }

  @Override
  public Optional<byte[]> read() {
    try {
      Location.Kind kind = folder.kind();
      if (kind != Location.Kind.MISSING && kind != Location.Kind.FOLDER) {
        throw new Refusal(
            "--checkpoint " + where,
            "this is a file, not a folder",
            "Name a folder, which need not exist yet");
      }
      folder.makeFolders();
      generation = Arrays.stream(present()).max().orElse(0);
    } catch (IOException e) {
      throw FileFaults.cannotWrite(where, e);
    }
    storage.checkWritable(file(generation + 1).toString());
    if (generation == 0) {
      return Optional.empty();
    }
    onFound.run();
    return Optional.of(storage.read(where()));
  }

  @Override
  public void write(byte[] content) {
    Location next = file(generation + 1);
    try {
      if (Arrays.stream(present()).anyMatch(other -> other > generation)) {
        throw new Refusal(
            "--checkpoint " + where,
            "another run is saving there",
            "Give each run a folder of its own");
      }
      storage.write(next.toString(), content);
      generation++;
      next.sync();
      for (long old : present()) {
        if (old < generation) {
          file(old).delete();
        }
      }
    } catch (IOException e) {
      throw FileFaults.cannotWrite(where, e);
    }
  }

  @Override
  public SaveFile beside(String word) {
    return new CheckpointFile(storage, where, name + "-" + word, onFound);
  }
}
