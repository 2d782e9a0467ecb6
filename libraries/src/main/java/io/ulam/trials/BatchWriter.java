package io.ulam.trials;

import java.io.IOException;
import java.io.OutputStream;

/** Writes one {@link TrialBatch} in some file format, each time that it has been filled. */
interface BatchWriter {
  /** Begins a file. */
  interface Format {
    BatchWriter start(TrialBatch batch, OutputStream out) throws IOException;
  }

  /** Writes the trials that the batch holds now. */
  void writeBatch() throws IOException;

  /** Writes whatever follows the last trial. */
  void finish() throws IOException;
}
