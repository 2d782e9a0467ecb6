package io.ulam.solve.interval;

import io.ulam.interval.Interval;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where nothing holds a decision back, the objective is level in it at a minimum. Interval Newton
 * on the Hessian narrows a box to such points. What it removes has a lower point close by, which
 * may be in another box, so bounds that follow from it hold for the search as a whole.
 */
final class Stationarity {
  private static final int MOST_FOR_NEWTON = 30;

  private Stationarity() {}

  /** The box must be that of the slopes. */
  static boolean narrow(IntervalProgram program, Slopes slopes, Interval[] box) {
    if (!slopes.values().is(IntervalProgram.OBJECTIVE, Regularity.SMOOTH)) {
      return true;
    }
    int[] free = IntStream.range(0, box.length).filter(j -> isFree(program, slopes, j)).toArray();
    if (Arrays.stream(free)
        .anyMatch(j -> !slopes.gradient(IntervalProgram.OBJECTIVE)[j].contains(0))) {
      return false;
    }
    if (free.length == 0 || free.length > MOST_FOR_NEWTON) {
      return true;
    }
    Interval[] centred = box.clone();
    Arrays.stream(free).forEach(j -> centred[j] = Interval.of(box[j].centre()));
    Interval[] gradient =
        new Slopes(program.circuit(), centred).gradient(IntervalProgram.OBJECTIVE);
    Interval[] residuals = Arrays.stream(free).mapToObj(j -> gradient[j]).toArray(Interval[]::new);
    return Newton.narrow(slopes.hessian(IntervalProgram.OBJECTIVE, free), residuals, free, box)
        != Newton.Finding.NONE;
  }

  /** Whether a decision can move a little either way from every point of the box. */
  private static boolean isFree(IntervalProgram program, Slopes slopes, int variable) {
    if (!program.isContinuous(variable)
        || !program.circuit().dependsOn(IntervalProgram.OBJECTIVE, variable)
        || !slopes.side(variable).isInside(program.bounds(variable))) {
      return false;
    }
    for (int row = 1; row < program.functions(); row++) {
      if (program.circuit().dependsOn(row, variable)
          && !(slopes.values().is(row, Regularity.SMOOTH)
              && slopes.values().ofFunction(row).isInside(program.loosened(row)))) {
        return false;
      }
    }
    return true;
  }
}
