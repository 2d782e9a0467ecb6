package io.ulam.solve.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A program as a minimization in units that suit any solver's tolerances, with its columns as they
 * were.
 *
 * @param factor its objective over the original's, taken as one to minimize
 */
public record Rescaled(LinearProgram program, double factor) {
  /**
   * Nothing if its numbers are so large or small that only {@link HighsSolver}'s checks can be
   * relied on.
   */
  public static Optional<Rescaled> of(LinearProgram program) {
    Scaling scaling = new Scaling(program, SparseRows.empty(program.columns()));
    boolean extreme =
        Stream.of(program, scaling.scaled())
            .anyMatch(
                each ->
                    RelatedPrograms.hasHugeBounds(each)
                        || Arrays.stream(each.matrix().values()).anyMatch(Scaling::isExtreme));
    return extreme
        ? Optional.empty()
        : Optional.of(new Rescaled(scaling.scaled(), scaling.objectiveUnit()));
  }
}
