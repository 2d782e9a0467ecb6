package io.ulam.cli;

import io.ulam.simulate.Journal;
import io.ulam.simulate.Request;
import io.ulam.storage.DigestedStorage;
import io.ulam.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that lets a long run of trials be stopped, and go on later. */
final class JournalOption {
  private static final double SECONDS_BETWEEN_SAVES = 2;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      order = 34,
      description = "Save a long run's progress there, and go on from it if it is there.")
  @Nullable String folder;

  private @Nullable DigestedStorage digested;

  /**
   * What the model and all its inputs must be read through, for a checkpoint to know them again.
   */
  Storage inputs(Session session) {
    if (folder == null) {
      return session.storage();
    }
    if (digested == null) {
      digested = new DigestedStorage(session.storage());
    }
    return digested;
  }

  /** Once all inputs are read. The name is that of the checkpoint's file. */
  Journal open(Session session, String name, Request request) {
    if (folder == null || digested == null) {
      return Journal.NONE;
    }

    List<String> options = new ArrayList<>();
    request.assignments().forEach(assignment -> options.add("--set " + assignment));
    request.watches().forEach(watch -> options.add("--watch " + watch));
    request.settings().simulations().ifPresent(count -> options.add("--simulations " + count));
    return Journal.open(
        session.checkpointsIn(folder).apply(name),
        digested.digest(options),
        SECONDS_BETWEEN_SAVES,
        warning -> session.console().warn(List.of(warning)));
  }
}
