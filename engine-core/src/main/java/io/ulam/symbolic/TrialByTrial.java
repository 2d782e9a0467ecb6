package io.ulam.symbolic;

import io.ulam.graph.Op;
import io.ulam.graph.Routine;
import io.ulam.value.Coercion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link ValueFunction} once for each trial: tens of times slower than primitives, but
 * general.
 */
public record TrialByTrial(Reading call) implements Routine {
  /**
   * The number, the 1 or 0, or the error that a function gives. Constant arguments fold at once.
   */
  public static Node number(ValueFunction function, List<Matrix> arguments) {
    Reader reader = new Reader();
    TrialByTrial routine = new TrialByTrial(reader.applied(function, arguments));
    List<Node> operands = reader.operands();
    return operands.isEmpty()
        ? arguments.get(0).at(0, 0).payload().constant(routine.apply(new double[0]))
        : operands.get(0).apply(Op.CALL, routine, operands.subList(1, operands.size()));
  }

  @Override
  public double apply(double[] operands) {
    return Coercion.number(call.read(operands));
  }

  /** By identity: the readings can be deep, and two calls seldom repeat each other. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
