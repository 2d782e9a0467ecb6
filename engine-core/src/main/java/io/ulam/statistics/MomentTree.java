package io.ulam.statistics;

import io.ulam.storage.Envelope;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;

/**
 * The moments of a run of blocks, merged in an order that depends only on the blocks' numbers.
 *
 * <p>Block 2k merges with block 2k + 1, those pairs merge likewise, and so on up. A worker can
 * merge whatever subtrees lie whole in its range, so it returns only a few, and the driver's result
 * has the same bits for any split.
 */
public final class MomentTree implements Serializable {
  private static final long serialVersionUID = 1;

  private final ArrayList<Subtree> subtrees = new ArrayList<>();

  private record Subtree(long firstBlock, long blocks, Moments moments) implements Serializable {
    boolean isLeftOf(Subtree next) {
      return blocks == next.blocks && firstBlock % (2 * blocks) == 0;
    }
  }

  /** Adds the block that follows the last one. */
  public void add(long block, Moments moments) {
    add(new Subtree(block, 1, moments));
  }

  /** Adds the blocks that follow the last one. */
  public void addAll(MomentTree later) {
    later.subtrees.forEach(this::add);
  }

  public Moments total() {
    Moments total = Moments.NONE;
    for (int index = subtrees.size() - 1; index >= 0; index--) {
      total = subtrees.get(index).moments.merge(total);
    }
    return total;
  }

  /** For a checkpoint. */
  public void write(DataOutputStream out) throws IOException {
    out.writeInt(subtrees.size());
    for (Subtree subtree : subtrees) {
      Moments of = subtree.moments;
      out.writeLong(subtree.blocks);
      out.writeLong(of.count());
      for (double figure :
          new double[] {of.mean(), of.m2(), of.m3(), of.m4(), of.min(), of.max()}) {
        out.writeDouble(figure);
      }
    }
  }

  /** Reads a tree whose first block is 0. */
  public static MomentTree read(DataInputStream in) throws IOException {
    MomentTree tree = new MomentTree();
    long first = 0;
    for (int left = Envelope.readCount(in); left > 0; left--) {
      long blocks = in.readLong();
      Moments moments =
          new Moments(
              in.readLong(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble(),
              in.readDouble());
      Envelope.require(
          blocks > 0 && Long.bitCount(blocks) == 1 && first % blocks == 0 && moments.count() >= 0);
      tree.subtrees.add(new Subtree(first, blocks, moments));
      first += blocks;
    }
    return tree;
  }

  private void add(Subtree added) {
    Subtree right = added;
    while (!subtrees.isEmpty() && subtrees.get(subtrees.size() - 1).isLeftOf(right)) {
      Subtree left = subtrees.remove(subtrees.size() - 1);
      right = new Subtree(left.firstBlock, 2 * left.blocks, left.moments.merge(right.moments));
    }
    subtrees.add(right);
  }
}
