package io.ulam.solve.file;

import io.ulam.refusal.Refusal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * What the first ten lines of an .nl file declare.
 *
 * @param defined how many defined variables there are, whose numbers follow the variables'
 * @param integer the variables that take whole values, the binary ones too
 * @param rowTerms how many lines all J segments have
 * @param objectiveTerms the same of the G segments
 */
record NlHeader(
    int variables,
    int constraints,
    int objectives,
    int logicalConstraints,
    int defined,
    BitSet integer,
    BitSet binary,
    int rowTerms,
    int objectiveTerms) {
  private static final int MOST_OF_A_KIND = 10_000_000;

  /** How many variables are nonlinear in constraints, in objectives, and in both. */
  private record Nonlinear(int constraints, int objectives, int both) {}

  /** Looks at the bytes, since what follows a binary file's header is no text. */
  static void refuseBinary(String source, byte[] content) {
    if (content.length > 1 && content[0] == 'b' && Decimals.isDigit((char) content[1])) {
      throw new Refusal(
          source + ": line 1",
          "the file is in the binary form of .nl",
          "Write it as text: in AMPL, 'write gmodel;' in place of 'write bmodel;'");
    }
  }

  /** The length of the text bounds every count, so that none can fill the memory. */
  static NlHeader read(NlLines line, int textLength) {
    line.expectKey("a header");
    if (line.key() != 'g'
        || (line.field(0).length() > 1 && !Decimals.isDigit(line.field(0).charAt(1)))) {
      throw line.refusal(
          "an .nl file starts with a line like 'g3 1 1 0', not " + line.quoted(),
          "Check that it is the file you meant");
    }
    int[] sizes = counts(line, 3, "the counts of variables, constraints and objectives");
    checkSize(line, sizes[0], "variables", textLength);
    checkSize(line, sizes[1], "constraints", textLength);
    checkSize(line, sizes[2], "objectives", textLength);
    counts(line, 2, "the counts of nonlinear constraints and objectives");
    counts(line, 2, "the two counts of network constraints");
    Nonlinear nonlinear = readNonlinear(line, sizes[0]);
    counts(line, 2, "the counts of network variables and functions");
    int[] discrete = counts(line, 5, "the five counts of discrete variables");
    BitSet integer = integers(line, sizes[0], nonlinear, discrete);
    BitSet binary = new BitSet();
    binary.set(sizes[0] - discrete[1] - discrete[0], sizes[0] - discrete[1]);
    int[] terms = counts(line, 2, "the counts of terms in constraints and objectives");
    counts(line, 2, "the lengths of the longest names");
    long defined =
        Arrays.stream(counts(line, 5, "the five counts of defined variables"), 0, 5)
            .asLongStream()
            .sum();
    checkSize(line, defined, "defined variables", textLength);
    int logical = sizes.length > 5 ? sizes[5] : 0;
    return new NlHeader(
        sizes[0], sizes[1], sizes[2], logical, (int) defined, integer, binary, terms[0], terms[1]);
  }

  private static int[] counts(NlLines line, int least, String form) {
    line.expectNumbers(form);
    line.requireAtLeast(least, form);
    return IntStream.range(0, line.count()).map(line::whole).toArray();
  }

  private static void checkSize(NlLines line, long count, String things, int textLength) {
    if (count > MOST_OF_A_KIND) {
      throw line.refusal(
          "the header declares more than the limit of %s %s".formatted(MOST_OF_A_KIND, things),
          "Correct the header, or split the problem");
    } else if (count > textLength / 2) {
      throw line.cutShort(
          "the file is too short for the %s %s that it declares".formatted(count, things));
    }
  }

  private static Nonlinear readNonlinear(NlLines line, int variables) {
    int[] counts = counts(line, 3, "the three counts of nonlinear variables");
    if (Math.max(counts[0], counts[1]) > variables || counts[2] > Math.min(counts[0], counts[1])) {
      throw line.refusal(
          "the counts of nonlinear variables do not fit the %s variables".formatted(variables),
          "Correct the header");
    }
    return new Nonlinear(counts[0], counts[1], counts[2]);
  }

  /**
   * Variables stand in groups: nonlinear in constraints and objectives, in constraints alone, in
   * objectives alone, and linear. Each group ends with its integers.
   */
  private static BitSet integers(NlLines line, int variables, Nonlinear nonlinear, int[] counts) {
    BitSet integer = new BitSet();
    int linear = Math.max(nonlinear.constraints, nonlinear.objectives);
    markLast(line, integer, 0, nonlinear.both, counts[2]);
    markLast(line, integer, nonlinear.both, nonlinear.constraints, counts[3]);
    markLast(line, integer, nonlinear.constraints, linear, counts[4]);
    markLast(line, integer, linear, variables, (long) counts[0] + counts[1]);
    return integer;
  }

  private static void markLast(NlLines line, BitSet integer, int from, int to, long count) {
    if (count > to - from) {
      throw line.refusal(
          "the header puts %s integers in a group of %s variables".formatted(count, to - from),
          "Correct the header");
    }
    integer.set(to - (int) count, to);
  }
}
