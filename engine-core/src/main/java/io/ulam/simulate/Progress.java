package io.ulam.simulate;

/** Hears how far a run has come. It is called on the thread that started the run. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (activity, done, total) -> {};

  /** Of a pass over {@code total} trials, {@code done} are done. */
  void advance(String activity, long done, long total);
}
