package io.ulam.solve.tree;

import io.ulam.storage.Envelope;
import io.ulam.storage.SaveFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
  private static final Envelope ENVELOPE = new Envelope("ULAMTREE", 1);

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
      throw Envelope.ofAnotherModel(file);
    }
  }

  byte[] encode() {
    return ENVELOPE.seal(
        out -> {
          out.writeUTF(subject.fingerprint);
          out.writeInt(subject.variables);
          Envelope.write(out, subject.premise);
          out.writeUTF(winner);
          out.writeBoolean(incumbent.isPresent());
          Envelope.write(out, incumbent.orElse(new double[0]));
          out.writeDouble(closedBound);
          out.writeInt(open.size());
          for (Subtree subtree : open) {
            write(out, subtree);
          }
        });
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
    return ENVELOPE.open(bytes, where, Checkpoint::readBody);
  }

  private static Checkpoint readBody(DataInputStream in) throws IOException {
    Subject subject = new Subject(in.readUTF(), in.readInt(), Envelope.readNumbers(in));
    String winner = in.readUTF();
    boolean found = in.readBoolean();
    double[] point = Envelope.readNumbers(in);
    double closedBound = in.readDouble();
    List<Subtree> open = new ArrayList<>();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      open.add(readSubtree(in, subject.variables));
    }
    Envelope.require(!Double.isNaN(closedBound) && point.length == (found ? subject.variables : 0));
    return new Checkpoint(
        subject,
        winner,
        found ? Optional.of(point) : Optional.empty(),
        closedBound,
        List.copyOf(open));
  }

  private static Subtree readSubtree(DataInputStream in, int variables) throws IOException {
    Subtree.Builder subtree = new Subtree.Builder();
    for (int left = Envelope.readCount(in); left > 0; left--) {
      int parent = in.readInt();
      Limit limit = new Limit(in.readInt(), in.readBoolean(), in.readDouble());
      Envelope.require(limit.variable() < variables);
      subtree.step(parent, limit);
    }
    for (int left = Envelope.readCount(in); left > 0; left--) {
      subtree.leaf(in.readInt(), in.readDouble());
    }
    return subtree.build();
  }
}
