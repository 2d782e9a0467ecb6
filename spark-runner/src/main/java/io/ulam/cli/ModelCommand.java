package io.ulam.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a model. */
abstract class ModelCommand extends FileCommand {
  @Parameters(
      paramLabel = "MODEL",
      description =
          "A workbook (.xlsx, .xlsm, .xls) or a model file (.yaml), or for solve and analyze a problem file; a path or a Hadoop URI.")
  String model = "";

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      order = 20,
      description = "Replace an input: a name, or a cell as Sheet1!B4. Repeatable.")
  List<String> assignments = new ArrayList<>();

  @Override
  String input() {
    return model;
  }
}
