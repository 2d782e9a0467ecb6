package io.ulam.solve.file;

/** The lower and upper limits of the variables or the constraints of an .nl file. */
record NlLimits(double[] lower, double[] upper) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String FORM = "'0 lower upper', '1 upper', '2 lower', '3' or '4 value'";

  NlLimits(int count) {
    this(new double[count], new double[count]);
  }

  /** Reads the next line as the limits at a position. */
  void read(NlLines line, int position) {
    line.expectNumbers(FORM);
    int kind = line.whole(0);
    if (kind == 5) {
      throw Unsupported.COMPLEMENTARITY.by(line::refusal);
    } else if (kind > 5) {
      throw line.refusal(line.quoted() + " is no kind of limit", "Write " + FORM);
    }
    line.require(kind == 0 ? 3 : kind == 3 ? 1 : 2, FORM);
    lower[position] = kind == 1 || kind == 3 ? -INFINITY : limit(line, 1, -INFINITY);
    upper[position] = kind == 2 || kind == 3 ? INFINITY : limit(line, line.count() - 1, INFINITY);
    if (kind == 4) {
      lower[position] = line.finite(1);
      upper[position] = lower[position];
    }
  }

  private static double limit(NlLines line, int field, double absent) {
    return Decimals.asBound(line.number(field)) == absent ? absent : line.finite(field);
  }
}
