package io.ulam.trials;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import org.apache.arrow.vector.ipc.ArrowFileWriter;

/** Arrow's IPC file format, also known as Feather. */
final class ArrowBatchWriter implements BatchWriter {
  private final TrialBatch batch;
  private final ArrowFileWriter writer;

  ArrowBatchWriter(TrialBatch batch, OutputStream out) throws IOException {
    this.batch = batch;
    this.writer = new ArrowFileWriter(batch.root(), null, Channels.newChannel(out));
    writer.start();
  }

  @Override
  public void writeBatch() throws IOException {
    batch.root().setRowCount(batch.rows());
    writer.writeBatch();
  }

  @Override
  public void finish() throws IOException {
    writer.end();
  }
}
