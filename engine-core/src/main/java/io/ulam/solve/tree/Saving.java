package io.ulam.solve.tree;

import io.ulam.storage.SaveFile;
import java.util.Optional;

/**
 * Where a search saves itself.
 *
 * @param earlier what it goes on from, which is of the same subject
 */
public record Saving(SaveFile file, Checkpoint.Subject subject, Optional<Checkpoint> earlier) {
  public Saving {
    if (earlier.isPresent()) {
      earlier.get().requireOf(subject, file);
    }
  }
}
