package io.ulam.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a model. */
abstract class ModelCommand extends FileCommand {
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

  @Override
  String input() {
    return model;
  }

  @Override
  Placement placement() {
    return new Placement(threads, master, partitions);
  }
}
