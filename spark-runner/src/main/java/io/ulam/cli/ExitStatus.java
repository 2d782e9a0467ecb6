package io.ulam.cli;

/** What the process ends with. Programs rely on these. */
final class ExitStatus {
  static final int RESULT = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int NO_SOLUTION = 3;

  private ExitStatus() {}
}
