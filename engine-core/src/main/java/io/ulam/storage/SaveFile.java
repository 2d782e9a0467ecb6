package io.ulam.storage;

import java.util.Optional;

/** Where a long run keeps its progress. A fault is refused with its cause and cure. */
public interface SaveFile {
  /** For messages: the file that was last read or written, or else its folder. */
  String where();

  /** What was last written, if anything. It also refuses a place that could not be written. */
  Optional<byte[]> read();

  /** Replaces the content. After a crash at any moment, {@link #read} gives the old or the new. */
  void write(byte[] content);
}
