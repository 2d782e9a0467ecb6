package io.ulam.solve.tree;

import io.ulam.refusal.Refusal;
import io.ulam.storage.SaveFile;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * A search as it can be taken up again. {@code docs/tree-search.md} gives the layout of its bytes.
 *
 * @param winner of the race; empty until that is over
 * @param closedBound nothing that is not open is below this
 */
public record Checkpoint(
    Subject subject,
    String winner,
    Optional<double[]> incumbent,
    double closedBound,
    List<Subtree> open) {
  private static final byte[] MAGIC = "ULAMTREE".getBytes(StandardCharsets.US_ASCII);
  private static final int VERSION = 1;
  private static final String START_ANEW = "Name another folder, or remove the file to start anew";

  /**
   * What a search is of.
   *
   * @param fingerprint differs for any other problem
   * @param variables how many values a point has
   * @param premise what the caller needs to state the very same problem again
   */
  public record Subject(String fingerprint, int variables, double[] premise) {}

  /** The one in a file, if there is any. A damaged one is refused. */
  public static Optional<Checkpoint> read(SaveFile file) {
    return file.read().map(bytes -> decode(bytes, file.where()));
  }

  /** Refuses to go on with another problem. */
  public void requireOf(Subject other, SaveFile file) {
    if (!subject.fingerprint.equals(other.fingerprint) || subject.variables != other.variables) {
      throw new Refusal(
          file.where(),
          "this is the checkpoint of another model, or of this one with other inputs",
          START_ANEW);
    }
  }

  byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32C());
    try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked))) {
      out.write(MAGIC);
      out.writeInt(VERSION);
      out.writeUTF(subject.fingerprint);
      out.writeInt(subject.variables);
      write(out, subject.premise);
      out.writeUTF(winner);
      out.writeBoolean(incumbent.isPresent());
      write(out, incumbent.orElse(new double[0]));
      out.writeDouble(closedBound);
      out.writeInt(open.size());
      for (Subtree subtree : open) {
        write(out, subtree);
      }
      out.flush();
      out.writeInt((int) checked.getChecksum().getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(DataOutputStream out, double[] numbers) throws IOException {
    out.writeInt(numbers.length);
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static void write(DataOutputStream out, Subtree subtree) throws IOException {
    out.writeInt(subtree.steps());
    for (int step = 0; step < subtree.steps(); step++) {
      Limit limit = subtree.limit(step);
      out.writeInt(subtree.parent(step));
      out.writeInt(limit.variable());
      out.writeBoolean(limit.upper());
      out.writeDouble(limit.value());
    }
    out.writeInt(subtree.leaves());
    for (int leaf = 0; leaf < subtree.leaves(); leaf++) {
      out.writeInt(subtree.end(leaf));
      out.writeDouble(subtree.bound(leaf));
    }
  }

  static Checkpoint decode(byte[] bytes, String where) {
    int head = MAGIC.length + Integer.BYTES;
    int end = bytes.length - Integer.BYTES;
    if (end < head || !Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new Refusal(
          where, "this is not a checkpoint of Ulam's, or its start is damaged", START_ANEW);
    }
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    if ((int) checksum.getValue() != ByteBuffer.wrap(bytes).getInt(end)) {
      throw new Refusal(
          where, "the checkpoint is damaged: it does not match its checksum", START_ANEW);
    }
    int version = ByteBuffer.wrap(bytes).getInt(MAGIC.length);
    if (version != VERSION) {
      throw new Refusal(
          where,
          "the checkpoint has format version %d, and this Ulam reads %d"
              .formatted(version, VERSION),
          "Go on with the version of Ulam that wrote it");
    }
    try {
      return readBody(new DataInputStream(new ByteArrayInputStream(bytes, head, end - head)));
    } catch (IOException | IllegalArgumentException e) {
      Refusal refusal =
          new Refusal(
              where, "the checkpoint is damaged: its parts do not fit together", START_ANEW);
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Checkpoint readBody(DataInputStream in) throws IOException {
    Subject subject = new Subject(in.readUTF(), in.readInt(), readNumbers(in));
    String winner = in.readUTF();
    boolean found = in.readBoolean();
    double[] point = readNumbers(in);
    double closedBound = in.readDouble();
    List<Subtree> open = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      open.add(readSubtree(in, subject.variables));
    }
    require(
        in.available() == 0
            && !Double.isNaN(closedBound)
            && point.length == (found ? subject.variables : 0));
    return new Checkpoint(
        subject,
        winner,
        found ? Optional.of(point) : Optional.empty(),
        closedBound,
        List.copyOf(open));
  }

  private static Subtree readSubtree(DataInputStream in, int variables) throws IOException {
    Subtree.Builder subtree = new Subtree.Builder();
    for (int left = readCount(in); left > 0; left--) {
      int parent = in.readInt();
      Limit limit = new Limit(in.readInt(), in.readBoolean(), in.readDouble());
      require(limit.variable() < variables);
      subtree.step(parent, limit);
    }
    for (int left = readCount(in); left > 0; left--) {
      subtree.leaf(in.readInt(), in.readDouble());
    }
    return subtree.build();
  }

  private static double[] readNumbers(DataInputStream in) throws IOException {
    double[] numbers = new double[readCount(in)];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] = in.readDouble();
      require(Double.isFinite(numbers[k]));
    }
    return numbers;
  }

  /** Nothing that is counted takes under 8 bytes. */
  private static int readCount(DataInputStream in) throws IOException {
    int count = in.readInt();
    require(count >= 0 && count <= in.available() / Double.BYTES);
    return count;
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("A count or a number is out of range");
    }
  }
}
