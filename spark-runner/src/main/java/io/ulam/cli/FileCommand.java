package io.ulam.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command on a file: the options that all of them have. */
abstract class FileCommand {
  @Option(names = "--json", order = 30, description = "Print the result as one JSON document.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 31,
      description =
          "Also write the result as .html or .json; for simulate and solve, .xlsx too. Repeatable.")
  List<String> reports = new ArrayList<>();

  @Option(
      names = "--overwrite",
      order = 33,
      description = "Let an output replace a file that exists.")
  boolean overwrite;

  @Option(names = "--verbose", order = 90, description = "Show the stack trace of a failure.")
  boolean verbose;

  /**
   * Every command takes these, so that one wrapper script suits all. Small jobs stay on the driver.
   */
  @Mixin PlacementOptions where = new PlacementOptions();

  @Spec @Nullable CommandSpec spec;

  /** The command's name, as {@code library generate}. */
  String words() {
    return Objects.requireNonNull(spec).qualifiedName().replaceFirst("^ulam ", "");
  }

  /** The command line, as it was typed. */
  List<String> arguments() {
    return Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs();
  }

  /** The user's own file, which no output may replace. */
  abstract String input();

  Set<ReportFormat> reportFormats() {
    return EnumSet.of(ReportFormat.JSON, ReportFormat.PAGE);
  }

  /** Does the work, and gives the exit status. */
  abstract int run(Session session);

  final int execute(Console console) {
    try (Session session = new Session(this, console)) {
      session.startEarlyInCluster();
      return run(session);
    }
  }
}
