package io.ulam.symbolic;

import io.ulam.value.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Makes {@link Reading}s, and lists the nodes whose values they need. */
public final class Reader {
  private final Map<Node, Integer> positions = new LinkedHashMap<>();
  private final Map<Kind, Reading> texts = new HashMap<>();

  public Reading of(Scalar scalar) {
    if (scalar.isConstant()) {
      return new Reading.Fixed(scalar.value());
    }
    Map<Integer, Reading> possible = new HashMap<>();
    for (Kind kind : scalar.kinds()) {
      if (kind.isText()) {
        possible.put(kind.tag(), text(kind));
      }
    }
    return new Reading.Tagged(
        position(scalar.payload()), position(scalar.tag()), Map.copyOf(possible));
  }

  /** The nodes, in the order in which the readings expect their values. */
  public List<Node> operands() {
    return List.copyOf(positions.keySet());
  }

  Reading applied(ValueFunction function, List<Matrix> arguments) {
    return new Reading.Applied(
        function,
        arguments.stream()
            .map(
                each ->
                    new Reading.Argument(
                        each.rows(),
                        each.columns(),
                        each.elements().stream().map(this::of).toList()))
            .toList());
  }

  private Reading text(Kind kind) {
    Reading reading = texts.get(kind);
    if (reading == null) {
      Kind.Recipe recipe = kind.recipe();
      reading =
          recipe == null
              ? new Reading.Fixed(Value.of(Objects.requireNonNull(kind.literal())))
              : applied(recipe.function(), recipe.arguments());
      texts.put(kind, reading);
    }
    return reading;
  }

  private int position(Node node) {
    return positions.computeIfAbsent(node, unused -> positions.size());
  }
}
