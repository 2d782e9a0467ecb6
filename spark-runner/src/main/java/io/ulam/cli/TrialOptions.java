package io.ulam.cli;

import io.ulam.simulate.Request;
import io.ulam.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide which trials a simulation has, and which outputs. */
final class TrialOptions {
  @Mixin DrawOptions draws = new DrawOptions();

  @Option(
      names = "--simulations",
      paramLabel = "N",
      order = 14,
      converter = Converters.Simulations.class,
      description =
          "Runs for PsiSimParam and RiskSimtable to step through. Default: the model's own.")
  @Nullable Long simulations;

  @Option(
      names = "--watch",
      paramLabel = "NAME",
      order = 21,
      description = "Add an output: a name, a cell or a range. Repeatable.")
  List<String> watches = new ArrayList<>();

  Request request(List<String> assignments, Storage inputs) {
    return draws.request(optional(simulations), assignments, watches, inputs);
  }

  static OptionalLong optional(@Nullable Long value) {
    return value == null ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
