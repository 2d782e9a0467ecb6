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
    readFirstLine(line);
    int[] sizes = counts(line, 3, "the counts of variables, constraints and objectives");
    boolean likeJump = sizes.length == 6 && line.comment().isEmpty();
    checkSize(line, sizes[0], "variables", textLength);
    checkSize(line, sizes[1], "constraints", textLength);
    checkSize(line, sizes[2], "objectives", textLength);
    counts(line, 2, "the counts of nonlinear constraints and objectives");
    counts(line, 2, "the two counts of network constraints");
    NlLayout layout = readLayout(line, sizes[0]);
    counts(line, 2, "the counts of network variables and functions");
    int[] kinds = counts(line, 5, "the five counts of discrete variables");
    NlLayout.Discrete discrete =
        new NlLayout.Discrete(kinds[0], kinds[1], kinds[2], kinds[3], kinds[4]);
    Refusal misfit =
        line.refusal(
            "the counts of discrete variables do not fit those of all and of nonlinear variables",
            "Correct the header");
    int[] terms = counts(line, 2, "the counts of terms in constraints and objectives");
    // JuMP alone writes a header with no comments, and counts just the objective's variables.
    if (likeJump && terms[1] == layout.inObjectives() && layout.fromJump().fits()) {
      layout = layout.fromJump();
    }
    BitSet integer = layout.integers(discrete).orElseThrow(() -> misfit);
    counts(line, 2, "the lengths of the longest names");
    return new NlHeader(
        sizes[0],
        sizes[1],
        sizes[2],
        sizes.length > 5 ? sizes[5] : 0,
        readDefined(line, textLength),
        integer,
        layout.binaries(discrete),
        terms[0],
        terms[1]);
  }

  private static void readFirstLine(NlLines line) {
    line.expectKey("a header");
    if (!line.field(0).matches("g[0-9]*")) {
      throw line.refusal(
          "an .nl file starts with a line like 'g3 1 1 0', not " + line.quoted(),
          "Check that it is the file you meant");
    }
  }

  private static NlLayout readLayout(NlLines line, int variables) {
    int[] counts = counts(line, 3, "the three counts of nonlinear variables");
    NlLayout layout = new NlLayout(variables, counts[0], counts[1], counts[2]);
    if (!layout.fits()) {
      throw line.refusal(
          "the counts of nonlinear variables do not fit the %s variables".formatted(variables),
          "Correct the header");
    }
    return layout;
  }

  private static int readDefined(NlLines line, int textLength) {
    int[] byUse = counts(line, 5, "the five counts of defined variables");
    long defined = Arrays.stream(byUse, 0, 5).asLongStream().sum();
    checkSize(line, defined, "defined variables", textLength);
    return (int) defined;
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
}
