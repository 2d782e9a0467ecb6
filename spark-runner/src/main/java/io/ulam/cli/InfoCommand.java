package io.ulam.cli;

import io.ulam.library.Library;
import io.ulam.report.LibraryReport;
import io.ulam.report.page.LibraryPage;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Describe a library, and verify every byte of it.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class InfoCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", description = "A library's folder; a path or a Hadoop URI.")
  String folder = "";

  @Override
  String input() {
    return folder;
  }

  @Override
  int run(Session session) {
    session.outputs().requireReportsOutside(folder);
    Library library;
    try (ProgressBar progress = new ProgressBar(session.console())) {
      library = Library.verified(folder, session::workers, progress);
    }
    LibraryReport report = new LibraryReport(folder, "verified", library.manifest(), List.of());
    session.answer(report, run -> new LibraryPage(report, library.slurp()).document());
    return ExitStatus.RESULT;
  }
}
