package io.ulam.symbolic;

import io.ulam.graph.Op;
import io.ulam.graph.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of values to pick from by position, set up once for any number of picks. */
public final class Choices {
  private final List<Scalar> values;
  private final List<Kind> kinds;
  private final Numbers payloads;
  private final Numbers tags;

  /** Numbers to pick from: one shared table if they are all constant. */
  static final class Numbers {
    private final List<Node> nodes;
    private final @Nullable Table table;

    Numbers(List<Node> nodes) {
      this.nodes = nodes;
      this.table =
          nodes.stream().allMatch(Node::isConstant)
              ? new Table(nodes.stream().mapToDouble(Node::value).toArray())
              : null;
    }

    Node pick(Node position) {
      return table != null ? position.pick(table) : position.apply(Op.CHOOSE, null, nodes);
    }
  }

  public Choices(List<Scalar> values) {
    this.values = values;
    this.kinds = Scalar.kindsOf(values);
    this.payloads = new Numbers(values.stream().map(Scalar::payload).toList());
    this.tags = new Numbers(values.stream().map(Scalar::tag).toList());
  }

  /** The value at a position counted from 1, or {@code #REF!} if there is none. */
  public Scalar pick(Node position) {
    if (position.isConstant()) {
      boolean exists = position.value() >= 1 && position.value() < values.size() + 1;
      return exists
          ? values.get((int) position.value() - 1)
          : Scalar.number(payloads.pick(position));
    }
    Node payload = payloads.pick(position);
    return kinds.size() == 1
        ? Scalar.of(kinds.get(0), payload)
        : new Scalar(payload, tags.pick(position), kinds);
  }
}
