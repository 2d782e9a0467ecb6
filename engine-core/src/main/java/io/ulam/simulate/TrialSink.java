package io.ulam.simulate;

/** Where a run's trials go, in trial order, without ever being held all at once. */
public interface TrialSink extends AutoCloseable {
  /**
   * Takes the next trials.
   *
   * @param firstTrial the number of the first, counted from 1
   * @param columns for each output its values, of which the first {@code count} are used; a value
   *     that is not finite is a trial that gave an error or text. The arrays may be reused.
   */
  void write(long firstTrial, double[][] columns, int count);

  /** Makes the file appear, whole. */
  void commit();

  /** Removes whatever was not committed. */
  @Override
  void close();
}
