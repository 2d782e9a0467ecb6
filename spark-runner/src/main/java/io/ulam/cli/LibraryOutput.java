package io.ulam.cli;

import io.ulam.library.Destination;
import io.ulam.library.LibraryWriter;
import io.ulam.report.LibraryReport;
import io.ulam.sip.Certificate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of a command that makes a library: where it goes, and what is said of it. */
final class LibraryOutput {
  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      order = 1,
      description = "The library's folder; a path or a Hadoop URI.")
  String folder = "";

  @Option(
      names = "--name",
      paramLabel = "TEXT",
      order = 2,
      description = "What models call it. Default: its folder's name.")
  String name = "";

  @Option(names = "--description", paramLabel = "TEXT", order = 3, description = "What it holds.")
  String description = "";

  @Option(names = "--version", paramLabel = "TEXT", order = 4, description = "Its version.")
  String version = "";

  @Option(names = "--author", paramLabel = "TEXT", order = 5, description = "Who answers for it.")
  String author = "";

  @Option(
      names = "--copyright",
      paramLabel = "TEXT",
      order = 6,
      description = "Its copyright notice.")
  String copyright = "";

  @Option(names = "--history", paramLabel = "TEXT", order = 7, description = "What has changed.")
  String history = "";

  /** Refuses a place that is taken, before any work is done. */
  Destination destination(FileCommand command, Session session) {
    Destination destination = Destination.of(folder, command.overwrite);
    session.outputs().requireReportsOutside(folder);
    return destination;
  }

  Certificate certificate(Destination destination) {
    return new Certificate(
        Map.of(
            Certificate.Field.NAME, name.isBlank() ? destination.name() : name.strip(),
            Certificate.Field.DESCRIPTION, description,
            Certificate.Field.VERSION, version,
            Certificate.Field.AUTHOR, author,
            Certificate.Field.COPYRIGHT, copyright,
            Certificate.Field.HISTORY, history));
  }

  /** Writes the library, and reports it after the warnings of its source. */
  int store(
      Session session,
      Destination destination,
      List<String> warnings,
      Function<LibraryWriter, LibraryWriter.Stored> writing) {
    LibraryWriter.Stored stored;
    try (ProgressBar progress = new ProgressBar(session.console())) {
      stored = writing.apply(new LibraryWriter(destination, session.workers(), progress));
    }
    session.adviseOnVectors();
    session.answer(
        new LibraryReport(
            folder,
            "written",
            stored.manifest(),
            Stream.concat(warnings.stream(), stored.warnings().stream()).toList()));
    return ExitStatus.RESULT;
  }
}
