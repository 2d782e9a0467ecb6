package io.ulam.kernel;

/**
 * Where an instruction reads: lane i is at {@code offset + (i & mask)}. A register's mask keeps
 * every bit. A constant's keeps none, so that one loop serves both and a constant takes one cache
 * line.
 */
record Operand(int offset, int mask) {
  static Operand register(int offset) {
    return new Operand(offset, -1);
  }

  static Operand constant(int offset) {
    return new Operand(offset, 0);
  }

  boolean isConstant() {
    return mask == 0;
  }

  int at(int lane) {
    return offset + (lane & mask);
  }

  double lane(double[] memory, int lane) {
    return memory[at(lane)];
  }
}
