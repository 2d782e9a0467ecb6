package io.ulam.storage;

import io.ulam.refusal.Fuzzing;
import io.ulam.solve.tree.MemoryFile;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/** Takes a fuzzer's bytes past a checkpoint's checksum, which it could never guess. */
public final class CheckpointBytes {
  private static final int HEAD = 12;

  private CheckpointBytes() {}

  /** Gives a reader the bytes as they are, and then with a right checksum. Each may be refused. */
  public static void offer(byte[] bytes, Consumer<SaveFile> reader) {
    for (byte[] content : List.of(bytes, resealed(bytes))) {
      Fuzzing.mayRefuse(() -> reader.accept(MemoryFile.holding(content)));
    }
  }

  /** With the last four bytes made the checksum of the others. */
  public static byte[] resealed(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    if (end < 0) {
      return bytes;
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    return ByteBuffer.wrap(bytes.clone()).putInt(end, (int) checksum.getValue()).array();
  }

  /** One of the texts that begin a body, counted from 0: the fingerprint, and then the options. */
  public static String text(byte[] bytes, int position) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      in.skipNBytes(HEAD);
      for (int before = 0; before < position; before++) {
        in.readUTF();
      }
      return in.readUTF();
    } catch (IOException none) {
      return "";
    }
  }
}
