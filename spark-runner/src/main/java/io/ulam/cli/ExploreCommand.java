package io.ulam.cli;

import io.ulam.explore.Exploration;
import io.ulam.explore.ExplorerServer;
import io.ulam.kernel.DrawMemory;
import io.ulam.model.Model;
import io.ulam.refusal.Refusal;
import io.ulam.report.AddressReport;
import io.ulam.simulate.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "explore",
    description = "Serve a page on this machine: change an input, and see every chart follow.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam explore examples/launch.xlsx",
      "  ulam explore model.yaml --trials 1e5 --port 8080"
    })
final class ExploreCommand extends ProblemCommand {
  private static final double SECONDS_TO_WARM_UP = 6;
  private static final long MOST_DRAW_BYTES = 256L << 20;
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;

  @Option(
      names = "--port",
      paramLabel = "N",
      order = 2,
      description = "On loopback. Default: any that is free.")
  int port;

  @Option(
      names = "--watch",
      paramLabel = "NAME",
      order = 21,
      description = "Add an output: a name, a cell or a range. Repeatable.")
  List<String> watches = new ArrayList<>();

  @Override
  int run(Session session) {
    session.endQuietly();
    if (port < 0 || port > 65_535) {
      throw new Refusal("--port " + port, "it is not from 0 to 65535", "Leave the option out");
    }
    if (!reports.isEmpty() || session.isOnSpark()) {
      throw new Refusal(
          reports.isEmpty() ? "--master" : "--report",
          "explore runs on this machine's threads, and writes nothing",
          "Give it to the command line that the page shows");
    }
    Model read = session.model();
    draws.fixSeed(read.simulation());
    Request request = draws.request(OptionalLong.of(1), assignments, watches, session.storage());
    List<String> words =
        Stream.concat(
                Stream.of(model.startsWith("-") ? "./" + model : model), draws.words().stream())
            .toList();
    Exploration exploration =
        new Exploration(
            new Exploration.Subject(read, request, Optional.ofNullable(sheet), words),
            session.storage(),
            session.workers());
    DrawMemory draws =
        DrawMemory.open(Math.min(MOST_DRAW_BYTES, Runtime.getRuntime().maxMemory() / 8));
    try (draws;
        ExplorerServer server = new ExplorerServer(exploration, port);
        Interrupt interrupt = new Interrupt(session.console(), "stopping.")) {
      session.answer(new AddressReport(server.address()));
      server.warmUp(SECONDS_TO_WARM_UP, interrupt::wasAsked);
      while (!interrupt.wasAsked()) {
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitStatus.RESULT;
  }
}
