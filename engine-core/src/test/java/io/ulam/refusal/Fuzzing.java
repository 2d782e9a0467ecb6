package io.ulam.refusal;

/** What the targets of {@code .ci/fuzz} share. */
public final class Fuzzing {
  private Fuzzing() {}

  /** Lets anything but a refusal escape, and a refusal too if it does not say enough. */
  public static void mayRefuse(Runnable reading) {
    try {
      reading.run();
    } catch (Refusal refusal) {
      if (refusal.faults().isEmpty()
          || refusal.faults().stream()
              .anyMatch(fault -> fault.where().isBlank() || fault.cause().isBlank() || fault.cure().isBlank())) {
        throw new AssertionError("A refusal lacks its place, cause or cure", refusal);
      }
    }
  }
}
