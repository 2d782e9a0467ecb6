package io.ulam.cli;

import io.ulam.exchange.Importer;
import io.ulam.exchange.content.Selection;
import io.ulam.library.Destination;
import io.ulam.library.Provenance;
import io.ulam.refusal.Refusal;
import io.ulam.sip.Certificate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Make a library from a table (CSV, workbook, Parquet), a SIPmath file or DIST strings.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam library import history.csv --output History",
      "  ulam library import parts.SIPmath --trials 1e6 --set \"Tail Number=42\" --output Parts"
    })
final class ImportCommand extends FileCommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "A file, or a folder of Parquet; a path or a Hadoop URI. Its content tells its format.")
  String file = "";

  @Mixin LibraryOutput output = new LibraryOutput();

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 10,
      converter = Converters.Trials.class,
      description = "Trials to make or to take. Default: the file's own, else 10000.")
  @Nullable Long trials;

  @Option(
      names = "--sip",
      paramLabel = "NAME",
      order = 11,
      description = "Take this SIP or column. Repeatable. Default: all.")
  List<String> sips = new ArrayList<>();

  @Option(
      names = "--wrap",
      order = 12,
      description = "Let a SIP with too few trials start again from its first.")
  boolean wrap;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 20,
      description = "Give a parameter of a SIPmath 3.0 library. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Option(
      names = "--url",
      paramLabel = "URL=FILE",
      order = 21,
      description = "Read this file in place of a URL in a SIPmath 3.0 library. Repeatable.")
  List<String> links = new ArrayList<>();

  @Override
  String input() {
    return file;
  }

  @Override
  int run(Session session) {
    if (session.storage().same(file, output.folder)
        || session.storage().same(session.storage().resolve(file, "."), output.folder)) {
      throw new Refusal(
          "--output " + output.folder,
          "that holds what is imported, which Ulam never changes",
          "Name a new folder");
    }
    Destination destination = output.destination(this, session);
    Importer.Imported imported =
        new Importer(
                new Selection(sips, TrialOptions.optional(trials), wrap),
                assignments,
                links,
                session::workers)
            .read(file);
    Provenance provenance = provenance(output.certificate(destination), imported);
    return output.store(
        session,
        destination,
        imported.warnings(),
        writer -> writer.copy(imported.columns(), provenance));
  }

  /** What the user says of the library wins over what the file says. */
  private Provenance provenance(Certificate given, Importer.Imported imported) {
    Provenance plain = Provenance.imported(given.or(imported.certificate()), file, assignments);
    Map<String, Object> making = new LinkedHashMap<>(plain.making());
    imported.hash().ifPresent(hash -> making.put("sourceHash", hash));
    making.put("sourceFormat", imported.format());
    if (!imported.certificate().name().isEmpty()) {
      making.put("sourceName", imported.certificate().name());
    }
    return new Provenance(plain.certificate(), making, plain.parents(), plain.ancestors());
  }
}
