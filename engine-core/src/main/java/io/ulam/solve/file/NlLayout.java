package io.ulam.solve.file;

import java.util.BitSet;
import java.util.Optional;

/**
 * The order of an .nl file's variables, which alone tells the integers. First come those that are
 * nonlinear in both constraints and objectives, then in one of them, then in the other, and last
 * the linear ones. Each group ends with its integers.
 *
 * <p>For AMPL and Pyomo, the counts for constraints and for objectives say where those two groups
 * end. JuMP leaves the earlier group out of the later one's count.
 *
 * @param inConstraints the header's count of variables that are nonlinear there
 */
record NlLayout(int variables, int inConstraints, int inObjectives, int inBoth) {
  /** The header's counts of integers in each group. Binary ones are linear, and not among those. */
  record Discrete(int binary, int linear, int inBoth, int inConstraints, int inObjectives) {}

  boolean fits() {
    return Math.max(inConstraints, inObjectives) <= variables
        && inBoth <= Math.min(inConstraints, inObjectives);
  }

  /** These counts, if JuMP wrote them, as AMPL would have. */
  NlLayout fromJump() {
    int nonlinear = inConstraints + inObjectives - inBoth;
    return inObjectives > inConstraints
        ? new NlLayout(variables, inConstraints, nonlinear, inBoth)
        : new NlLayout(variables, nonlinear, inObjectives, inBoth);
  }

  /** Empty if a group is too small for its integers. The binary ones are included. */
  Optional<BitSet> integers(Discrete counts) {
    boolean objectivesLast = inObjectives > inConstraints;
    int nonlinear = Math.max(inConstraints, inObjectives);
    BitSet integer = new BitSet();
    boolean fits =
        markLast(integer, 0, inBoth, counts.inBoth)
            && markLast(
                integer,
                objectivesLast ? inBoth : inObjectives,
                inConstraints,
                counts.inConstraints)
            && markLast(
                integer, objectivesLast ? inConstraints : inBoth, inObjectives, counts.inObjectives)
            && markLast(integer, nonlinear, variables, (long) counts.binary + counts.linear);
    return fits ? Optional.of(integer) : Optional.empty();
  }

  BitSet binaries(Discrete counts) {
    BitSet binary = new BitSet();
    binary.set(variables - counts.linear - counts.binary, variables - counts.linear);
    return binary;
  }

  private static boolean markLast(BitSet integer, int from, int to, long count) {
    if (count > to - from) {
      return false;
    }
    integer.set(to - (int) count, to);
    return true;
  }
}
