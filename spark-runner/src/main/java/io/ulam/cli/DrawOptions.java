package io.ulam.cli;

import io.ulam.model.SimulationSettings;
import io.ulam.random.Design;
import io.ulam.random.Generator;
import io.ulam.random.Sampling;
import io.ulam.simulate.Request;
import io.ulam.storage.Storage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide a model's draws. */
final class DrawOptions {
  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 10,
      converter = Converters.Trials.class,
      description = "Trials, such as 1e6. Default: the model's own, else 10000.")
  @Nullable Long trials;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 11,
      converter = Converters.Seed.class,
      description = "0 draws a new seed. Default: the model's own, else 1.")
  @Nullable Long seed;

  @Option(
      names = "--sampling",
      paramLabel = "mc|lhs|sobol",
      order = 12,
      converter = Converters.SamplingKey.class,
      description = "Default: the model's own, else lhs.")
  @Nullable Sampling sampling;

  @Option(
      names = "--rng",
      paramLabel = "NAME",
      order = 13,
      converter = Converters.GeneratorKey.class,
      description = "splitmix (default, and quickest), park-miller, cmrg, well1024 or mersenne.")
  Generator generator = Generator.SPLIT_MIX;

  @Mixin LibraryOptions libraries = new LibraryOptions();

  Request request(
      OptionalLong simulations, List<String> assignments, List<String> watches, Storage inputs) {
    return new Request(
        new SimulationSettings(
            TrialOptions.optional(trials),
            TrialOptions.optional(seed),
            Optional.ofNullable(sampling),
            simulations),
        assignments,
        watches,
        generator,
        libraries.shelf(inputs));
  }

  /** Draws now a seed that is to be drawn, so that all that follows has the same. */
  void fixSeed(SimulationSettings saved) {
    if (Objects.requireNonNullElse(seed, saved.seed().orElse(1)) == 0) {
      seed = Design.newSeed();
    }
  }

  /** The options that were given, as a command line has them. */
  List<String> words() {
    Map<String, Optional<?>> given = new LinkedHashMap<>();
    given.put("--trials", Optional.ofNullable(trials));
    given.put("--seed", Optional.ofNullable(seed));
    given.put("--sampling", Optional.ofNullable(sampling).map(Sampling::key));
    given.put(
        "--rng",
        Optional.of(generator).filter(each -> each != Generator.SPLIT_MIX).map(Generator::key));
    return Stream.concat(
            given.entrySet().stream()
                .flatMap(
                    option ->
                        option.getValue().stream()
                            .flatMap(value -> Stream.of(option.getKey(), value.toString()))),
            libraries.paths.stream().flatMap(path -> Stream.of("--library", path)))
        .toList();
  }

  /** For the engines that draw points. */
  long searchSeed() {
    fixSeed(SimulationSettings.NONE);
    return Objects.requireNonNullElse(seed, 1L);
  }
}
