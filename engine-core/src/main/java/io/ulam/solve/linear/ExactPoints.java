package io.ulam.solve.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a solver's point hold in a linear program. */
public final class ExactPoints {
  /** The most that {@link LinearProgram#violation} may be at a point called feasible. */
  static final double FEASIBLE = 1e-6;

  /** A point with integers that is off by more than this has its other columns solved anew. */
  private static final double CLEAN = 1e-9;

  private static final double NOISE = 1e-13;

  /** Past the time limit, so that the point found at the last moment is not lost. */
  private static final double SECONDS_TO_CLEAN = 1;

  private ExactPoints() {}

  /**
   * The point with its integers whole, if it is then feasible. A solver takes 0.000001 for a whole
   * number, and times a big-M that lets a quantity through which rounding then forbids.
   */
  public static Optional<LinearSolution.Point> cleaned(
      LinearProgram program, double[] point, Clock clock) {
    double[] values = program.rounded(point);
    if (!program.hasIntegers() || !(program.violation(values) > CLEAN)) {
      return checked(program, values);
    }
    return HighsRun.solve(
            program.withIntegersAt(values),
            clock.forAtLeast(SECONDS_TO_CLEAN).left(),
            HighsRun.Care.USUAL)
        .point()
        .flatMap(solved -> checked(program, solved))
        .or(() -> checked(program, values));
  }

  /** Rounding error in place of a zero breaks a row of huge numbers, so zero is tried too. */
  static Optional<LinearSolution.Point> checked(LinearProgram program, double[] values) {
    double[] zeroed = Arrays.stream(values).map(x -> Math.abs(x) < NOISE ? 0 : x).toArray();
    return Stream.of(values, zeroed)
        .filter(point -> program.violation(point) <= FEASIBLE)
        .findFirst()
        .map(point -> new LinearSolution.Point(point, program.objective(point)));
  }
}
