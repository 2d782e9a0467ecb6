package io.ulam.kernel;

/** One instruction, ready to run. */
@FunctionalInterface
interface Step {
  /**
   * Computes a batch. A vector loop goes on to the end of its last vector, on whatever is there.
   *
   * @param memory all the registers
   * @param firstTrial the batch's first trial, counted from 0
   */
  void run(double[] memory, long firstTrial, int count);
}
