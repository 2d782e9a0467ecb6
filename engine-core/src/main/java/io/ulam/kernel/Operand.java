package io.ulam.kernel;

/**
 * Where an instruction reads: lane i is at {@code offset + (i & mask)}. A register's mask keeps
 * every bit. A constant's keeps none, so that one loop serves both and a constant takes one cache
 * line.
 *
 * @param low what no trial is below, if {@link Bounds} knows, and else NaN; {@code high} likewise
 */
record Operand(int offset, int mask, double low, double high) {
  static Operand register(int offset, double low, double high) {
    return new Operand(offset, -1, low, high);
  }

  static Operand constant(int offset, double value) {
    return new Operand(offset, 0, value, value);
  }

  /** A constant's value; NaN for a register. */
  double fixed() {
    return isConstant() ? low : Double.NaN;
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
