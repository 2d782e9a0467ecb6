package io.ulam.function;

import io.ulam.graph.Op;
import io.ulam.graph.Routine;
import io.ulam.symbolic.Node;
import io.ulam.value.ExcelError;
import java.io.Serializable;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;

/**
 * A function of numbers that runs trial by trial. It never sees an error: that is passed on for it.
 */
@FunctionalInterface
interface NumberFunction extends Serializable {
  double apply(double[] numbers);

  static Node of(NumberFunction function, Node... operands) {
    return of(function, List.of(operands));
  }

  static Node of(NumberFunction function, List<Node> operands) {
    return new PassingErrors(function, false).of(operands);
  }

  /** The same for a function that {@link Routine#isSmooth is smooth}. */
  static Node smooth(NumberFunction function, List<Node> operands) {
    return new PassingErrors(function, true).of(operands);
  }

  /** Ends the function with #NUM! unless the condition holds. */
  static void require(boolean condition) {
    if (!condition) {
      throw new Call.Failed(ExcelError.NUM);
    }
  }

  /** The function as a routine of the graph. */
  record PassingErrors(NumberFunction function, boolean isSmooth) implements Routine {
    private Node of(List<Node> operands) {
      return operands.get(0).apply(Op.CALL, this, operands.subList(1, operands.size()));
    }

    @Override
    public double apply(double[] operands) {
      for (double operand : operands) {
        if (!Double.isFinite(operand)) {
          return operand;
        }
      }
      try {
        return function.apply(operands);
      } catch (Call.Failed failed) {
        return failed.error().encode();
      } catch (MathIllegalStateException diverged) {
        // As in Excel, where an iteration finds no answer.
        return ExcelError.NUM.encode();
      }
    }
  }
}
