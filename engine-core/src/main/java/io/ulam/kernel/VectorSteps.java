package io.ulam.kernel;

import static io.ulam.kernel.Species.DOUBLES;
import static io.ulam.kernel.Species.WIDTH;
import static jdk.incubator.vector.VectorOperators.LT;

import io.ulam.graph.Op;
import io.ulam.graph.Table;
import io.ulam.math.Elementary;
import io.ulam.value.FifteenDigits;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;

/**
 * Picks each instruction's vector loop.
 *
 * <p>Some loops handle only the usual case and leave NaN in any other lane. Those few lanes are
 * then mended one by one from the operation's definition, which keeps branches out of the loops.
 */
final class VectorSteps {
  /** A table up to this long is quicker to sweep in vectors than to bisect or index. */
  private static final int SHORT_TABLE = 12;

  private VectorSteps() {}

  /** A loop that says whether it left any lane unfinished. */
  @FunctionalInterface
  private interface UsualCase {
    boolean leavesLanes(double[] memory, int count);
  }

  static Step of(Instruction instruction) {
    int to = instruction.target();
    Operand a = instruction.operand(0);
    Operand b = instruction.operand(Math.min(1, instruction.operands().size() - 1));
    Operand c = instruction.operand(instruction.operands().size() - 1);
    return switch (instruction.form()) {
      case KEEPING_ERROR_KINDS -> ScalarSteps.of(instruction);
      case PRODUCT_PLUS -> (m, unused, n) -> VectorArithmetic.productPlus(m, to, a, b, c, n);
      case PLAIN ->
          switch (instruction.op()) {
            case ADD -> (m, unused, n) -> VectorArithmetic.add(m, to, a, b, n);
            case SUBTRACT -> (m, unused, n) -> VectorArithmetic.subtract(m, to, a, b, n);
            case LAST_ADD -> (m, unused, n) -> VectorArithmetic.lastSum(m, to, a, b, 1, n);
            case LAST_SUBTRACT -> (m, unused, n) -> VectorArithmetic.lastSum(m, to, a, b, -1, n);
            case MULTIPLY -> (m, unused, n) -> VectorArithmetic.multiply(m, to, a, b, n);
            case DIVIDE -> (m, unused, n) -> VectorArithmetic.divide(m, to, a, b, n);
            case ABS -> (m, unused, n) -> VectorArithmetic.abs(m, to, a.offset(), n);
            case SQRT -> (m, unused, n) -> VectorArithmetic.sqrt(m, to, a.offset(), n);
            case MIN -> (m, unused, n) -> VectorLogic.min(m, to, a, b, n);
            case MAX -> (m, unused, n) -> VectorLogic.max(m, to, a, b, n);
            case SELECT -> (m, unused, n) -> VectorLogic.select(m, to, a.offset(), b, c, n);
            case IS_ERROR -> (m, unused, n) -> VectorLogic.isError(m, to, a.offset(), n);
            case POWER -> power(instruction, a, b);
            case SEARCH, PICK -> lookUp(instruction);
            default ->
                usualCase(instruction, a, b)
                    .map(loop -> mended(instruction, loop))
                    .orElseGet(() -> ScalarSteps.of(instruction));
          };
    };
  }

  private static Optional<UsualCase> usualCase(Instruction instruction, Operand a, Operand b) {
    int to = instruction.target();
    int from = a.offset();
    return switch (instruction.op()) {
      case EXP -> Optional.of((m, n) -> VectorElementary.exp(m, to, from, n));
      case LN -> Optional.of((m, n) -> VectorElementary.log(m, to, from, n));
      case NORMAL_QUANTILE ->
          Optional.of((m, n) -> VectorElementary.normalQuantile(m, to, from, n));
      case LESS -> Optional.of((m, n) -> VectorLogic.less(m, to, a, b, 1, n));
      case LESS_OR_EQUAL -> Optional.of((m, n) -> VectorLogic.less(m, to, b, a, 0, n));
      case EQUAL -> Optional.of((m, n) -> VectorLogic.equal(m, to, a, b, FifteenDigits.DOUBT, n));
      case IDENTICAL -> Optional.of((m, n) -> VectorLogic.equal(m, to, a, b, 0, n));
      case FLOOR -> Optional.of((m, n) -> VectorRounding.floor(m, to, from, 0, n));
      case INT -> Optional.of((m, n) -> VectorRounding.floor(m, to, from, FifteenDigits.DOUBT, n));
      case ROUND, ROUND_UP, ROUND_DOWN -> round(instruction);
      default -> Optional.empty();
    };
  }

  private static Step power(Instruction instruction, Operand base, Operand exponent) {
    int to = instruction.target();
    double fixed = instruction.last();
    if (fixed == Math.rint(fixed) && fixed != 0 && Math.abs(fixed) <= Elementary.MOST_MULTIPLIED) {
      return (m, unused, n) -> VectorPowers.multiplyOut(m, to, base.offset(), (int) fixed, n);
    }
    return fixed == 0.5
        ? (m, unused, n) -> VectorArithmetic.sqrt(m, to, base.offset(), n)
        : mended(instruction, (m, n) -> VectorPowers.fractional(m, to, base, exponent, n));
  }

  private static Optional<UsualCase> round(Instruction instruction) {
    if (!(instruction.last() >= 0 && instruction.last() <= FifteenDigits.MOST_EXACT_DIGITS)) {
      return Optional.empty();
    }
    double scale = FifteenDigits.powerOfTen((int) instruction.last());
    int to = instruction.target();
    int from = instruction.operand(0).offset();
    double shift = instruction.op() == Op.ROUND ? 0.5 : 0;
    double side = instruction.op() == Op.ROUND_UP ? -1 : 1;
    return Optional.of((m, n) -> VectorRounding.round(m, to, from, scale, shift, side, n));
  }

  private static Step lookUp(Instruction instruction) {
    Table table = (Table) Objects.requireNonNull(instruction.detail());
    if (table.size() > SHORT_TABLE) {
      return ScalarSteps.of(instruction);
    }
    double[] entries = IntStream.range(0, table.size()).mapToDouble(table::entry).toArray();
    int to = instruction.target();
    int from = instruction.operand(0).offset();
    return instruction.op() == Op.SEARCH
        ? (m, unused, n) -> VectorLogic.search(m, to, from, entries, n)
        : (m, unused, n) -> VectorLogic.pick(m, to, from, entries, n);
  }

  private static Step mended(Instruction instruction, UsualCase loop) {
    return (memory, unused, count) -> {
      if (loop.leavesLanes(memory, count)) {
        mend(instruction, memory, count);
      }
    };
  }

  private static void mend(Instruction instruction, double[] memory, int count) {
    int target = instruction.target();
    for (int i = nextUnfinished(memory, target, 0, count);
        i < count;
        i = nextUnfinished(memory, target, i + WIDTH, count)) {
      for (int lane = i; lane < Math.min(i + WIDTH, count); lane++) {
        if (!Double.isFinite(memory[target + lane])) {
          memory[target + lane] = instruction.meaning(memory, lane);
        }
      }
    }
  }

  /** The first lane of the next vector that holds a value which is not finite, or {@code count}. */
  static int nextUnfinished(double[] memory, int register, int from, int count) {
    for (int i = from; i < count; i += WIDTH) {
      if (!DoubleVector.fromArray(DOUBLES, memory, register + i)
          .abs()
          .compare(LT, Double.POSITIVE_INFINITY)
          .allTrue()) {
        return i;
      }
    }
    return count;
  }
}
