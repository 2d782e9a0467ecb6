package io.ulam.solve.interval;

import io.ulam.interval.Interval;

/**
 * Puts a decision at one end of its range, where moving it there can harm neither the objective nor
 * any row.
 */
final class Monotonicity {
  private Monotonicity() {}

  /** For each feasible point of the slopes' box, one that is as good is left. */
  static void narrow(IntervalProgram program, Slopes slopes, Interval[] box) {
    for (int j = 0; j < box.length; j++) {
      if (box[j].isPoint() || !box[j].isBounded() || program.isPermuted(j)) {
        continue;
      }
      if (isHarmless(program, slopes, j, -1)) {
        box[j] = Interval.of(box[j].low());
      } else if (isHarmless(program, slopes, j, 1)) {
        box[j] = Interval.of(box[j].high());
      }
    }
  }

  private static boolean isHarmless(
      IntervalProgram program, Slopes slopes, int variable, int direction) {
    for (int function = 0; function < program.functions(); function++) {
      if (!program.circuit().dependsOn(function, variable)) {
        continue;
      }
      if (!slopes.values().is(function, Regularity.CONTINUOUS)) {
        return false;
      }
      Interval values = slopes.values().ofFunction(function);
      Interval limits = program.loosened(function);
      boolean mayNotRise = function == IntervalProgram.OBJECTIVE || values.high() > limits.high();
      boolean mayNotFall = values.low() < limits.low();
      if (mayNotRise || mayNotFall) {
        Interval change = slopes.gradient(function)[variable].times(direction);
        if ((mayNotRise && change.high() > 0) || (mayNotFall && change.low() < 0)) {
          return false;
        }
      }
    }
    return true;
  }
}
