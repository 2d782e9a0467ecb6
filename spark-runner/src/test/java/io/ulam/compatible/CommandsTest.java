package io.ulam.compatible;

import io.ulam.cli.Main;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands and their options. {@link JsonKeysTest} tries the words that options take. */
class CommandsTest {
  @Test
  void everyCommandAndOptionIsKept() throws IOException {
    List<String> lines = new ArrayList<>();
    describe(Main.commandLine().getCommandSpec(), lines);
    Baseline.hold("commands", lines);
  }

  private static void describe(CommandSpec command, List<String> lines) {
    String name = command.qualifiedName() + ": ";
    // One line for all that is required, as one more would break each script.
    lines.add(
        name
            + "needs "
            + command.args().stream()
                .filter(ArgSpec::required)
                .map(CommandsTest::name)
                .sorted()
                .toList());
    for (OptionSpec option : command.options()) {
      for (String each : option.names()) {
        lines.add(name + each + (option.arity().max() == 0 ? " is a switch" : " takes a value"));
        if (option.isMultiValue()) {
          lines.add(name + each + " may be repeated");
        }
      }
    }
    command.subcommands().values().forEach(each -> describe(each.getCommandSpec(), lines));
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName()
        : argument.isMultiValue() ? "words" : "word";
  }
}
