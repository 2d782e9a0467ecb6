package io.ulam.symbolic;

import io.ulam.value.Value;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How to put an Excel value together again from the numbers that the graph computes for it. */
public sealed interface Reading extends Serializable {
  /** Takes the values of the nodes that the {@link Reader} listed. */
  Value read(double[] operands);

  /** The value of a kind that needs no recipe. */
  static Value plain(int tag, @Nullable String literal, double payload) {
    if (!Double.isFinite(payload) || tag == Kind.NUMBER.tag()) {
      return Value.of(payload);
    }
    return literal != null
        ? Value.of(literal)
        : tag == Kind.LOGICAL.tag() ? Value.of(payload != 0) : Value.BLANK;
  }

  /** A constant. */
  record Fixed(Value value) implements Reading {
    @Override
    public Value read(double[] operands) {
      return value;
    }
  }

  /** A value whose payload and tag are at these positions. */
  record Tagged(int payload, int tag, Map<Integer, Reading> texts) implements Reading {
    @Override
    public Value read(double[] operands) {
      int kind = (int) operands[tag];
      Reading text =
          kind >= Kind.FIRST_TEXT && Double.isFinite(operands[payload]) ? texts.get(kind) : null;
      return text != null ? text.read(operands) : plain(kind, null, operands[payload]);
    }
  }

  /** What a function gives. */
  record Applied(ValueFunction function, List<Argument> arguments) implements Reading {
    @Override
    public Value read(double[] operands) {
      List<Values> values = new ArrayList<>(arguments.size());
      for (Argument argument : arguments) {
        values.add(argument.read(operands));
      }
      return function.apply(values);
    }
  }

  /** One argument of a function. An element is read only if the function looks at it. */
  record Argument(int rows, int columns, List<Reading> elements) implements Serializable {
    Values read(double[] operands) {
      return new Values(
          rows,
          columns,
          new java.util.AbstractList<>() {
            @Override
            public Value get(int index) {
              return elements.get(index).read(operands);
            }

            @Override
            public int size() {
              return elements.size();
            }
          });
    }
  }
}
