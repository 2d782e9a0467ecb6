package io.ulam.storage;

import io.ulam.refusal.Refusal;
import java.util.Optional;

/** Where a long run keeps its progress. A fault is refused with its cause and cure. */
public interface SaveFile {
  /** For messages: the file that was last read or written, or else its folder. */
  String where();

  /** What was last written, if anything. It also refuses a place that could not be written. */
  Optional<byte[]> read();

  /** Replaces the content. After a crash at any moment, {@link #read} gives the old or the new. */
  void write(byte[] content);

  /**
   * The same, with a warning in place of a refusal: a search that cannot be saved is still worth
   * finishing.
   */
  default Optional<String> tryToWrite(byte[] content) {
    try {
      write(content);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of("A checkpoint was not saved. " + refusal.faults().get(0).message());
    }
  }

  /** Another file in the same place, whose name ends in a word. */
  SaveFile beside(String word);
}
