package io.ulam.cli;

import io.ulam.library.Destination;
import io.ulam.library.Library;
import io.ulam.library.Merge;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join libraries trial by trial.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = "  ulam library merge Wells Airline --output Group")
final class MergeCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "Libraries of one length.")
  List<String> folders = new ArrayList<>();

  @Mixin LibraryOutput output = new LibraryOutput();

  @Override
  String input() {
    return folders.get(0);
  }

  @Override
  int run(Session session) {
    Destination destination = output.destination(this, session);
    folders.forEach(session.outputs()::requireReportsOutside);
    Merge merge =
        Merge.of(folders.stream().map(Library::open).toList(), output.certificate(destination));
    return output.store(
        session,
        destination,
        merge.warnings(),
        writer -> writer.copy(merge.columns(), merge.provenance()));
  }
}
