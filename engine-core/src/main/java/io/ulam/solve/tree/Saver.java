package io.ulam.solve.tree;

import io.ulam.solve.linear.Clock;
import io.ulam.storage.SaveFile;
import io.ulam.storage.SavePace;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Writes a search's checkpoints, if it has a file for them, and says when the next is due. */
public final class Saver {
  private final Optional<SaveFile> file;
  private final Clock clock;
  private final Pacing pacing;
  private final Set<String> warnings = new LinkedHashSet<>();
  private double nextSave;

  public Saver(Optional<SaveFile> file, Clock clock, Pacing pacing) {
    this.file = file;
    this.clock = clock;
    this.pacing = pacing;
    nextSave = clock.secondsUsed() + pacing.save();
  }

  public boolean isDue() {
    return file.isPresent() && clock.secondsUsed() >= nextSave;
  }

  /** The content is made only if there is a file. */
  public void save(Supplier<byte[]> content) {
    if (file.isPresent()) {
      double began = clock.secondsUsed();
      file.get().tryToWrite(content.get()).ifPresent(warnings::add);
      double now = clock.secondsUsed();
      nextSave = now + SavePace.pause(pacing.save(), now - began);
    }
  }

  /** Why checkpoints were not saved, each reason once. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
