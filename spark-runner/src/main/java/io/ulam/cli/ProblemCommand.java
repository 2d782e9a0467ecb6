package io.ulam.cli;

import io.ulam.problem.Source;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command on an optimization problem. */
abstract class ProblemCommand extends ModelCommand {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 1,
      description = "Whose Solver model. Default: the active sheet's, or the only one.")
  @Nullable String sheet;

  @Mixin DrawOptions draws = new DrawOptions();

  Source source(Session session, List<String> watches) {
    return Source.read(
        model,
        session.storage(),
        Optional.ofNullable(sheet),
        draws.request(OptionalLong.empty(), List.of(), watches, session.storage()));
  }
}
