package io.ulam.cli;

import io.ulam.refusal.Refusal;
import io.ulam.report.Plain;
import io.ulam.spark.SparkSubmission;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever happens into a message and an exit status. */
@Command(
    name = "ulam",
    description =
        "Simulates and optimizes Excel workbooks and YAML models, on threads or on Spark.",
    synopsisSubcommandLabel = "COMMAND MODEL [OPTIONS]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ulam simulate examples/launch.xlsx",
      "  ulam solve examples/product-mix.yaml",
      "  ulam calc book.xlsx --check",
      "  ulam simulate --help",
      "",
      "Exit status: 0 a result; 2 bad usage or input; 3 no solution; 1 anything else."
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          SimulateCommand.class,
          SolveCommand.class,
          AnalyzeCommand.class,
          FitCommand.class,
          CorrelationCommand.class,
          CalcCommand.class,
          ExploreCommand.class,
          LibraryCommand.class);

  /** Nested LAMBDAs and names are compiled by recursion, up to a limit that needs this much. */
  private static final long STACK_BYTES = 64L << 20;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 99,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) throws InterruptedException {
    Console console = Console.ofProcess();
    AtomicInteger status = new AtomicInteger(ExitStatus.FAILURE);
    Thread command = new Thread(null, () -> status.set(run(console, args)), "ulam", STACK_BYTES);
    command.start();
    command.join();
    // A cluster manager takes any call of exit, even with 0, for a failed application.
    // After a signal, it could replace the status that tells of the signal.
    if (!Termination.hasBegun()
        && (status.get() != ExitStatus.RESULT || !SparkSubmission.detected())) {
      System.exit(status.get());
    }
  }

  /** With only the command that the first word names, if it names one: each is slow to set up. */
  public static CommandLine commandLine(String... args) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line;
  }

  /** Runs a command line, and gives its exit status. */
  static int run(Console console, String... args) {
    CommandLine line =
        commandLine(args)
            .setExpandAtFiles(false)
            .setUsageHelpWidth(96)
            .setUsageHelpLongOptionsMaxWidth(24);
    line.getCommandSpec()
        .version(
            "Ulam "
                + Objects.requireNonNullElse(
                    Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
    line.setOut(console.out()).setErr(console.err());
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return ExitStatus.RESULT;
      }
      List<CommandLine> named = parsed.asCommandLineList();
      CommandLine last = named.get(named.size() - 1);
      if (last.getCommandSpec().userObject() instanceof FileCommand command) {
        return command.execute(console);
      }
      last.usage(console.err());
      return ExitStatus.BAD_INPUT;
    } catch (ParameterException e) {
      console.err().println("ulam: " + Plain.text(e.getMessage()));
      UnmatchedArgumentException.printSuggestions(e, console.err());
      console
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitStatus.BAD_INPUT;
    } catch (Refusal refusal) {
      if (!Termination.hasBegun()) {
        console.refuse(refusal);
      }
      return ExitStatus.BAD_INPUT;
    } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
      if (!Termination.hasBegun()) {
        console.fail(e, Arrays.asList(args).contains("--verbose"));
      }
      return ExitStatus.FAILURE;
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }
}
