package io.ulam.cli;

import io.ulam.exchange.ExportFormat;
import io.ulam.exchange.Exporter;
import io.ulam.exchange.content.Selection;
import io.ulam.library.Library;
import io.ulam.refusal.Refusal;
import io.ulam.report.ExportReport;
import io.ulam.report.Report;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Write a library as a table (CSV, workbook, Parquet), a SIPmath file or DIST strings.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam library export Market --output market.xlsx --trials 1000",
      "  ulam library export Market --output market.SIPmath --format sipmath3-metalog"
    })
final class ExportCommand extends FileCommand {
  @Parameters(paramLabel = "DIR", description = "A library's folder; a path or a Hadoop URI.")
  String folder = "";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      required = true,
      order = 1,
      description = "A .csv, .xlsx, .parquet, .xml, .SIPmath or .dist file.")
  String file = "";

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 2,
      description = {
        "Default: the first for the file's extension.",
        ".csv: csv, sipmath2-csv",
        ".xlsx: sipmath2-xlsx, sheet",
        ".parquet: parquet",
        ".xml: sipmath2-xml",
        ".SIPmath: sipmath3, sipmath3-metalog",
        ".dist: dist, dist-single, dist-1.0, dist-1.0-single"
      })
  String format = "";

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 10,
      converter = Converters.Trials.class,
      description = "Write the first N trials. Default: all.")
  @Nullable Long trials;

  @Option(
      names = "--sip",
      paramLabel = "NAME",
      order = 11,
      description = "Write this SIP. Repeatable. Default: all.")
  List<String> sips = new ArrayList<>();

  @Override
  String input() {
    return folder;
  }

  @Override
  int run(Session session) {
    session.outputs().requireReportsOutside(folder);
    for (String report : reports) {
      if (session.storage().same(report, file)) {
        throw new Refusal(
            "--report " + report, "that is the exported file too", "Give another name");
      }
    }
    Exporter exporter = new Exporter(file, ExportFormat.of(file, format), overwrite);
    exporter.requireFree();
    Report report;
    try (ProgressBar progress = new ProgressBar(session.console())) {
      // The pages that are read are checked in any case, so a part of a large library is quick.
      Library library =
          trials == null && sips.isEmpty()
              ? Library.verified(folder, session::workers, progress)
              : Library.open(folder);
      Selection selection = new Selection(sips, TrialOptions.optional(trials), false);
      report =
          new ExportReport(
              exporter,
              library.manifest(),
              exporter.write(folder, library.slurp(), selection, progress));
    }
    session.answer(report);
    return ExitStatus.RESULT;
  }
}
