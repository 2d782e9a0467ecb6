/**
 * Streams a run's trials, as Arrow vectors, into a Parquet, Arrow or CSV file. Start at {@link
 * io.ulam.trials.TrialFiles}.
 *
 * <p>Every format has a 64-bit {@code trial} column, from 1, and then a column of doubles for each
 * output, null where the trial gave an error. A file's bytes do not depend on how the run was
 * split.
 */
package io.ulam.trials;
