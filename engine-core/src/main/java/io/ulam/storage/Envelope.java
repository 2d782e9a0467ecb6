package io.ulam.storage;

import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * The frame of a checkpoint: eight letters for its kind, a format version, the body, and a CRC-32C
 * of all that. Numbers are big-endian.
 *
 * @param kind begins with {@code ULAM}
 */
public record Envelope(String kind, int version) {
  private static final String START_ANEW = "Name another folder, or remove the file to start anew";
  private static final int HEAD = 8 + Integer.BYTES;

  /** Writes a body. */
  public interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  /** Reads a body, and throws if its parts do not fit together. */
  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  public byte[] seal(Writer body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32C());
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked))) {
      out.writeBytes(kind);
      out.writeInt(version);
      body.write(out);
      out.flush();
      out.writeInt((int) checked.getChecksum().getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A body that begins with the fingerprint of its model. */
  public byte[] seal(String fingerprint, Writer rest) {
    return seal(
        out -> {
          out.writeUTF(fingerprint);
          rest.write(out);
        });
  }

  /** A body that begins with the fingerprint, and then the options as the user would type them. */
  public byte[] seal(String fingerprint, String options, Writer rest) {
    return seal(
        fingerprint,
        out -> {
          out.writeUTF(options);
          rest.write(out);
        });
  }

  /** What follows the fingerprint, if the file holds anything. Another model's is refused. */
  public <T> Optional<T> read(SaveFile file, String fingerprint, Reader<T> rest) {
    Reader<T> body =
        in -> {
          if (!in.readUTF().equals(fingerprint)) {
            throw ofAnotherModel(file);
          }
          return rest.read(in);
        };
    return file.read().map(bytes -> open(bytes, file.where(), body));
  }

  /** What follows the fingerprint and the options. Other options are refused too. */
  public <T> Optional<T> read(SaveFile file, String fingerprint, String options, Reader<T> rest) {
    return read(
        file,
        fingerprint,
        in -> {
          String saved = in.readUTF();
          if (!saved.equals(options)) {
            throw ofOtherOptions(file, saved);
          }
          return rest.read(in);
        });
  }

  /** Refuses what is damaged, or of another kind or version. */
  public <T> T open(byte[] bytes, String where, Reader<T> body) {
    int end = bytes.length - Integer.BYTES;
    String letters =
        end < HEAD ? "" : new String(bytes, 0, kind.length(), StandardCharsets.US_ASCII);
    if (!letters.startsWith("ULAM")) {
      throw new Refusal(
          where, "this is not a checkpoint of Ulam's, or its start is damaged", START_ANEW);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new Refusal(
          where, "the checkpoint is damaged: it does not match its checksum", START_ANEW);
    }
    if (!letters.equals(kind)) {
      throw new Refusal(where, "this is the checkpoint of another model or engine", START_ANEW);
    }
    int found = ByteBuffer.wrap(bytes).getInt(kind.length());
    if (found != version) {
      throw new Refusal(
          where,
          "the checkpoint has format version %d, and this Ulam reads %d".formatted(found, version),
          "Go on with the version of Ulam that wrote it");
    }
    try {
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, HEAD, end - HEAD));
      T content = body.read(in);
      require(in.available() == 0);
      return content;
    } catch (OutOfMemoryError e) {
      throw Heap.refusal(where);
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(where, e);
    }
  }

  /** For what a {@link Reader} threw. */
  public static Refusal damaged(String where, Exception cause) {
    Refusal refusal =
        new Refusal(where, "the checkpoint is damaged: its parts do not fit together", START_ANEW);
    refusal.initCause(cause);
    return refusal;
  }

  public static Refusal ofAnotherModel(SaveFile file) {
    return new Refusal(
        file.where(),
        "this is the checkpoint of another model, or of this one with other inputs",
        START_ANEW);
  }

  public static Refusal ofOtherOptions(SaveFile file, String options) {
    return new Refusal(
        file.where(),
        "this checkpoint was made with " + options,
        "Give the same options, or name another folder");
  }

  /** A count, and then the numbers. */
  public static void write(DataOutputStream out, double[] numbers) throws IOException {
    out.writeInt(numbers.length);
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  /** Each must be finite. */
  public static double[] readNumbers(DataInputStream in) throws IOException {
    double[] numbers = new double[readCount(in)];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = in.readDouble();
      require(Double.isFinite(numbers[k]));
    }
    return numbers;
  }

  /** Of things that take 8 bytes or more. */
  public static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    require(count >= 0 && count <= in.available() / Double.BYTES);
    return count;
  }

  public static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("A count or a number is out of range");
    }
  }
}
