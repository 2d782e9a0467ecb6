package io.ulam.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a model: the options that all of them have. */
abstract class ModelCommand {
  @Parameters(
      paramLabel = "MODEL",
      description =
          "A workbook (.xlsx, .xlsm, .xls) or a model file (.yaml); a path or a Hadoop URI.")
  String model = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 20,
      description = "Replace an input: a name, or a cell as Sheet1!B4. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--json", order = 30, description = "Print the result as one JSON document.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 31,
      description = "Also write the result to a .json file. Repeatable.")
  List<String> reports = new ArrayList<>();

  @Option(
      names = "--overwrite",
      order = 33,
      description = "Let an output replace a file that exists.")
  boolean overwrite;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 40,
      converter = Converters.Workers.class,
      description = "Threads to run on. Default: all cores.")
  @Nullable Integer threads;

  @Option(
      names = "--master",
      paramLabel = "URL",
      order = 41,
      description = "Run on Spark, such as local[2] or spark://host:7077.")
  @Nullable String master;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      order = 42,
      converter = Converters.Workers.class,
      description = "Run on Spark, with each job spread over N tasks.")
  @Nullable Integer partitions;

  @Option(names = "--verbose", order = 90, description = "Show the stack trace of a failure.")
  boolean verbose;

  /** Does the work, and gives the exit status. */
  abstract int run(Session session);

  final int execute(Console console) {
    try (Session session = new Session(this, console)) {
      return run(session);
    }
  }
}
