package io.ulam.kernel;

import io.ulam.graph.Op;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Set;

/** Gives each scheduled node a register, reusing the one freed last, which is the warmest. */
final class Registers {
  /** Loops that never look at an operand again once they have written, and so may overwrite it. */
  private static final Set<Op> IN_PLACE =
      EnumSet.of(
          Op.ADD,
          Op.SUBTRACT,
          Op.LAST_ADD,
          Op.LAST_SUBTRACT,
          Op.MULTIPLY,
          Op.DIVIDE,
          Op.MIN,
          Op.MAX,
          Op.ABS,
          Op.SQRT,
          Op.SELECT);

  private final int[] registers;
  private final int[] unreadUses;
  private final Deque<Integer> free = new ArrayDeque<>();
  private int count;

  Registers(Dataflow flow, int[] order) {
    this.registers = new int[flow.graph().size()];
    this.unreadUses = new int[registers.length];
    Arrays.setAll(unreadUses, node -> flow.readers(node).length);
    for (int node : order) {
      boolean inPlace = IN_PLACE.contains(flow.graph().op(node));
      if (inPlace) {
        release(flow.inputs(node));
      }
      registers[node] = free.isEmpty() ? count++ : free.pop();
      if (!inPlace) {
        release(flow.inputs(node));
      }
      if (unreadUses[node] == 0) {
        free.push(registers[node]);
      }
    }
  }

  int count() {
    return count;
  }

  int of(int node) {
    return registers[node];
  }

  private void release(int[] inputs) {
    for (int input : inputs) {
      if (unreadUses[input] > 0 && --unreadUses[input] == 0) {
        free.push(registers[input]);
      }
    }
  }
}
